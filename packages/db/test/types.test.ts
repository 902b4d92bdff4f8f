import { Seq, type AsyncSeq, type Checkpoint } from '@seq/core';
import { paginateByKey, type InsertError, type KeysetError, type StreamError } from '@seq/db';
import * as my from '@seq/db/mysql';
import * as postgres from '@seq/db/pg';
import * as postgresJs from '@seq/db/postgres';
import * as sqlite from '@seq/db/sqlite';
import type { AsyncErrSeq, ErrSeq } from '@seq/err';
import Database from 'better-sqlite3';
import type * as callbacks from 'mysql2';
import type * as promises from 'mysql2/promise';
import { err, ok, okAsync, type ResultAsync } from 'neverthrow';
import type pg from 'pg';
import type { ReservedSql, Sql, TransactionSql } from 'postgres';
import type * as version3 from 'postgres-old';
import { expectTypeOf, test } from 'vitest';

// The compiler checks these; the functions are never called.

interface User {
  id: number;
  name: string;
}
type Inserted<E = never> = ResultAsync<{ inserted: number }, InsertError | E>;

test('streamRows takes every kind of handle', () => {
  expectTypeOf((db: pg.Pool | pg.Client | pg.PoolClient) =>
    postgres.streamRows<User>(db, ''),
  ).returns.toEqualTypeOf<AsyncErrSeq<User, never, StreamError>>();
  type Mysql = callbacks.Pool | callbacks.Connection | promises.Pool | promises.PoolConnection;
  expectTypeOf((db: Mysql) => my.streamRows<User>(db, '')).returns.toEqualTypeOf<
    AsyncErrSeq<User, never, StreamError>
  >();
  expectTypeOf(() => sqlite.streamRows(() => new Database(), '')).returns.toEqualTypeOf<
    ErrSeq<Record<string, unknown>, never, StreamError>
  >();
});

test('insertRows joins the errors of its input and of its callbacks', () => {
  expectTypeOf((db: pg.Pool, rows: User[] | AsyncSeq<User>) =>
    postgres.insertRows(db, 't', rows),
  ).returns.toEqualTypeOf<Inserted>();
  expectTypeOf((db: pg.Pool, rows: AsyncErrSeq<User, 'bad', 'cut'>) =>
    postgres.insertRows(db, 't', rows, {
      onRejected: (_, row) => (row.id ? ok() : err('full' as const)),
      saveCheckpoint: async () => err('unsaved' as const),
    }),
  ).returns.toEqualTypeOf<Inserted<'bad' | 'cut' | 'full' | 'unsaved'>>();
});

test("callbacks get the row and the driver's own connection", () => {
  const rows = Seq.empty<User>();
  expectTypeOf(
    (
      pool: pg.Pool,
      client: pg.Client,
      a: callbacks.Pool,
      b: promises.Pool,
      c: callbacks.Connection,
    ) => [
      postgres.insertRows(pool, 't', rows, {
        onRejected: (_, row) => expectTypeOf(row).toEqualTypeOf<User>(),
        saveCheckpoint: (...args) =>
          expectTypeOf(args).toEqualTypeOf<[Checkpoint, pg.PoolClient]>(),
      }),
      postgres.insertRows(client, 't', rows, {
        saveCheckpoint: (_, db) => expectTypeOf(db).toEqualTypeOf<pg.Client>(),
      }),
      my.insertRows(a, 't', rows, {
        saveCheckpoint: (_, db) => expectTypeOf(db).toEqualTypeOf<promises.PoolConnection>(),
      }),
      my.insertRows(b, 't', rows, {
        saveCheckpoint: (_, db) => expectTypeOf(db).toEqualTypeOf<promises.PoolConnection>(),
      }),
      my.insertRows(c, 't', rows, {
        saveCheckpoint: (_, db) => expectTypeOf(db).toEqualTypeOf<promises.Connection>(),
      }),
      sqlite.insertRows(() => new Database(), 't', rows, {
        saveCheckpoint: (_, db) => expectTypeOf(db).toEqualTypeOf<Database.Database>(),
      }),
    ],
  ).toBeFunction();
});

