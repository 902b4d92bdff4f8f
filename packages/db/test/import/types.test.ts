import type { Position } from '@seq/core';
import { insertBatches, type Imported, type InsertError, type RowError } from '@seq/db';
import * as my from '@seq/db/mysql';
import { insertRows } from '@seq/db/pg';
import * as sqlite from '@seq/db/sqlite';
import type { AsyncErrSeq, TooManyErrors } from '@seq/err';
import { rejectsFile, type WriteError } from '@seq/io';
import type Database from 'better-sqlite3';
import type * as mysql from 'mysql2/promise';
import { err, ok, type ResultAsync } from 'neverthrow';
import type pg from 'pg';
import { expectTypeOf, test } from 'vitest';
import type { RowInput, RowOf } from '../../src/import/options.js';

// The compiler checks these; the functions are never called.

type Rows = AsyncErrSeq<{ id: number }, 'bad', 'cut'>;
type Counted<E = never> = ResultAsync<Imported, InsertError | 'cut' | E>;
type TooMany = TooManyErrors<RowError | 'bad'>;

test("with rejects, the input's record errors leave the error type", () => {
  expectTypeOf((db: pg.Pool, rows: Rows) =>
    insertRows(db, 't', rows, {
      rejects: (...args) =>
        void expectTypeOf(args).toEqualTypeOf<
          [RowError | 'bad', Position | undefined, pg.PoolClient]
        >(),
    }),
  ).returns.toEqualTypeOf<Counted>();
  expectTypeOf((db: mysql.Pool, rows: Rows) =>
    my.insertRows(db, 't', rows, { rejects: async () => err('full' as const), maxRejected: 5 }),
  ).returns.toEqualTypeOf<Counted<'full' | TooMany>>();
  expectTypeOf((db: Database.Database, rows: Rows) =>
    sqlite.insertRows(db, 't', rows, { rejects: rejectsFile('a'), maxRejected: { ratio: 0.1 } }),
  ).returns.toEqualTypeOf<Counted<WriteError | TooMany>>();
  expectTypeOf((db: pg.Pool, rows: Rows) =>
    insertRows(db, 't', rows, {
      rejects: rejectsFile('a', {
        onReject: (error) => (
          expectTypeOf(error).toEqualTypeOf<RowError | 'bad'>(),
          err('full' as const)
        ),
      }),
    }),
  ).returns.toEqualTypeOf<Counted<WriteError | 'full'>>();
});

test('with onRejected and a limit they stay, and a path is no rejects file', () => {
  expectTypeOf((db: pg.Pool, rows: Rows) =>
    insertRows(db, 't', rows, { onRejected: (_, row) => row.id, maxRejected: 5 }),
  ).returns.toEqualTypeOf<Counted<'bad' | TooMany>>();
  expectTypeOf((db: pg.Pool, rows: Rows) =>
    // @ts-expect-error It takes rejectsFile(path).
    insertRows(db, 't', rows, { rejects: 'a.csv' }),
  ).toBeFunction();
});

test('a Result is refused as a row, by a type whose text says andThen', () => {
  const looked = (rows: Rows) => rows.map((row) => (row.id ? ok(row) : err('unknown')));
  expectTypeOf((db: pg.Pool, rows: Rows) => [
    // @ts-expect-error The step should be andThen.
    insertRows(db, 't', looked(rows)),
    // @ts-expect-error The same with rejects.
    insertRows(db, 't', looked(rows), { rejects() {} }),
    // @ts-expect-error The same in an array.
    insertRows(db, 't', [ok({ id: 1 })]),
  ]).toBeFunction();
  // The compiler prints this type as the reason.
  type Reason = NonNullable<RowOf<RowInput>['_unsafeUnwrap']>;
  expectTypeOf<Reason>().toExtend<`${string}andThen${string}`>();
});

test('insertBatches types the batch, and joins the error of write', () => {
  expectTypeOf((rows: Rows) =>
    insertBatches((batch) => void expectTypeOf(batch).toEqualTypeOf<{ id: number }[]>(), rows),
  ).returns.toEqualTypeOf<ResultAsync<{ inserted: number }, InsertError | 'bad' | 'cut'>>();
  expectTypeOf((rows: Rows) =>
    insertBatches(async () => err('full' as const), rows, { rejects: rejectsFile('a'), retry: 3 }),
  ).returns.toEqualTypeOf<Counted<'full' | WriteError>>();
});
