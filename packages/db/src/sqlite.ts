import { create, flavorOf, withSignal } from '@seq/core/engine';
import { ErrSeq, type ErrorLimit } from '@seq/err';
import type { ResultAsync } from 'neverthrow';
import { sqliteBackend } from './drivers/sqlite/insert.js';
import { sqliteDatabase, type SqliteDatabase, type SqliteHandle } from './drivers/sqlite/link.js';
import { sqliteRows } from './drivers/sqlite/rows.js';
import type { ErrorOf, InputError, RowInput, RowOf } from './import/options.js';
import { insertInto } from './stores/table/insert.js';
import type { ImportResult, RejectOptions } from './stores/table/options.js';
import { checkQuery } from './read/query.js';
import type { InsertError, InsertOptions, StreamError, StreamOptions, TableName } from './types.js';

export type * from './types.js';
export type { SqliteDatabase, SqliteHandle };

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
export function insertRows<
  Handle extends SqliteHandle,
  Rows extends RowInput,
  Handled = never,
  Saved = never,
  Kept = never,
  Limit extends ErrorLimit = never,
>(
  db: SqliteDatabase<Handle>,
  table: TableName,
  rows: Rows,
  options: RejectOptions<Rows, Handle, Handled, Saved, Kept, Limit>,
): ImportResult<Rows, Handled, Saved, Kept, Limit>;
/** Without `rejects`, the input's first record error ends the import. */
export function insertRows<
  Handle extends SqliteHandle,
  Rows extends RowInput,
  Handled = never,
  Saved = never,
>(
  db: SqliteDatabase<Handle>,
  table: TableName,
  rows: Rows,
  options?: InsertOptions<RowOf<Rows>, Handle, Handled, Saved>,
): ResultAsync<
  { inserted: number },
  InsertError | InputError<Rows> | ErrorOf<Awaited<Handled | Saved>>
>;
export function insertRows(
  db: SqliteDatabase,
  table: TableName,
  rows: unknown,
  options?: object,
): unknown {
  return insertInto(sqliteDatabase('insertRows', db), sqliteBackend(db), table, rows, options);
}
