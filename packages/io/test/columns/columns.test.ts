import { fatal } from '@seq/err';
import { readCsv, type ColumnType, type CsvDetection, type CsvOptions } from '@seq/io';
import fc from 'fast-check';
import { err, ok } from 'neverthrow';
import { describe, expect, test } from 'vitest';
import { SEED } from '../read/arbitraries.js';
import { brief, entries, firstError, utf8 } from '../read/support.js';

/** One column's cells as values, or as the messages of their errors. */
async function column(type: ColumnType, cells: string[], options?: CsvOptions): Promise<unknown[]> {
  const text = `x\n${cells.map((cell) => `"${cell}"\n`).join('')}`;
  const all = await entries(readCsv(utf8(text), { ...options, columns: { x: type } }));
  return all.map(({ value, error, fatal }) =>
    error ? `${fatal ? 'fatal ' : ''}${error.message}` : (value as { x: unknown }).x,
  );
}

const bad = (pattern = /^x: expected/) => expect.stringMatching(pattern);
const ambiguous = (option: string) => bad(new RegExp(`^fatal x: .*\`${option}\``));

describe('cells', () => {
  test.each<[ColumnType, string, unknown]>([
    ['string', ' 007 ', '007'],
    ['string', '', ''],
    ['string?', ' ', null],
    ['number?', '', null],
    ['number', '-12.50', -12.5],
    ['number', '+.5', 0.5],
    ['number', '−1 234 567,5', -1234567.5],
    ['number', "1'234.5", 1234.5],
    ['number', '12,34,567.5', 1234567.5],
    ['number', '1,234,567', 1234567],
    ['number', '0,123', 0.123],
    ['number', '1234,567', 1234.567],
    ['number', '1,234e-3', 0.001234],
    ['integer', '007', 7],
    ['integer', '-0', 0],
    ['integer', '12.0', 12],
    ['integer', '1e3', 1000],
    ['integer', '9007199254740991', 9007199254740991],
    ['bigint', '-9007199254740993', -9007199254740993n],
    ['bigint', '9,007,199,254,740,993.00', 9007199254740993n],
    ['boolean', 'FALSE', false],
    ['boolean', '1', true],
    ['date', '2000-02-29', '2000-02-29'],
    ['date', '3/3/2024', '2024-03-03'],
    ['date', '1 Sept 2024', '2024-09-01'],
    ['date', '2024-01-31 00:00:00', '2024-01-31'],
    ['date', '2024-01-31T00:00:00+00:00', '2024-01-31'],
    ['date', '2024-01-31 00:00:00 UTC', '2024-01-31'],
    ['datetime', '2024-01-31', new Date('2024-01-31T00:00:00Z')],
    ['datetime', '2024-01-31 10:20', new Date('2024-01-31T10:20:00Z')],
    ['datetime', '2024-01-31T10:20:30.123456+05:30', new Date('2024-01-31T04:50:30.123Z')],
    ['datetime', '2024-01-31 23:00:00-08', new Date('2024-02-01T07:00:00Z')],
    ['datetime', '1/31/2024 12:05:00 AM', new Date('2024-01-31T00:05:00Z')],
    ['datetime', '31 Jan 2024 1:05 pm UTC', new Date('2024-01-31T13:05:00Z')],
    ['datetime', '0050-06-01T00:00:00Z', new Date('0050-06-01T00:00:00Z')],
  ])('%s reads %j', async (type, cell, value) => {
    expect(await column(type, [cell])).toEqual([value]);
  });

  test.each<[ColumnType, string[]]>([
    [
      'number',
      ['', '-', '.', 'e5', 'NaN', 'Infinity', '0x10', '1e999', '1,23,4', '1 2', '12 kg', '$5'],
    ],
    ['integer', ['', '1.5', '1e-1', '1.0000000000000000001', '1e99999999']],
    ['bigint', ['', '1.5', '10n']],
    ['boolean', ['', '2', 'maybe']],
    ['date', ['', '2024-02-31', '1900-02-29', '31/02/2024', '13/13/2024', '45355', '1 Foo 2024']],
    ['date', ['2024-01-31 10:00', '2024-01-31 00:00+01', '2024-01-31x', '2024-01/31']],
    ['datetime', ['', '2024-01-31 24:00', '2024-01-31 13:00 PM', '2024-01-31 10:00 EST']],
  ])('%s refuses %j', async (type, cells) => {
    expect(await column(type, cells)).toEqual(cells.map(() => bad()));
  });

  test.each(['integer', 'number'] as const)('an unsafe %s names bigint', async (type) => {
    const cells = ['9007199254740993', '9007199254740993.0'];
    expect(await column(type, cells)).toEqual([bad(/bigint/), bad(/bigint/)]);
  });

  test('numbers and times read back exactly as JavaScript writes them', async () => {
    const decimals = fc.tuple(fc.integer(), fc.nat(9)).map(([n, places]) => n / 10 ** places);
    const number = fc.oneof(decimals, fc.double({ noNaN: true, noDefaultInfinity: true }));
    const numbers = fc.sample(number, { seed: SEED, numRuns: 5000 }).map((n) => n || 0);
    expect(await column('number', numbers.map(String), { decimal: '.' })).toEqual(numbers);
    const range = { min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true };
    const dates = fc.sample(fc.date(range), { seed: SEED, numRuns: 1000 });
    expect(
      await column(
        'datetime',
        dates.map((date) => date.toISOString()),
      ),
    ).toEqual(dates);
  });
});

