/* Checks SQLite's deferred foreign keys without a commit, for a dry run. */
import { quote } from '../../stores/table/sql.js';
import type { SqliteLink } from './link.js';
import { select } from './schema.js';

/** The tables whose foreign keys may wait for the commit, each as its schema and its name. */
function deferringTables(link: SqliteLink): [schema: string, table: string][] {
  const isOn = (pragma: string): boolean => !!Number(select(link, `PRAGMA ${pragma}`)[0]?.[pragma]);
  if (!isOn('foreign_keys')) return [];
  const pattern = isOn('defer_foreign_keys') ? '%REFERENCES%' : '%DEFERRED%';
  return select(link, 'PRAGMA database_list').flatMap(({ name: schema }) =>
    select(
      link,
      `SELECT name FROM ${quote(String(schema))}.sqlite_master WHERE type = 'table' AND sql LIKE ?`,
      pattern,
    ).map(({ name }): [string, string] => [String(schema), String(name)]),
  );
}

function countViolations(link: SqliteLink): number {
  const sql = 'SELECT count(*) AS n FROM pragma_foreign_key_check(?, ?)';
  return deferringTables(link)
    .map(([schema, table]) => Number(select(link, sql, table, schema)[0]?.n))
    .reduce((sum, count) => sum + count, 0);
}

/**
 * Throws what a commit would for a deferred foreign key. SQLite cannot be asked that in advance, so
 * this counts the broken keys before and after running `undo`. A commit ignores the keys that were
 * broken before the transaction.
 */
export function checkDeferred(link: SqliteLink, undo: string): void {
  const broken = countViolations(link);
  if (!broken) return;
  link.run(undo);
  if (broken <= countViolations(link)) return;
  // Only better-sqlite3 has `pragma`, and a code for each failure.
  const code = 'pragma' in link.connection ? 'SQLITE_CONSTRAINT_FOREIGNKEY' : 'ERR_SQLITE_ERROR';
  throw Object.assign(new Error('FOREIGN KEY constraint failed'), { code });
}
