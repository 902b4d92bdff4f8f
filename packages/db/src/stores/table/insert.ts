import { refuse } from '@seq/core/engine';
import type { Database, Link } from '../../connection/link.js';
import { runImport } from '../../import/run.js';
import type { Backend } from './backend.js';
import type { TableName } from './options.js';
import { checkInsert } from './plan.js';
import { TableStore } from './table-store.js';

const NO_WHERE =
  'insertRows onConflict where: MySQL has no partial index, and takes a conflict on any unique key: leave where out';

/** `insertRows` for any database. */
export function insertInto<L extends Link>(
  database: Database<L>,
  backend: Backend<L>,
  table: TableName,
  rows: unknown,
  options?: object,
): unknown {
  const plan = checkInsert(table, options);
  if (
    database.lacksPartialIndexes &&
    typeof plan.onConflict === 'object' &&
    plan.onConflict.where
  ) {
    refuse(new TypeError(NO_WHERE));
  }
  return runImport(rows, plan, new TableStore(database, backend, plan));
}
