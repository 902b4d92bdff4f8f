/* The entry `@seq/db/pg`: PostgreSQL through node-postgres, the npm package `pg`. */
import { has, misuse, type OptionNames } from '@seq/core/engine';
import type { AsyncErrSeq } from '@seq/err';
import { POSTGRES } from './drivers/node-postgres/insert.js';
import { pgDatabase } from './drivers/node-postgres/database.js';
import type {
  PgClient,
  PgClientOf,
  PgPool,
  PgStreamOptions,
} from './drivers/node-postgres/driver.js';
import { PgPortal } from './drivers/node-postgres/portal.js';
import { PostgresqlCursor } from './postgresql/cursor.js';
import type { Handles, InsertRows, Transact } from './signatures.js';
import { insertInto } from './stores/table/insert.js';
import { runTransaction } from './transaction/run.js';
import { checkQuery, STREAM_OPTIONS } from './read/query.js';
import { streamFrom } from './read/stream.js';
import type { StreamError, TableName } from './types.js';

export type * from './types.js';
export type { PgClient, PgPool, PgStreamOptions };

interface PgHandles extends Handles {
  readonly any: PgPool | PgClient;
  readonly opens: false;
  readonly connection: PgClientOf<this['given']>;
}

/** The type of the function `insertRows`. */
export interface insertRows extends InsertRows<PgHandles> {}

/** The type of the function `transaction`. */
export interface transaction extends Transact<PgHandles> {}

const PG_OPTIONS: OptionNames<PgStreamOptions> = { ...STREAM_OPTIONS, types: 1 };

/**
 * The rows of a query, fetched in batches. A pool's client is borrowed on the first pull and given
 * back on every exit; a client of yours stays usable, even between rows. A failure is fatal.
 *
 * @example
 * ```ts
 * import { streamRows } from '@seq/db/pg';
 * import pg from 'pg';
 *
 * const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
 * const rows = streamRows<{ n: number }>(pool, 'SELECT generate_series(1, $1) AS n', [1e9]);
 * await rows.take(2).collect(); // => ok([{ n: 1 }, { n: 2 }])
 * await pool.end();
 * ```
 */
export function streamRows<Row = Record<string, unknown>>(
  db: PgPool | PgClient,
  sql: string,
  params?: readonly unknown[],
  options?: PgStreamOptions,
): AsyncErrSeq<Row, never, StreamError> {
  const database = pgDatabase('streamRows', db);
  if (params !== undefined && !Array.isArray(params))
    misuse('streamRows params', 'an array', params);
  const query = checkQuery(sql, params, options, PG_OPTIONS);
  const types = options?.types;
  if (types !== undefined && !has(types, 'getTypeParser')) {
    misuse('streamRows types', 'an object with getTypeParser', types);
  }
  return streamFrom(
    database,
    query,
    (link) => new PostgresqlCursor(link, query, new PgPortal(link, query, types)),
  );
}

/**
 * Inserts all the rows or none, in one transaction or under a savepoint in the caller's. A client of
 * yours must run nothing else meanwhile; a pool lends the import one of its own.
 *
 * @example
 * ```ts
 * import { insertRows } from '@seq/db/pg';
 * import pg from 'pg';
 *
 * const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
 * await pool.query('CREATE TABLE products (id int, name text)');
 * await insertRows(pool, 'products', [{ id: 1, name: 'pen' }]); // => ok({ inserted: 1 })
 * await pool.end();
 * ```
 */
export const insertRows: insertRows = (
  db: PgPool | PgClient,
  table: TableName,
  rows: unknown,
  options?: object,
) => insertInto(pgDatabase('insertRows', db), POSTGRES, table, rows, options) as never;

/**
 * Runs `body` in a transaction, or under a savepoint in an open one, and gives the body's `Result`.
 * It commits on `Ok`, and rolls back on an `Err`, an abort or a throw. A failed commit is an `Err`.
 *
 * @example
 * ```ts
 * import { insertRows, transaction } from '@seq/db/pg';
 * import pg from 'pg';
 *
 * const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
 * const result = await transaction(pool, async (tx) => {
 *   await tx.query('CREATE TABLE tags (name text)');
 *   return insertRows(tx, 'tags', [{ name: 'new' }]);
 * });
 * result; // => ok({ inserted: 1 })
 * await pool.end();
 * ```
 */
export const transaction: transaction = (db, body, options) =>
  runTransaction(pgDatabase('transaction', db), body, options) as never;
