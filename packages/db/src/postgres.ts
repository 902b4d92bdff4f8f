/*
 * The entry `@seq/db/postgres`: PostgreSQL through postgres.js, the npm package `postgres`. That
 * driver's code is in `drivers/postgres-js/`. What it shares with pg is in `postgresql/`.
 */
import { has, misuse } from '@seq/core/engine';
import type { AsyncErrSeq } from '@seq/err';
import type { PendingQuery, Sql } from './drivers/postgres-js/api.js';
import { postgresDatabase } from './drivers/postgres-js/database.js';
import type { PostgresQuery, PostgresSql, PostgresSqlOf } from './drivers/postgres-js/driver.js';
import { postgresJsBackend } from './drivers/postgres-js/insert.js';
import { outlineOf } from './drivers/postgres-js/internals.js';
import { PostgresJsPortal } from './drivers/postgres-js/portal.js';
import { PostgresqlCursor } from './postgresql/cursor.js';
import type { Handles, InsertRows, Transact } from './signatures.js';
import { insertInto } from './stores/table/insert.js';
import { runTransaction } from './transaction/run.js';
import { checkQuery } from './read/query.js';
import { streamFrom } from './read/stream.js';
import type { StreamError, StreamOptions, TableName } from './types.js';

export type * from './types.js';
export type { PostgresQuery, PostgresSql };

interface PostgresHandles extends Handles {
  readonly any: PostgresSql;
  readonly opens: false;
  readonly connection: PostgresSqlOf<this['given']>;
}

/** The type of the function `insertRows`. */
export interface insertRows extends InsertRows<PostgresHandles> {}

/** The type of the function `transaction`. */
export interface transaction extends Transact<PostgresHandles> {}

/**
 * The rows of a tagged query, fetched in batches. A pool's connection is reserved on the first pull
 * and given back on every exit; one of yours stays usable, even between rows. A failure is fatal.
 *
 * @example
 * ```ts
 * import { streamRows } from '@seq/db/postgres';
 * import { ok } from 'neverthrow';
 * import postgres from 'postgres';
 *
 * const sql = postgres(process.env.DATABASE_URL ?? '');
 * const query = sql<{ n: number }[]>`SELECT generate_series(1, ${1e9}::int) AS n`;
 * await streamRows(sql, query).take(2).collect(); // => ok([{ n: 1 }, { n: 2 }])
 * await sql.end();
 * ```
 */
export function streamRows<Row>(
  db: PostgresSql,
  query: PostgresQuery<Row>,
  options?: StreamOptions,
): AsyncErrSeq<Row, never, StreamError>;
/** The same for a text with `$1`, `$2` and so on, and their values. */
export function streamRows<Row = Record<string, unknown>>(
  db: PostgresSql,
  sql: string,
  params?: readonly unknown[],
  options?: StreamOptions,
): AsyncErrSeq<Row, never, StreamError>;
export function streamRows(
  db: PostgresSql,
  sql: unknown,
  third?: object,
  options?: StreamOptions,
): unknown {
  const database = postgresDatabase('streamRows', db);
  const model = has(sql, 'cursor') ? (sql as unknown as PendingQuery) : undefined;
  if (third !== undefined && Array.isArray(third) === !!model) {
    misuse(
      'streamRows params',
      model ? 'none after a tagged query, only options' : 'an array',
      third,
    );
  }
  const query = model
    ? checkQuery(outlineOf(model), undefined, third)
    : checkQuery(sql, third, options);
  return streamFrom(
    database,
    query,
    (link) => new PostgresqlCursor(link, query, new PostgresJsPortal(link, query, model)),
  );
}

/**
 * Inserts all the rows or none, in one transaction or under a savepoint in the caller's. A
 * connection of yours must run nothing else meanwhile; a pool lends the import one of its own.
 *
 * @example
 * ```ts
 * import { insertRows } from '@seq/db/postgres';
 * import { ok } from 'neverthrow';
 * import postgres from 'postgres';
 *
 * const sql = postgres(process.env.DATABASE_URL ?? '');
 * await sql`CREATE TABLE products (id int, name text)`;
 * await insertRows(sql, 'products', [{ id: 1, name: 'pen' }]); // => ok({ inserted: 1 })
 * await sql.end();
 * ```
 */
export const insertRows: insertRows = (
  db: PostgresSql,
  table: TableName,
  rows: unknown,
  options?: object,
) =>
  insertInto(
    postgresDatabase('insertRows', db),
    postgresJsBackend(db as Sql),
    table,
    rows,
    options,
  ) as never;

/**
 * Runs `body` in a transaction, or under a savepoint in an open one, and gives the body's `Result`.
 * It commits on `Ok`, and rolls back on an `Err`, an abort or a throw. A failed commit is an `Err`.
 *
 * @example
 * ```ts
 * import { insertRows, transaction } from '@seq/db/postgres';
 * import postgres from 'postgres';
 *
 * const sql = postgres(process.env.DATABASE_URL ?? '');
 * const result = await transaction(sql, async (tx) => {
 *   await tx`CREATE TABLE tags (name text)`;
 *   return insertRows(tx, 'tags', [{ name: 'new' }]);
 * });
 * result; // => ok({ inserted: 1 })
 * await sql.end();
 * ```
 */
export const transaction: transaction = (db, body, options) =>
  runTransaction(postgresDatabase('transaction', db), body, options) as never;
