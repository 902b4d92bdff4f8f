import { describe } from 'vitest';
import { mariadb } from '../../support/drivers/mysql.js';
import { postgres } from '../../support/drivers/node-postgres.js';
import { postgresJs } from '../../support/drivers/postgres-js.js';
import { hasMariaDb } from '../../support/servers/index.js';
import { closing, site } from '../../support/helpers.js';
import { storingValues } from '../../support/suites/storing-values.js';

describe('PostgreSQL', () => {
  const server = site(postgres);
  const types = { json: 'jsonb', bytes: 'bytea', instant: 'timestamptz' };
  describe('pg', () => storingValues(postgres, server.pool, types));
  describe('postgres.js', () =>
    storingValues(postgresJs, () => closing(postgresJs.pool(server.url(), 1)), types));
});

describe.runIf(hasMariaDb())('mysql2', () => {
  storingValues(mariadb, site(mariadb).pool, { json: 'JSON', bytes: 'BLOB', instant: 'DATETIME' });
});
