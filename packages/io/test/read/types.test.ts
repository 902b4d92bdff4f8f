import type { AsyncErrSeq } from '@seq/err';
import {
  readCsv,
  readJsonLines,
  readLines,
  type CellsError,
  type CsvReadError,
  type CsvRowError,
  type JsonLineError,
  type JsonReadError,
  type LineError,
  type ReadError,
} from '@seq/io';
import { err, ok } from 'neverthrow';
import { expectTypeOf, test } from 'vitest';

test('each reader has its own values and errors', () => {
  expectTypeOf(readLines(process.stdin)).toEqualTypeOf<AsyncErrSeq<string, LineError, ReadError>>();
  expectTypeOf(readJsonLines('a')).toEqualTypeOf<
    AsyncErrSeq<unknown, JsonLineError, JsonReadError>
  >();
  type Untyped<T> = AsyncErrSeq<T, CsvRowError, CsvReadError>;
  expectTypeOf(readCsv('a')).toEqualTypeOf<Untyped<Record<string, string>>>();
  expectTypeOf(readCsv('a', { header: ['x'] })).toEqualTypeOf<Untyped<Record<string, string>>>();
  expectTypeOf(readCsv('a', { header: false })).toEqualTypeOf<Untyped<string[]>>();
});

test('columns type the rows', () => {
  const rows = readCsv('a', {
    columns: {
      id: 'integer',
      big: 'bigint',
      price: 'number?',
      paid: 'boolean',
      day: { type: 'date', from: 'Order Date' },
      at: { type: 'datetime?' },
      tags: (cell) => (cell.includes(' ') ? err('a space') : ok(cell.split('+'))),
      size: { type: (cell) => ok(cell.length), optional: true },
    },
  });
  interface Row {
    id: number;
    big: bigint;
    price: number | null;
    paid: boolean;
    day: string;
    at: Date | null;
    tags: string[];
    size: number | null;
  }
  expectTypeOf(rows).toEqualTypeOf<AsyncErrSeq<Row, CsvRowError | CellsError, CsvReadError>>();
});
