import { readCsv, type ColumnSpec, type ColumnType } from '@seq/io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { SEED } from '../read/arbitraries.js';
import { entries, utf8 } from '../read/support.js';
import { bad, column } from './support.js';

const times = (count: number, cell: string) => Array<string>(count).fill(cell);
const needs = (option: string) => bad(new RegExp(`^fatal .*\`${option}\``));

/** As `column`, in a table of two columns with this delimiter. */
async function beside(delimiter: string, x: ColumnType | ColumnSpec, cells: string[], id = 'a') {
  const text = `id${delimiter}x\n${cells.map((cell) => `${id}${delimiter}"${cell}"\n`).join('')}`;
  const all = await entries(readCsv(utf8(text), { columns: { x } }));
  return all.map(({ value, error, fatal }) =>
    error ? `${fatal ? 'fatal ' : ''}${error.message}` : (value as { x: unknown }).x,
  );
}

describe('one cell', () => {
  test.each(['integer', 'bigint', 'number', 'money'] as const)(
    'does not make fractions of the thousands in a column of %s',
    async (type) => {
      expect(await beside(',', type, [...times(90, '25,000'), '5,00'])).toEqual([needs('decimal')]);
    },
  );

  test('nor together with a second typing error', async () => {
    const cells = [...times(90, '25,000'), '5,00'];
    expect(await beside(',', 'integer', [...cells, '1,00'])).toEqual([needs('decimal')]);
    const fuel = [...times(90, '1,659'), ...times(9, '1,66')];
    expect((await beside(',', 'number', fuel))[0]).toBe(1.659);
  });

  test('settles a repeated value in its ordinary reading', async () => {
    const first = async (...args: Parameters<typeof beside>) => (await beside(...args))[0];
    expect(await first(',', 'number', [...times(90, '25,000'), '5.5'])).toBe(25_000);
    expect(await first(';', 'number', [...times(90, '25,125'), '5,5'])).toBe(25.125);
    expect(await first(';', 'integer', [...times(90, '25,000'), '1,234,567'])).toBe(25_000);
    expect(await first('\t', 'integer', [...times(90, '25,000'), '5,00'])).toEqual(
      needs('decimal'),
    );
  });

  test.each([
    [';', '.', '5,00'],
    [',', ',', '5.00'],
  ])('does not settle many values, though %j agrees with it', async (delimiter, point, odd) => {
    const cells = Array.from({ length: 10 }, (_, n) => `${(n % 3) + 1}${point}000`);
    for (const type of ['number', 'integer', 'money'] as const) {
      expect(await beside(delimiter, type, [...cells, odd])).toEqual([needs('decimal')]);
      expect((await beside(delimiter, type, [...cells.slice(1), odd]))[0]).toBe(2000);
      expect((await beside(delimiter, type, [...cells, odd, odd]))[0]).toBe(1000);
    }
  });

  test('settles many in their ordinary reading if it has three decimals like them', async () => {
    const weights = Array.from({ length: 30 }, (_, n) => `1.${100 + n}`);
    expect((await beside(',', 'number', [...weights, '0.809']))[0]).toBe(1.1);
    expect(await beside(';', 'number', [...weights, '0.809'])).toEqual([needs('decimal')]);
  });

  test('settles integers that cannot be fractions', async () => {
    const cells = [...times(40, '25,125'), ...times(40, '26,000'), '1,234,567'];
    expect((await beside(',', 'integer', cells))[0]).toBe(25_125);
  });

  test('does not swap day and month in many rows of a few days', async () => {
    const days = ['02/01/2024', '03/01/2024'].flatMap((day) => times(50, day));
    expect(await column('date', [...days, '01/31/2024'])).toEqual([needs('dateOrder')]);
  });

  test('does not settle rows past the first thousand, or past the sample', async () => {
    const late = await beside(',', 'integer', ['5,00', ...times(1200, '7'), ...times(9, '25,000')]);
    expect(late.at(-1)).toEqual(needs('decimal'));
    const cells = ['5,00', ...times(4300, '7'), '25,000'];
    expect((await beside(',', 'integer', cells, 'a'.repeat(1000))).at(-1)).toEqual(
      needs('decimal'),
    );
  });

  test('does not swap day and month in the first days of a year of months', async () => {
    const months = Array.from({ length: 11 }, (_, month) => `${month + 2}/1/2024`);
    expect(await column('date', [...months, '31/1/2024'])).toEqual([needs('dateOrder')]);
    expect((await column('date', [...months, '1/30/2024', '1/31/2024']))[0]).toBe('2024-02-01');
  });
});

test('a column that mixes two conventions reads no cell with two readings', async () => {
  const cells = ['03/04/2024', ...times(6, '31/01/2024'), ...times(4, '01/31/2024')];
  expect(await column('date', cells)).toEqual([needs('dateOrder')]);
});

