import { readFileSync } from 'node:fs';
import type { AsyncErrSeq } from '@seq/err';
import {
  readCsv,
  saveRejects,
  splitFile,
  type CellsError,
  type ColumnType,
  type CsvReadError,
  type CsvRowError,
  type RowOf,
} from '@seq/io';
import fc from 'fast-check';
import { ok } from 'neverthrow';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import { z } from 'zod';
import { SEED } from '../read/arbitraries.js';
import { brief, checkpoints, entries, firstError, scratch, utf8 } from '../read/support.js';
import { column } from './support.js';

const write = scratch();
const rows = (text: string, options: object) => brief(readCsv(utf8(text), options));

describe('from and ifAbsent', () => {
  test('the first of several headers that the file has is read', async () => {
    const columns = { total: { type: 'integer', from: ['Amount', 'Betrag'] } } as const;
    expect(await rows('id,betrag\n1,2\n', { columns })).toEqual([{ total: 2 }]);
    expect(await rows('Betrag,Amount\n1,2\n', { columns })).toEqual([{ total: 2 }]);
    const error = await firstError(readCsv(utf8('id,total\n1,2\n'), { columns }));
    expect(error).toMatchObject({ kind: 'missing-columns', missing: ['Amount'] });
  });

  test('ifAbsent stands for a column, not for an empty cell', async () => {
    const columns = { id: 'integer', n: { type: 'integer', ifAbsent: 0 } };
    expect(await rows('Title\nid;x\n1;y\n', { columns })).toEqual([{ id: 1, n: 0 }]);
    expect(await rows('id,n\n1,5\n2,\n', { columns })).toEqual([
      { id: 1, n: 5 },
      'invalid-cells@3',
    ]);
    expect(await rows('1\n', { columns, header: ['id'] })).toEqual([{ id: 1, n: 0 }]);
  });
});

describe('nulls', () => {
  test("the reader's are null in the optional columns, and bad in the others", async () => {
    const options = {
      nulls: ['NA', '-999'],
      columns: { id: 'integer', n: 'number?', s: 'string?' },
    };
    expect(await rows('id,n,s\n1, NA ,NA\n2,-999,\n3,"NA","NA"\n4,"",""\n', options)).toEqual([
      { id: 1, n: null, s: null },
      { id: 2, n: null, s: null },
      { id: 3, n: null, s: 'NA' },
      { id: 4, n: null, s: '' },
    ]);
    const error = await firstError(readCsv(utf8('id,n,s\nNA,1,a\n'), options as object));
    expect(error.message).toMatch(/^id: .*one of the `nulls`, so make the column optional/);
  });

  test("a column's own make it nullable, and replace the reader's", async () => {
    const columns = {
      n: { type: 'integer', nulls: ['0'] },
      country: { type: 'string', nulls: [] },
      size: { type: (cell: string) => ok(cell.length), nulls: ['?', ''] },
    };
    expect(
      await rows('n,country,size\n0,NA,?\n1,NA,\nNA,NA,NA\n', { columns, nulls: ['NA'] }),
    ).toEqual([
      { n: null, country: 'NA', size: null },
      { n: 1, country: 'NA', size: null },
      'invalid-cells@4',
    ]);
  });

  test('a marker is no evidence of a convention', async () => {
    const cells = ['-9.99', '-9.99', '1,5'];
    expect(await column({ type: 'number', nulls: ['-9.99'] }, cells)).toEqual([null, null, 1.5]);
  });
});

describe('checks', () => {
  test.each<[string, object]>([
    ['from', { type: 'string', from: [] }],
    ['from', { type: 'string', from: [1] }],
    ['nulls', { type: 'string', nulls: 'NA' }],
    ['exact', { type: 'number', exact: 'yes' }],
    ['serials', { type: 'date', serials: 1904 }],
    ['currency', { type: 'money', currency: 'dollars' }],
    ['timeZone', { type: 'datetime', timeZone: 'Mars' }],
  ])('a bad %s fails at the call', (option, x) => {
    expect(() => readCsv('a', { columns: { x } as never })).toThrow(`column x ${option}: expected`);
  });

  test.each<[string, object]>([
    ['"dateorder" is ignored; the nearest is "dateOrder"', { type: 'date', dateorder: 'dmy' }],
    ['"currency" is ignored', { type: 'number', currency: 'USD' }],
  ])('it warns that %s', (message, x) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    readCsv('a', { columns: { x, y: z.string() } as never });
    expect(warn.mock.calls).toEqual([[expect.stringContaining(message)]]);
    warn.mockRestore();
  });
});

