import { describe, expect, test } from 'vitest';
import { withSettings } from '../support/drivers/driver.js';
import { mariadb } from '../support/drivers/mysql.js';
import { POSTGRESQL_DRIVERS } from '../support/drivers/postgres-js.js';
import { certificate, hasMariaDb, startMariaDb, startPostgres } from '../support/servers/index.js';
import { cancelling } from '../support/suites/cancelling.js';
import { inserting } from '../support/suites/inserting.js';
import { reading } from '../support/suites/reading.js';
import { site } from '../support/helpers.js';

describe.each([
  ...POSTGRESQL_DRIVERS.map(({ name, driver }) => ({ name, plain: driver, start: startPostgres })),
  ...(hasMariaDb() ? [{ name: 'mysql2', plain: mariadb, start: startMariaDb }] : []),
])('$name over TLS', ({ plain, start }) => {
  const driver = withSettings({ ...plain, start: () => start({ tls: true }) }, () => ({
    ssl: { ca: certificate().cert },
  }));
  const server = site(driver);

  test('the server takes nothing else', async () => {
    await expect(plain.connect(server.url())).rejects.toThrow(/encryption|secure|denied/);
  });

  reading(driver, server.pool);
  inserting(driver, server.pool);
  cancelling(driver, server, server.connection);
});
