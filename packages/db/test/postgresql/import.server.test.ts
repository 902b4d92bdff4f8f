import { describe } from 'vitest';
import { POSTGRESQL_DRIVERS } from '../support/drivers/postgres-js.js';
import { hasPgBouncer, startPgBouncer } from '../support/servers/index.js';
import { keepingAbsentColumns } from '../support/suites/absent-columns.js';
import { sparseRows } from '../support/suites/missing.js';
import { postgresqlImport } from '../support/suites/postgresql-import.js';
import { rejecting } from '../support/suites/rejects.js';
import { site } from '../support/helpers.js';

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