test('the types of rows follow the options', () => {
  const columns = {
    money: 'money',
    share: 'percent?',
    exact: { type: 'money', exact: true },
    inexact: { type: 'number', exact: false },
    either: { type: 'bigint?', exact: true as boolean },
    day: { type: 'date', serials: true, from: ['A', 'B'] },
    marked: { type: 'integer', nulls: ['NA'] },
    unmarked: { type: 'string', nulls: [] },
    absent: { type: 'integer', ifAbsent: null },
    filled: { type: 'integer', ifAbsent: 0 },
    size: z.enum(['S', 'M']),
    checked: { type: z.string().transform(Number), optional: true },
  } as const;
  expectTypeOf<RowOf<typeof columns>>().toEqualTypeOf<{
    money: number;
    share: number | null;
    exact: string;
    inexact: number;
    either: string | bigint | null;
    day: string;
    marked: number | null;
    unmarked: string;
    absent: number | null;
    filled: number;
    size: 'S' | 'M';
    checked: number | null;
  }>();
  expectTypeOf(readCsv('a', { columns, nulls: ['NA'], timeZone: 'UTC' })).toEqualTypeOf<
    AsyncErrSeq<RowOf<typeof columns>, CsvRowError | CellsError, CsvReadError>
  >();
});

test.each<ColumnType>(['string', 'integer', 'number', 'boolean', 'date', 'datetime'])(
  'a %s is read in place as it is read when it must be trimmed',
  async (type) => {
    const usual = [
      '7',
      '-12.50',
      '123456789',
      'true',
      'false',
      't',
      '2024-02-29',
      '2024-01-31T23:59:59.125Z',
    ];
    const edit = fc.tuple(fc.nat(24), fc.nat(1), fc.constantFrom('', ...'0139-.:/TZtf\u00a0'));
    const cell = fc
      .tuple(fc.constantFrom(...usual), fc.array(edit, { maxLength: 2 }))
      .map(([text, edits]) =>
        edits.reduce((it, [at, cut, put]) => it.slice(0, at) + put + it.slice(at + cut), text),
      );
    const cells = fc.sample(cell, { seed: SEED, numRuns: 3000 });
    const options = { decimal: '.', dateOrder: 'ymd' };
    const padded = cells.map((text) => ` ${text} `);
    expect(await column(type, cells, options)).toEqual(await column(type, padded, options));
  },
);

describe.each<[string, any]>([
  [
    'columns',
    {
      columns: {
        id: 'integer',
        total: 'money',
        at: { type: 'datetime?', from: ['When', 'Time'] },
        tax: { type: 'percent', ifAbsent: 0 },
      },
    },
  ],
  [
    'a schema',
    {
      schema: z.object({ id: z.int().max(10), total: z.number(), at: z.date().optional() }),
      columns: { total: 'money', at: { type: 'datetime', from: 'Time' } },
    },
  ],
])('with %s', (_, own) => {
  const options = { ...own, nulls: ['NA'], timeZone: 'Europe/Berlin' };
  const lines = Array.from({ length: 12 }, (_, n) => {
    const total = n < 8 ? `${n}.000,50 €`.replace(/^0\./, '1.') : n % 2 ? '$5' : '1.000';
    return `${n};${total};${n % 3 ? `31.03.2024 0${n % 4}:30` : 'NA'}\n`;
  });
  const path = write(`Report\nID;Total;Time\n${lines.join('')}`);

  test('shards and resumed runs read each row as a whole run does', async () => {
    const whole = await entries(readCsv(path, options));
    expect(whole.filter(({ error }) => error).map(({ at }) => at!.record)).toEqual([3, 10, 11, 12]);
    const shards = (await splitFile(path, 5, { ...own, format: 'csv' }))._unsafeUnwrap();
    const parts = await Promise.all(
      shards.map((shard) => entries(readCsv(path, { ...options, shard }))),
    );
    expect(parts.flat()).toEqual(whole);
    const saved = await checkpoints(readCsv(path, options));
    expect(saved).toHaveLength(12);
    for (const [index, resumeFrom] of saved.entries()) {
      expect(await entries(readCsv(path, { ...options, resumeFrom }))).toEqual(
        whole.slice(index + 1),
      );
    }
  });

  test('mended rejects are read with the same options', async () => {
    const rejects = write('');
    await readCsv(path, options).pipe(saveRejects(rejects)).count();
    const text = readFileSync(rejects, 'utf8');
    // By themselves, the rejects would be taken for dollars.
    expect(text.replace(/^# read as: .*currency=.*\n/, 'declared\n')).toBe(
      `declared\nID;Total;Time\n${[2, 9, 10, 11].map((n) => lines[n]).join('')}`,
    );
    const mended = text
      .replaceAll('02:30', '03:30')
      .replaceAll('$5', '4,50 €')
      .replace('11;', '1;');
    const again = await brief(readCsv(utf8(mended), options));
    expect(again.map((row: any) => row.total)).toEqual([2000.5, 4.5, 1000, 4.5]);
  });
});
