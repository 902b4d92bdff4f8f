import { create, flavorOf, withSignal } from '@seq/core/engine';
import { ErrSeq } from '@seq/err';
import { sqliteBackend } from './drivers/sqlite/insert.js';
import { sqliteDatabase, type SqliteDatabase, type SqliteHandle } from './drivers/sqlite/link.js';
import { sqliteRows } from './drivers/sqlite/rows.js';
import type { Handles, InsertRows, Transact } from './signatures.js';
import { insertInto } from './stores/table/insert.js';
import { runTransaction } from './transaction/run.js';
import { checkQuery } from './read/query.js';
import type { StreamError, StreamOptions, TableName } from './types.js';

export type * from './types.js';
export type { SqliteDatabase, SqliteHandle };

interface SqliteHandles extends Handles {
  readonly any: SqliteHandle;
  readonly opens: true;
  readonly connection: this['given'];
}

/** The type of the function `insertRows`. */
export interface insertRows extends InsertRows<SqliteHandles> {}

/** The type of the function `transaction`. */
export interface transaction extends Transact<SqliteHandles> {}

/**
 * The rows of a query, read one at a time. The statement starts on the first pull and is reset on
 * every exit. A failure is fatal.
 *
 * @example
 * ```ts
 * import { streamRows } from '@seq/db/sqlite';
 * import Database from 'better-sqlite3';
 *
 * const db = new Database(':memory:');
 * streamRows<{ n: number }>(db, 'SELECT ? AS n', [7]).collect(); // => ok([{ n: 7 }])
 * ```
 */
export function streamRows<Row = Record<string, unknown>>(
  db: SqliteDatabase,
  sql: string,
  params?: readonly unknown[] | object,
  options?: StreamOptions,
): ErrSeq<Row, never, StreamError> {
  const database = sqliteDatabase('streamRows', db);
  const query = checkQuery(sql, params, options);
  const flavor = flavorOf(ErrSeq.prototype);
  return create(ErrSeq, withSignal(sqliteRows(database, query), flavor, query.signal));
}

/**
 * Inserts all the rows or none, in one transaction or under a savepoint in the caller's. Any other
 * write on the handle meanwhile shares that fate: to avoid it, pass a function that opens a handle.
 *
 * @example
 * ```ts
 * import { insertRows } from '@seq/db/sqlite';
 * import Database from 'better-sqlite3';
 *
 * const db = new Database(':memory:').exec('CREATE TABLE products (id INTEGER, name TEXT)');
 * await insertRows(db, 'products', [{ id: 1, name: 'pen' }]); // => ok({ inserted: 1 })
 * ```
 */
export const insertRows: insertRows = (
  db: SqliteDatabase,
  table: TableName,
  rows: unknown,
  options?: object,
) => insertInto(sqliteDatabase('insertRows', db), sqliteBackend(db), table, rows, options) as never;

/**
 * Runs `body` in a transaction, or under a savepoint in an open one, and gives the body's `Result`.
 * It commits on `Ok`, and rolls back on an `Err`, an abort or a throw. A failed commit is an `Err`.
 *
 * @example
 * ```ts
 * import { insertRows, transaction } from '@seq/db/sqlite';
 * import Database from 'better-sqlite3';
 *
 * const result = await transaction(new Database(':memory:'), (tx) => {
 *   tx.exec('CREATE TABLE tags (name TEXT)');
 *   return insertRows(tx, 'tags', [{ name: 'new' }]);
 * });
 * result; // => ok({ inserted: 1 })
 * ```
 */
export const transaction: transaction = (db, body, options) => {
  const database = sqliteDatabase('transaction', db);
  const backend = sqliteBackend(db);
  return runTransaction(database, body, options, (link) => backend.begin(link)) as never;
};