test('insertRows takes generic rows, records, arrays and a column named isOk', () => {
  expectTypeOf(<T extends object>(db: pg.Pool, generic: AsyncErrSeq<T, 'bad'>) => [
    postgres.insertRows(db, 't', generic),
    postgres.insertRows(db, 't', postgres.streamRows(db, '')),
    postgres.insertRows(db, 't', Seq.empty<Record<string, string>>()),
    postgres.insertRows(db, 't', [[1, 'a']], { columns: ['id', 'name'] }),
    postgres.insertRows(db, 't', [{ isOk: true }]),
    postgres.insertRows(db, 't', []),
  ]).toBeFunction();
});

test('a Result or a primitive is not a row', () => {
  expectTypeOf((db: pg.Pool) => [
    // @ts-expect-error A Result is not a row.
    postgres.insertRows(db, 't', [ok({ id: 1 })]),
    // @ts-expect-error Nor in a sequence.
    postgres.insertRows(db, 't', Seq.of(ok({ id: 1 }))),
    // @ts-expect-error Nor is a number.
    postgres.insertRows(db, 't', Seq.of(1)),
  ]).toBeFunction();
});

test("transaction gives the body the driver's connection, and joins its Result", () => {
  type Ended<T, E = never> = ResultAsync<T, StreamError | E>;
  expectTypeOf((pool: pg.Pool, rows: AsyncErrSeq<User, 'bad'>) =>
    postgres.transaction(pool, (tx) => {
      expectTypeOf(tx).toEqualTypeOf<pg.PoolClient>();
      return postgres.insertRows(tx, 't', rows, { onProgress: () => err('stop' as const) });
    }),
  ).returns.toEqualTypeOf<Inserted<'bad' | 'stop'>>();
  expectTypeOf((pool: callbacks.Pool) =>
    my.transaction(pool, async (tx) => (tx.threadId ? ok(tx) : err('no' as const))),
  ).returns.toEqualTypeOf<Ended<promises.PoolConnection, 'no'>>();
  expectTypeOf((sql: Sql) =>
    postgresJs.transaction(sql, (tx) => postgresJs.transaction(tx, (inner) => ok(inner))),
  ).returns.toEqualTypeOf<Ended<ReservedSql>>();
  expectTypeOf(() =>
    sqlite.transaction(
      () => new Database(),
      (tx) => ok(tx),
      { dryRun: true },
    ),
  ).returns.toEqualTypeOf<Ended<Database.Database>>();
  // @ts-expect-error The body must return a Result.
  expectTypeOf((pool: pg.Pool) => postgres.transaction(pool, async () => 1)).toBeFunction();
});

test('a handle of one of the exported types gives the body a connection that it can import on', () => {
  expectTypeOf((db: postgres.PgPool | postgres.PgClient) =>
    postgres.transaction(db, (tx) => postgres.insertRows(tx, 't', [{ id: 1 }])),
  ).returns.toEqualTypeOf<Inserted<never>>();
  expectTypeOf((db: my.MysqlPool | my.MysqlConnection) =>
    my.transaction(db, (tx) => my.insertRows(tx, 't', [{ id: 1 }])),
  ).returns.toEqualTypeOf<Inserted<never>>();
  expectTypeOf((db: postgresJs.PostgresSql) =>
    postgresJs.transaction(db, (tx) => postgresJs.insertRows(tx, 't', [{ id: 1 }])),
  ).returns.toEqualTypeOf<Inserted<never>>();
  expectTypeOf((db: sqlite.SqliteHandle) =>
    sqlite.transaction(db, (tx) => sqlite.insertRows(tx, 't', [{ id: 1 }])),
  ).returns.toEqualTypeOf<Inserted<never>>();
});

