import type { Sql } from './api.js';
import { checkSql } from './internals.js';
import { VERSION_3 } from './version-3.js';
import { VERSION_4 } from './version-4.js';
import type { Version } from './version.js';

/** Throws for a release of postgres.js that cannot be used. */
export function versionOf(sql: Sql): Version {
  return checkSql(sql) === 3 ? VERSION_3 : VERSION_4;
}
