import { refuse } from '@seq/core/engine';
import { ledgerOf } from '../../connection/ledger.js';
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
  const inDryRun = ledgerOf(database).transactions.some(({ dryRun }) => dryRun);
  const plan = checkInsert(table, options, inDryRun);
  if (
    database.lacksPartialIndexes &&
    typeof plan.onConflict === 'object' &&
    plan.onConflict.where
  ) {
    refuse(new TypeError(NO_WHERE));
  }
  return runImport(rows, plan, new TableStore(database, backend, plan));
}
