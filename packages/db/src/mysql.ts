import type { AsyncErrSeq, ErrorLimit } from '@seq/err';
import type { ResultAsync } from 'neverthrow';
import { MYSQL } from './drivers/mysql/insert.js';
import type { MysqlConnection, MysqlConnectionOf, MysqlPool } from './drivers/mysql/driver.js';
import { mysqlDatabase } from './drivers/mysql/database.js';
import { Results } from './drivers/mysql/results.js';
import type { ErrorOf, InputError, RowInput, RowOf } from './import/options.js';
import { insertInto } from './stores/table/insert.js';
import type { ImportResult, RejectOptions } from './stores/table/options.js';
import { checkQuery } from './read/query.js';
import { streamFrom } from './read/stream.js';
import type { InsertError, InsertOptions, StreamError, StreamOptions, TableName } from './types.js';

export type * from './types.js';
export type { MysqlConnection, MysqlPool };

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
export function insertRows<
  Db extends MysqlPool | MysqlConnection,
  Rows extends RowInput,
  Handled = never,
  Saved = never,
  Kept = never,
  Limit extends ErrorLimit = never,
>(
  db: Db,
  table: TableName,
  rows: Rows,
  options: RejectOptions<Rows, MysqlConnectionOf<Db>, Handled, Saved, Kept, Limit>,
): ImportResult<Rows, Handled, Saved, Kept, Limit>;
/** Without `rejects`, the input's first record error ends the import. */
export function insertRows<
  Db extends MysqlPool | MysqlConnection,
  Rows extends RowInput,
  Handled = never,
  Saved = never,
>(
  db: Db,
  table: TableName,
  rows: Rows,
  options?: InsertOptions<RowOf<Rows>, MysqlConnectionOf<Db>, Handled, Saved>,
): ResultAsync<
  { inserted: number },
  InsertError | InputError<Rows> | ErrorOf<Awaited<Handled | Saved>>
>;
export function insertRows(
  db: MysqlPool | MysqlConnection,
  table: TableName,
  rows: unknown,
  options?: object,
): unknown {
  return insertInto(mysqlDatabase('insertRows', db), MYSQL, table, rows, options);
}
