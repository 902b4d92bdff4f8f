import type { Database, Link } from '../../connection/link.js';
import { runImport } from '../../import/run.js';
import type { Backend } from './backend.js';
import type { TableName } from './options.js';
import { checkInsert } from './plan.js';
import { TableStore } from './table-store.js';

/** `insertRows` for any database. */
export function insertInto<L extends Link>(
  database: Database<L>,
  backend: Backend<L>,
  table: TableName,
  rows: unknown,
  options?: object,
): unknown {
  const plan = checkInsert(table, options);
  return runImport(rows, plan, new TableStore(database, backend, plan));
}
