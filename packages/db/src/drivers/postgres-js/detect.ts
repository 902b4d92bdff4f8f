import type { Sql } from './api.js';
import { checkSql } from './internals.js';
import { VERSION_3 } from './version-3.js';
import { VERSION_4 } from './version-4.js';
import type { Version } from './version.js';

/**
 * Tells which major version of postgres.js `sql` is from. Throws for a release that cannot be used.
 */
export function versionOf(sql: Sql): Version {
  return checkSql(sql) === 3 ? VERSION_3 : VERSION_4;
}