describe('money', () => {
  test.each(['1,659 $', '1,659 USD', '1,659£'])(
    '%j does not show its decimal sign',
    async (cell) => {
      expect(await beside(';', 'money', [cell])).toEqual([needs('decimal')]);
      expect(await beside(';', 'money', [cell, cell, cell.replace('659', '5')])).toEqual([
        1.659, 1.659, 1.5,
      ]);
    },
  );

  test('a sign alone does not decide against semicolons', async () => {
    expect(await beside(';', 'money', ['$1,659', '$1,729'])).toEqual([needs('decimal')]);
    expect(await beside(',', 'money', ['$1,659', '$1,729'])).toEqual([1659, 1729]);
    expect(await beside(';', 'money', ['$1,659', '$2.50'])).toEqual([1659, 2.5]);
    const late = await beside(';', 'money', [...times(4300, '$7'), '$1,659'], 'a'.repeat(1000));
    expect(late.at(-1)).toEqual(needs('decimal'));
  });

  test('a sign does not outvote a cell that proves a comma', async () => {
    expect(await beside(';', 'money', ['$1,659', '$1,729', '$2,50'])).toEqual([needs('decimal')]);
    expect(await beside(';', 'money', ['$1,659', '$3,50', '$2,50'])).toEqual([1.659, 3.5, 2.5]);
  });

  test.each(['45 K€', '45 M€', 'T€ 45', '45 MM$', '45 BN£', '45 MDS€', '45 CR₹'])(
    '%j is not 45, unless that unit is named',
    async (cell) => {
      const currency = cell.replace(/ ?45 ?/, '');
      expect(await column('money', [cell])).toEqual([bad(/in full, or pass `currency/)]);
      expect(await column({ type: 'money', currency: 'any' }, [cell])).toEqual([bad()]);
      expect(await column({ type: 'money', currency }, [cell])).toEqual([45]);
    },
  );

  test.each(['MX$45', 'MOP$45', 'GB£45', 'TT$45', 'HK$45'])('%j is 45', async (cell) => {
    expect(await column('money', [cell])).toEqual([45]);
  });
});

describe('dates and times', () => {
  test.each(['10:00-11:00', '22:00-06:00', '9:00-17:00', '10:00-10:45', '10:00-11:00 CET'])(
    'the span %s is no time with an offset',
    async (span) => {
      expect(await column('datetime', [`2024-01-31 ${span}`])).toEqual([bad(/span of time/)]);
    },
  );

  test.each([' 10:00-05:00', ' 04:00:00-11:00', 'T04:00-11:00', ' 04:00 -11:00', ' 16:00+01:00'])(
    '%j has an offset',
    async (time) => {
      expect(await column('datetime', [`2024-01-31${time}`])).toEqual([
        new Date('2024-01-31T15:00Z'),
      ]);
    },
  );

  test('a column shows that it has offsets', async () => {
    const cells = ['22:00', '09:00', '10:00'].map((time) => `2024-01-31 ${time}-05:00`);
    expect((await column('datetime', cells))[0]).toEqual(new Date('2024-02-01T03:00Z'));
  });

  test('an odd minute shows an offset, unless a short span may start there', async () => {
    const cells = ['14:00', '15:30', '16:12', '18:47'].map((time) => `2024-01-31 ${time}-05:00`);
    expect((await column('datetime', cells))[0]).toEqual(new Date('2024-01-31T19:00Z'));
    expect(await column('datetime', ['2024-01-31 10:12-11:00'])).toEqual([bad(/span of time/)]);
  });

  test('a column of spans has no offsets', async () => {
    const cells = ['09:00-05:00', '09:00-17:00', '10:00-14:00'].map((span) => `2024-01-31 ${span}`);
    expect(await column('datetime', cells)).toEqual(cells.map(() => bad(/span of time/)));
  });

  test('an hour is not taken for a year', async () => {
    const cells = ['1 Jun 10:20:30', '01. 06. 10:20:30', '2024 Jun 10:20:30'];
    expect(await column('datetime', cells, { dateOrder: 'dmy' })).toEqual(cells.map(() => bad()));
  });

  test.each(['2019.04.19.', '19.4.2019.', '2019. 4. 19.', '19. 4. 2019.'])(
    '%j is a date',
    async (cell) => {
      expect(await column('date', [cell, '2019-04-19.'])).toEqual(['2019-04-19', bad()]);
      expect(await column('datetime', [`${cell} 10:20`])).toEqual([new Date('2019-04-19T10:20Z')]);
    },
  );

  test.each<[Parameters<typeof z.iso.datetime>[0], string, string]>([
    [{ local: true }, '2024-01-31 10:00:00', '2024-01-31T10:00:00'],
    [{ local: true }, '2024-01-31 10:00:00.123456', '2024-01-31T10:00:00.123456'],
    [{ local: true }, '31.01.2024 10:00', '2024-01-31T10:00:00'],
    [{ local: true }, '2024-01-31T10:00', '2024-01-31T10:00'],
    [{ local: true }, '2024-01-31 10:00:00+01:00', '2024-01-31T09:00:00.000Z'],
    [{ local: true, precision: -1 }, '2024-01-31 10:00:00', '2024-01-31T10:00'],
    [{ local: true, precision: 3 }, '2024-01-31 10:00:00', '2024-01-31T10:00:00.000'],
    [{ precision: 0 }, '2024-01-31 10:00:00', '2024-01-31T10:00:00Z'],
  ])('z.iso.datetime(%j) reads %j', async (options, cell, at) => {
    const schema = z.object({ at: z.iso.datetime(options) });
    expect(await entries(readCsv(utf8(`at\n${cell}\n`), { schema }))).toMatchObject([
      { value: { at } },
    ]);
  });
});

describe('a table with one odd row', () => {
  /** How a number from the generator is written in a convention, and what it then means. */
  type Writer = (n: number) => [cell: string, value: unknown];

  const grouped = (whole: number, mark: string) => String(whole).replace(/\B(?=(\d{3})+$)/g, mark);
  const other = (point: string) => (point === '.' ? ',' : '.');

  function numberWriters(point: string): [ColumnType, Writer][] {
    const thousands = (n: number) => grouped(n * 1000, other(point));
    const fraction = (n: number) => String(n / 1000).replace('.', point);
    const padded = (n: number) => (n / 1000).toFixed(3).replace('.', point);
    const dollars = (amount: string) => (point === '.' ? `$${amount}` : `${amount} $`);
    return [
      ['integer', (n) => [thousands((n % 999) + 1), ((n % 999) + 1) * 1000]],
      ['integer', (n) => [grouped(n * 20, other(point)), n * 20]],
      ['number', (n) => [fraction(n), n / 1000]],
      ['number', (n) => [String(n / 100).replace('.', point), n / 100]],
      ['number', (n) => [padded(n), n / 1000]],
      ['number', (n) => [grouped(n, other(point)), n]],
      ['money', (n) => [dollars(padded(n)), n / 1000]],
      ['money', (n) => [dollars(grouped(n, other(point))), n]],
      ['percent', (n) => [`${fraction(n)}%`, n / 100_000]],
    ];
  }

  function dateWriters(order: string): [ColumnType, Writer][] {
    const writer =
      (days: number): Writer =>
      (n) => {
        const [day, month, year] = [(n % days) + 1, ((n >> 5) % 12) + 1, 2000 + (n % 23)];
        const cell = order === 'dmy' ? `${day}/${month}/${year}` : `${month}/${day}/${year}`;
        return [cell, new Date(Date.UTC(year, month - 1, day)).toISOString().slice(0, 10)];
      };
    return [
      ['date', writer(28)],
      ['date', writer(12)],
    ];
  }

  const ODD_NUMBERS = [
    '5,00',
    '5.00',
    '1.234.567',
    '1,234,567',
    '$1,200',
    '2,50 $',
    '5,5%',
    '5.5%',
    '45 K€',
  ];
  const tables = [
    ...['.', ','].flatMap((point) =>
      [',', ';', '\t'].flatMap((delimiter) =>
        numberWriters(point).map((writer) => ({ writer, delimiter, odd: ODD_NUMBERS })),
      ),
    ),
    ...['dmy', 'mdy'].flatMap(dateWriters).map((writer) => ({
      writer,
      delimiter: ',',
      odd: ['31/01/2024', '01/31/2024', '2024-01-31', '1/2/24'],
    })),
  ];

  test('reads every other row right, or as an error', async () => {
    const numbers = fc.sample(fc.noBias(fc.integer({ min: 1000, max: 99_999 })), {
      seed: SEED,
      numRuns: 1100,
    });
    let [turn, right, all] = [0, 0, 0];
    for (const {
      writer: [type, write],
      delimiter,
      odd,
    } of tables) {
      for (const cell of odd) {
        const pick = numbers[turn++ % numbers.length]!;
        const isLong = turn % 8 === 0;
        const rows = numbers.slice(0, isLong ? 1100 : 20 + (pick % 80)).map(write);
        const place = isLong && pick % 2 ? 990 + (pick % 110) : pick % (rows.length + 1);
        const cells = rows.map(([text]) => text);
        cells.splice(place, 0, cell);
        const read = (await beside(delimiter, type, cells)).filter((_, row) => row !== place);
        const wrong = read.filter(
          (value, row) => value !== rows[row]![1] && !/^(fatal )?x: /.test(String(value)),
        );
        expect(
          wrong,
          `${type}: ${cells[0]} ${JSON.stringify(delimiter)} ${cell} at ${place}`,
        ).toEqual([]);
        right += read.filter((value, row) => value === rows[row]![1]).length;
        all += rows.length;
      }
    }
    // Refusing everything would pass the checks above.
    expect(right / all).toBeGreaterThan(0.3);
  });
});