describe('conventions', () => {
  test('evidence anywhere in the opening rows settles a column', async () => {
    expect(await column('number', ['1,234', '2,5'])).toEqual([1.234, 2.5]);
    expect(await column('number', ['1,234', '2.5'])).toEqual([1234, 2.5]);
    expect(await column('date', ['03/04/2024', '13/04/2024'])).toEqual([
      '2024-04-03',
      '2024-04-13',
    ]);
    expect(await column('date', ['03/04/2024', '04/13/2024'])).toEqual([
      '2024-03-04',
      '2024-04-13',
    ]);
  });

  test('the search goes on while a column needs it', async () => {
    const days = await column('date', [...Array(5000).fill('01/02/2024'), '13/02/2024']);
    expect(days[0]).toBe('2024-02-01');
    const sparse = await column('number?', [...Array(5000).fill(''), '1.250', '1.5', '2,5']);
    expect(sparse.slice(-3)).toEqual([1.25, 1.5, bad(/decimal sign/)]);
  });

  test('without evidence the error is fatal, and names the option that settles it', async () => {
    expect(await column('number', ['7', '1,234', '8'])).toEqual([7, ambiguous('decimal')]);
    expect(await column('integer', ['1.000'])).toEqual([ambiguous('decimal')]);
    expect(await column('date', ['03/04/2024'])).toEqual([ambiguous('dateOrder')]);
    expect(await column('number', ['1,234'], { decimal: '.' })).toEqual([1234]);
    expect(await column('date', ['03/04/2024'], { dateOrder: 'mdy' })).toEqual(['2024-03-04']);
  });

  test('a cell in another convention than its column is a record error', async () => {
    expect(await column('number', ['1,5', '2.5', '3.5'])).toEqual([bad(/decimal sign/), 2.5, 3.5]);
    expect((await column('date', ['31/01/2024', '01/30/2024']))[1]).toEqual(
      bad(/start with the day/),
    );
    for (const cell of ['03/04/2024', '01/01/2024']) {
      const days = await column('date', ['2024-01-31', '2024-01-30', cell]);
      expect(days[2]).toEqual(bad(/start with the year/));
    }
  });

  test('a cell that looks like a mistake is no evidence', async () => {
    expect(await column('integer', ['1,000', '2,5'])).toEqual([ambiguous('decimal')]);
    expect(await column('number', ['1,200', '5,'])).toEqual([ambiguous('decimal')]);
    expect(await column('integer', ['1.000', '2,0'])).toEqual([1000, 2]);
  });

  test('tied or thin evidence reads no cell that has two readings', async () => {
    expect((await column('number', ['1,5', '2.5', '1,234']))[2]).toEqual(ambiguous('decimal'));
    const days = await column('date', ['13/01/2024', '01/13/2024', '03/04/2024']);
    expect(days[2]).toEqual(ambiguous('dateOrder'));
    const first = async (count: number) =>
      (await column('number', [...Array(count).fill('1,100'), '12,50']))[0];
    expect([await first(100), await first(101)]).toEqual([1.1, ambiguous('decimal')]);
  });

  test('a two-digit year needs dateOrder', async () => {
    expect(await column('date', ['31-01-13'])).toEqual([ambiguous('dateOrder')]);
    expect(await column('date', ['31-01-13', '1-Feb-69'], { dateOrder: 'dmy' })).toEqual([
      '2013-01-31',
      '1969-02-01',
    ]);
    expect(await column('date', ['31-01-13'], { dateOrder: 'ymd' })).toEqual(['2031-01-13']);
  });

  test('each column has its own, and onDetect reports them', async () => {
    const heard: CsvDetection[] = [];
    const rows = readCsv(utf8('Title\na;b;c\n1,5;1.5;1.234\n'), {
      columns: { a: 'number', b: 'number', c: { type: 'number', decimal: ',' } },
      onDetect: (detection) => heard.push(detection),
    });
    expect(await brief(rows)).toEqual([{ a: 1.5, b: 1.5, c: 1234 }]);
    const guessed = (value: string) => ({ value, origin: 'guessed' });
    expect(heard).toEqual([
      {
        encoding: guessed('utf-8'),
        gzip: false,
        delimiter: guessed(';'),
        quote: guessed('"'),
        headerLine: 2,
        conventions: { a: guessed(','), b: guessed('.'), c: { value: ',', origin: 'given' } },
      },
    ]);
  });
});

