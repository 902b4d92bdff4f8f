import { describe } from 'vitest';
import { POSTGRESQL_DRIVERS } from './drivers/postgres.js';
import { hasPgBouncer, startPgBouncer } from './servers/index.js';
import { keepingAbsentColumns } from './suites/absent-columns.js';
import { sparseRows } from './suites/missing.js';
import { postgresqlImport } from './suites/postgresql-import.js';
import { rejecting } from './suites/rejects.js';
import { site } from './suites/support.js';

describe.each(POSTGRESQL_DRIVERS)('$name', ({ driver }) => {
  describe('directly', () => {
    const server = site(driver);
    rejecting(driver, server.pool);
    keepingAbsentColumns(driver, server.pool);
    sparseRows(driver, server.connection, 'bytea');
    postgresqlImport(driver, server);
  });

  describe.runIf(hasPgBouncer())('through PgBouncer in transaction mode', () => {
    const pooled = { ...driver, start: startPgBouncer };
    postgresqlImport(pooled, site(pooled));
  });
});
