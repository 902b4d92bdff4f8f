import { beforeAll, describe } from 'vitest';
import { mariadb } from '../support/drivers/mysql.js';
import { POSTGRESQL_DRIVERS } from '../support/drivers/postgres-js.js';
import { hasMariaDb } from '../support/servers/index.js';
import { site } from '../support/helpers.js';
import { roundTrips, type Subject } from '../support/values/round-trips.js';
import { CLOCK_TIMES, DAYS, MARIADB, POSTGRES, POSTGRES_TYPES } from '../support/values/samples.js';

const EXACT = { exact: true };
const quoted = (texts: string[]) => texts.map((text) => `'${text}'`);

describe.each(POSTGRESQL_DRIVERS)('$name', ({ driver }) => {
  const server = site(driver);
  beforeAll(async () => void (await server.admin().query(POSTGRES_TYPES.join(';'))));
  const subject: Subject = {
    driver,
    open: async () => [server.pool(), server.pool()],
    shown: () => 'v::text',
  };
  describe('with exact', () => roundTrips(subject, POSTGRES, EXACT));
  describe('days and zoneless times, with default settings', () =>
    roundTrips(subject, { date: quoted(DAYS), day: quoted(DAYS), timestamp: quoted(CLOCK_TIMES) }));
});

describe.runIf(hasMariaDb())('mysql2', () => {
  const server = site(mariadb);
  const subject: Subject = {
    driver: mariadb,
    open: async () => [server.pool(), server.pool()],
    shown: (type) => `HEX(CAST(${type === 'FLOAT' ? 'CAST(v AS DOUBLE)' : 'v'} AS BINARY))`,
  };
  describe('with exact', () => roundTrips(subject, MARIADB, EXACT));
  describe('days and zoneless times, with default settings', () =>
    roundTrips(subject, {
      DATE: MARIADB.DATE!,
      DATETIME: MARIADB.DATETIME!,
      'DATETIME(6)': quoted(CLOCK_TIMES),
      'TIMESTAMP(6) NULL': quoted(CLOCK_TIMES),
    }));
});
