import type { AsyncErrSeq } from '@seq/err';
import { MYSQL } from './drivers/mysql/insert.js';
import type { MysqlConnection, MysqlConnectionOf, MysqlPool } from './drivers/mysql/driver.js';
import { mysqlDatabase } from './drivers/mysql/database.js';
import { beginForBody } from './drivers/mysql/link.js';
import { Results } from './drivers/mysql/results.js';
import type { Handles, InsertRows, Transact } from './signatures.js';
import { insertInto } from './stores/table/insert.js';
import { runTransaction } from './transaction/run.js';
import { checkQuery } from './read/query.js';
import { streamFrom } from './read/stream.js';
import type { StreamError, StreamOptions, TableName } from './types.js';

export type * from './types.js';
export type { MysqlConnection, MysqlPool };

interface MysqlHandles extends Handles {
  readonly any: MysqlPool | MysqlConnection;
  readonly opens: false;
  readonly connection: MysqlConnectionOf<this['given']>;
}

/** The type of the function `insertRows`. */
export interface insertRows extends InsertRows<MysqlHandles> {}

/** The type of the function `transaction`. */
export interface transaction extends Transact<MysqlHandles> {}

/**
 * The rows of a query, read as fast as they are consumed. A pool's connection is borrowed on the
 * first pull and given back on every exit; an early exit kills the query. A failure is fatal.
 *
 * @example
 * ```ts
 * import { streamRows } from '@seq/db/mysql';
 * import mysql from 'mysql2/promise';
 *
 * const pool = mysql.createPool({ uri: process.env.MYSQL_URL });
 * await streamRows<{ n: number }>(pool, 'SELECT ? AS n', [7]).collect(); // => ok([{ n: 7 }])
 * await pool.end();
 * ```
 */
export function streamRows<Row = Record<string, unknown>>(
  db: MysqlPool | MysqlConnection,
  sql: string,
  params?: readonly unknown[] | object,
  options?: StreamOptions,
): AsyncErrSeq<Row, never, StreamError> {
  const database = mysqlDatabase('streamRows', db);
  const query = checkQuery(sql, params, options);
  return streamFrom(database, query, (link, delivered) => new Results(link, query, delivered));
}

/**
 * Inserts all the rows or none, in one transaction or under a savepoint in the caller's. A
 * connection of yours must run nothing else meanwhile; a pool lends the import one of its own.
 *
 * @example
 * ```ts
 * import { insertRows } from '@seq/db/mysql';
 * import mysql from 'mysql2/promise';
 *
 * const pool = mysql.createPool({ uri: process.env.MYSQL_URL });
 * await pool.query('CREATE TABLE products (id INT, name TEXT)');
 * await insertRows(pool, 'products', [{ id: 1, name: 'pen' }]); // => ok({ inserted: 1 })
 * await pool.end();
 * ```
 */
export const insertRows: insertRows = (
  db: MysqlPool | MysqlConnection,
  table: TableName,
  rows: unknown,
  options?: object,
) => insertInto(mysqlDatabase('insertRows', db), MYSQL, table, rows, options) as never;

/**
 * Runs `body` in a transaction, or under a savepoint in an open one, and gives the body's `Result`.
 * It commits on `Ok`, and rolls back on an `Err`, an abort or a throw. A failed commit is an `Err`.
 *
 * @example
 * ```ts
 * import { insertRows, transaction } from '@seq/db/mysql';
 * import mysql from 'mysql2/promise';
 *
 * const pool = mysql.createPool({ uri: process.env.MYSQL_URL });
 * await pool.query('CREATE TABLE tags (name TEXT)');
 * const result = await transaction(pool, async (tx) => {
 *   await tx.query('DELETE FROM tags');
 *   return insertRows(tx, 'tags', [{ name: 'new' }]);
 * });
 * result; // => ok({ inserted: 1 })
 * await pool.end();
 * ```
 */
export const transaction: transaction = (db, body, options) =>
  runTransaction(mysqlDatabase('transaction', db), body, options, beginForBody) as never;