describe('rows', () => {
  const columns = {
    id: 'integer',
    day: { type: 'date', from: 'Order Date' },
    total: 'number',
  } as const;

  test('one error lists all the bad cells', async () => {
    const error = await firstError(
      readCsv(utf8('id,order_date,total\n,2024-01-31,n/a\n'), { columns }),
    );
    expect(error).toEqual({
      kind: 'invalid-cells',
      message: 'id: expected an integer, got an empty cell; total: expected a number, got "n/a"',
      at: { source: '<bytes>', record: 1, line: 2, raw: ',2024-01-31,n/a' },
      cells: [
        { column: 'id', value: '', message: 'expected an integer, got an empty cell' },
        { column: 'total', value: 'n/a', message: 'expected a number, got "n/a"' },
      ],
    });
  });

  test('a missing column is fatal, and lists those of the likeliest header', async () => {
    expect(
      await firstError(readCsv(utf8('Title\nID;Day;Total\n1;2;3\n'), { columns })),
    ).toMatchObject({
      kind: 'missing-columns',
      missing: ['Order Date'],
      found: ['ID', 'Day', 'Total'],
      message: expect.stringContaining('"Order Date" among "ID", "Day", "Total"'),
    });
    expect(await brief(readCsv(utf8(''), { columns }))).toEqual(['fatal missing-columns']);
  });

  test.each([
    ['a,b\n1,x,y\n', ['a', 'b']],
    ['a,b\n1,x,y\n2,z,w\n', ['a', 'b']],
    ['a,,b\n1,x,y\n', ['a', '', 'b']],
    ['name,city\nAnn,Rome\nBob,Oslo,Norway\n', ['name', 'city']],
    ['Title\n\na,b\n1,2\n3,4,5\n', ['a', 'b']],
    ['Title\na,b\n', ['a', 'b']],
    ['Title,,\na,2024,b\n1,2,3\n', ['a', '2024', 'b']],
    ['Bank,Acme\nOwner,Ann\na,b,c\n1,2,3\n', ['a', 'b', 'c']],
  ])('with no column in %j, neither a title nor a long record is listed', async (text, found) => {
    expect(await firstError(readCsv(utf8(text), { columns }))).toMatchObject({
      kind: 'missing-columns',
      found,
    });
  });

  test('headers that differ only in form need an exact match', async () => {
    const bytes = utf8('Id,ID\n1,2\n');
    expect(await brief(readCsv(bytes, { columns: { ID: 'integer' } }))).toEqual([{ ID: 2 }]);
    expect(await brief(readCsv(bytes, { columns: { id: 'integer' } }))).toEqual([
      'fatal duplicate-headers',
    ]);
  });

  test('a file without a header is typed by the names given', async () => {
    const rows = readCsv(utf8('x,1\n'), { header: ['a', 'b'], columns: { b: 'integer' } });
    expect(await brief(rows)).toEqual([{ b: 1 }]);
  });

  test("a column's function gets each trimmed cell once, and may fail or end the run", async () => {
    const seen: string[] = [];
    const type = (cell: string) => {
      seen.push(cell);
      if (cell === 'stop') return fatal('gone');
      return cell === 'a' ? ok(1) : err(new Error('not a'));
    };
    expect(await column(type, [' a ', 'b', '', 'stop', 'a'])).toEqual([
      1,
      'x: not a',
      'x: expected a value, got an empty cell',
      'fatal x: gone',
    ]);
    expect(seen).toEqual(['a', 'b', 'stop']);
    const optional = readCsv(utf8('x,y\n,1'), { columns: { x: { type, optional: true } } });
    expect(await brief(optional)).toEqual([{ x: null }]);
    await expect(column(Number as never, ['1'])).rejects.toThrow(/expected a Result/);
  });
});