test('insertRows takes type arguments, and a handle of a generic type', () => {
  expectTypeOf(<Db extends postgres.PgPool>(db: Db, handle: Database.Database) => [
    postgres.insertRows(db, 't', [{ id: 1 }]),
    postgres.insertRows<Db, User[], never, never>(db, 't', []),
    sqlite.insertRows<Database.Database, User[]>(() => handle, 't', []),
  ]).returns.toEqualTypeOf<Inserted[]>();
});

test('paginateByKey takes the row from fetch, and the key from fetch or after', () => {
  const page = (after?: number): User[] => (after ? [] : [{ id: 1, name: '' }]);
  type Users<E = never> = AsyncErrSeq<User, never, KeysetError | E>;
  expectTypeOf(paginateByKey({ fetch: page, key: 'id' })).toEqualTypeOf<Users>();
  expectTypeOf(
    paginateByKey({ after: 0, fetch: async (after) => page(after), key: (row) => row.id }),
  ).toEqualTypeOf<Users>();
  expectTypeOf(
    paginateByKey({ fetch: (after?: number) => okAsync<User[], 'down'>(page(after)), key: 'id' }),
  ).toEqualTypeOf<Users<'down'>>();
  // @ts-expect-error There is no such property.
  paginateByKey({ fetch: page, key: 'age' });
  // @ts-expect-error The key is not what fetch takes.
  paginateByKey({ fetch: page, key: (row) => row.name });
});

test('postgres.js gives the rows of a tagged query their type, and callbacks its own sql', () => {
  expectTypeOf((db: Sql | ReservedSql | TransactionSql, sql: Sql) =>
    postgresJs.streamRows(db, sql<User[]>`SELECT`, { exact: true }),
  ).returns.toEqualTypeOf<AsyncErrSeq<User, never, StreamError>>();
  expectTypeOf((sql: Sql<{ bigint: bigint }>) =>
    postgresJs.streamRows<User>(sql, 'SELECT $1', [1]),
  ).returns.toEqualTypeOf<AsyncErrSeq<User, never, StreamError>>();
  expectTypeOf((sql: Sql, tx: TransactionSql, rows: User[]) => [
    postgresJs.insertRows(sql, 't', rows, {
      saveCheckpoint: (_, db) => expectTypeOf(db).toEqualTypeOf<ReservedSql>(),
    }),
    postgresJs.insertRows(tx, 't', rows, {
      saveCheckpoint: (_, db) => expectTypeOf(db).toEqualTypeOf<TransactionSql>(),
    }),
  ]).toBeFunction();
});

test('postgres.js 3.4 has the same types', () => {
  type Handle = version3.Sql | version3.ReservedSql | version3.TransactionSql;
  expectTypeOf((db: Handle, sql: version3.Sql) =>
    postgresJs.streamRows(db, sql<User[]>`SELECT`),
  ).returns.toEqualTypeOf<AsyncErrSeq<User, never, StreamError>>();
  expectTypeOf((sql: version3.Sql, tx: version3.TransactionSql, rows: User[]) => [
    postgresJs.insertRows(sql, 't', rows, {
      saveCheckpoint: (_, db) => expectTypeOf(db).toEqualTypeOf<version3.ReservedSql>(),
    }),
    postgresJs.insertRows(tx, 't', rows, {
      saveCheckpoint: (_, db) => expectTypeOf(db).toEqualTypeOf<version3.TransactionSql>(),
    }),
  ]).toBeFunction();
});

test("options that are declared without onProgress's type keep their callbacks' errors", () => {
  type Options = postgres.InsertOptions<User, pg.PoolClient, ResultAsync<void, 'full'>, void>;
  expectTypeOf((pool: pg.Pool, rows: User[], options: Options) =>
    postgres.insertRows(pool, 't', rows, options),
  ).returns.toEqualTypeOf<Inserted<'full'>>();
});
