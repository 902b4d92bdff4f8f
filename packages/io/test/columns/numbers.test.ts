import { readCsv, type ColumnType, type CsvDetection } from '@seq/io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEED } from '../read/arbitraries.js';
import { utf8 } from '../read/support.js';
import { bad, column } from './support.js';

describe('money', () => {
  test.each<[string, number]>([
    ['$1,200.50', 1200.5],
    ['$1,200', 1200],
    ['-$5', -5],
    ['- $5', -5],
    ['$-5', -5],
    ['+$5', 5],
    ['($5)', -5],
    ['$ (5.00)', -5],
    ['(5,00) €', -5],
    ['5.00-', -5],
    ['5,00- EUR', -5],
    ['−5,00 zł', -5],
    ['1.234,50 €', 1234.5],
    ['1\u202f234,50\u00a0€', 1234.5],
    ['USD 5', 5],
    ['USD $5', 5],
    ['$5 CAD', 5],
    ['R$ 1.234,50', 1234.5],
    ["CHF 1'234.–", 1234],
    ['1.234,- kr.', 1234],
    ['Rs.50', 50],
    ['$.50', 0.5],
    ['₹12,34,567', 1234567],
    ['$ -', 0],
    ['($0.00)', 0],
    ['12', 12],
  ])('reads %j', async (cell, value) => {
    expect(await column('money', [cell])).toEqual([value]);
  });

  test.each(
    [
      '',
      '$',
      '-',
      '--5',
      '-5-',
      '-($5)',
      '(-5)',
      '($5',
      '5)',
      '$5 €',
      '$5 EUR',
      '5 PCS',
      '$5k',
      '$1.5M',
    ].concat(['50¢', '5.00 CR', '5.00 DR', '$1,2,3', '$5-10', '5%', '$ 1 2', '#5', '$5#']),
  )('refuses %j', async (cell) => {
    expect(await column('money', [cell])).toEqual([bad(/^x: expected an amount of money/)]);
  });

  test('reads what Intl writes', async () => {
    const cents = fc.sample(fc.integer(), { seed: SEED, numRuns: 100 });
    const amounts = [1234.5, ...cents.map((n) => n / 100)];
    const places =
      'en-US USD,en-GB GBP,de-DE EUR,fr-FR EUR,nl-NL EUR,de-CH CHF,pt-BR BRL,sv-SE SEK,da-DK DKK,pl-PL PLN,cs-CZ CZK,en-IN INR,tr-TR TRY,en-ZA ZAR,en-US CAD,ru-RU RUB';
    for (const [locale, currency] of places.split(',').map((place) => place.split(' '))) {
      for (const currencySign of ['standard', 'accounting'] as const) {
        const format = new Intl.NumberFormat(locale, { style: 'currency', currency, currencySign });
        const cells = amounts.map((amount) => format.format(amount));
        expect(await column('money', cells), cells[0]).toEqual(amounts);
      }
    }
  });

  test('has one decimal sign, like a number', async () => {
    expect(await column('money', ['1.200 €', '2,50 €'])).toEqual([1200, 2.5]);
    expect(await column('money', ['1.200 €'])).toEqual([bad(/^fatal .*`decimal`/)]);
    expect(await column('money', ['$3.459'])).toEqual([bad(/^fatal .*`decimal`/)]);
    expect(await column('money', ['$1,200'], { decimal: ',' })).toEqual([1.2]);
  });

  test('a second currency is a bad cell, unless any will do', async () => {
    const cells = ['€1', '$2', '3', 'USD 4', '$5', 'CAD 6'];
    const other = bad(/currency is \$, .*`currency: 'any'`/);
    expect(await column('money', cells)).toEqual([other, 2, 3, 4, 5, other]);
    expect(await column({ type: 'money', currency: 'any' }, cells)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(await column({ type: 'money', currency: 'CAD' }, cells)).toEqual([
      bad(),
      2,
      3,
      bad(),
      5,
      6,
    ]);
    expect(await column({ type: 'money', currency: '€' }, ['1 EUR', '£2'])).toEqual([1, bad()]);
  });

  test('a currency that the opening rows lack must be named', async () => {
    const cells = [...Array(4200).fill('1.50'.padEnd(1000)), '$2'];
    expect((await column('money', cells)).at(-1)).toEqual(bad(/no currency, so pass `currency`/));
    expect((await column('money', cells.slice(3000))).at(-1)).toBe(2);
  });

  test('onDetect reports the currency', async () => {
    const heard: CsvDetection[] = [];
    const columns = { a: 'money', b: { type: 'money', currency: 'GBP' }, c: 'money' } as const;
    await readCsv(utf8('a;b;c\n1,50 €;2;3\n'), {
      columns,
      onDetect: (it) => heard.push(it),
    }).count();
    expect(heard[0]!.conventions).toEqual({ a: { value: ',', origin: 'guessed' } });
    expect(heard[0]!.currencies).toEqual({
      a: { value: '€', origin: 'guessed' },
      b: { value: 'GBP', origin: 'given' },
    });
  });
});

describe('percent', () => {
  test.each<[string, unknown]>([
    ['7.1%', 0.071],
    ['7,1\u00a0%', 0.071],
    ['%7,1', 0.071],
    ['-0.07%', -0.0007],
    ['(5%)', -0.05],
    ['1,250.5%', 12.505],
    ['1e2%', 1],
    ['0', 0],
    ['7.1', bad(/without a % .*'number'/)],
    ['7.125%', bad(/^fatal .*`decimal`/)],
    ['%', bad()],
    ['5%%', bad()],
    ['(-5%)', bad()],
    ['$5%', bad()],
  ])('%j', async (cell, value) => {
    expect(await column('percent', [cell])).toEqual([value]);
  });

  test('is the number nearest to the fraction', async () => {
    const digits = Array.from({ length: 9999 }, (_, n) => String(n + 1).padStart(4, '0'));
    const cells = digits.map((text) => `${text.slice(0, 2)}.${text.slice(2)}%`);
    expect(await column('percent', cells)).toEqual(digits.map((text) => Number(`0.${text}`)));
  });
});

test.each<[ColumnType, string, unknown]>([
  ['number', '1.234.567,50', '1234567.50'],
  [
    'number',
    '12345678901234567890.12345678901234567890',
    '12345678901234567890.12345678901234567890',
  ],
  ['number', '+007', '7'],
  ['number', '.5', '0.5'],
  ['number', '-0.00', '0.00'],
  ['number', '1.50e3', '1500'],
  ['number', '-1.50E-3', '-0.00150'],
  ['number', '1e999999', bad()],
  ['number', 'x', bad()],
  ['number?', '', null],
  ['money', '($1,200.50)', '-1200.50'],
  ['percent', '7.10%', '0.0710'],
  ['integer', '9,007,199,254,740,993', '9007199254740993'],
  ['bigint', '12', '12'],
])('an exact %s reads %j', async (type, cell, value) => {
  expect(await column({ type, exact: true }, [cell])).toEqual([value]);
});

describe.each(['integer', 'bigint'] as const)('a shortened id in a column of %s', (type) => {
  test.each(['1.23457E+18', '1,23457E+18', '1.23457E+11', '4E+15', '1.23457e+18'])(
    '%s is bad',
    async (cell) => {
      expect(await column(type, [cell])).toEqual([bad(/last digits are lost/)]);
    },
  );

  test('an exponent that hides no digits is read', async () => {
    const cells = ['1E+3', '1e+15', '2.5e12', '1.23456789012E+11'];
    expect((await column(type, cells)).map(Number)).toEqual(cells.map(Number));
  });
});

test.each<[ColumnType, string, string]>([
  ['number', '$5', "'money'"],
  ['number', '(5.00)', "'money'"],
  ['integer', '5 EUR', "'money'"],
  ['number', '7.1%', "'percent'"],
  ['money', '7.1%', "'percent'"],
  ['number', '12345678901234567891', '`exact: true`'],
  ['number', 'NA', '`nulls`'],
  ['boolean', '\\N', '`nulls`'],
  ['date', '0000-00-00', '`nulls`'],
  ['date', '45322', '`serials: true`'],
  ['datetime', '45322.5', '`serials: true`'],
  ['date', '31012024', '`dateOrder`'],
])('a %s refuses %j, and names %s', async (type, cell, advice) => {
  expect(await column(type, [cell])).toEqual([expect.stringContaining(advice)]);
});
