import { describe, expect, test } from 'vitest';
import { POSTGRESQL_DRIVERS, postgresJs3 } from '../support/drivers/postgres-js.js';
import { hasPgBouncer, startPgBouncer } from '../support/servers/index.js';
import { cancelling } from '../support/suites/cancelling.js';
import { copying, EVERY_COPY, inserting, sharing } from '../support/suites/inserting.js';
import { reading } from '../support/suites/reading.js';
import { site } from '../support/helpers.js';

describe.runIf(hasPgBouncer())('through PgBouncer in transaction mode', () => {
  describe.each(POSTGRESQL_DRIVERS)('$name', ({ driver: plain }) => {
    const driver = { ...plain, start: startPgBouncer };
    const server = site(driver);

    test("one client's transactions run in different sessions", async () => {
      const [one, other] = [await server.connection(), await server.connection()];
      for (const sql of ['BEGIN', 'COMMIT']) for (const { query } of [one, other]) await query(sql);
      const session = async () => (await one.query('SELECT pg_backend_pid() AS id'))[0].id;
      expect(await session()).not.toBe(await session());
    });

    describe('a pool of one', () => {
      reading(driver, server.pool);
      inserting(driver, server.pool);
      copying(driver, server.pool, EVERY_COPY);
      cancelling(driver, server, server.pool);
    });

    describe('a connection', () => {
      reading(driver, server.connection);
      sharing(driver, server.connection);
      cancelling(driver, server, server.connection);
    });
  });

  describe('postgres.js 3.4', () => {
    const driver = { ...postgresJs3, start: startPgBouncer };
    const server = site(driver);
    copying(driver, () => server.pool(2), EVERY_COPY);
    sharing(driver, server.connection);
    cancelling(driver, server, server.pool);
  });
});
