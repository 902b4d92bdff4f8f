import Database from 'better-sqlite3';
import { beforeAll, describe } from 'vitest';
import { mariadb } from '../support/drivers/mysql.js';
import { POSTGRESQL_DRIVERS } from '../support/drivers/postgres-js.js';
import { handleOf, sqlite } from '../support/drivers/sqlite.js';
import { hasMariaDb } from '../support/servers/index.js';
import { closing, site } from '../support/helpers.js';
import { roundTrips, type Subject } from '../support/values/round-trips.js';
import { scratchFile } from '../support/values/routes.js';
import {
  CLOCK_TIMES,
  DAYS,
  MARIADB,
  POSTGRES,
  POSTGRES_TYPES,
  SQLITE,
} from '../support/values/samples.js';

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

describe('better-sqlite3, with exact', () => {
  const subject: Subject = {
    driver: sqlite({ syntax: '', duplicate: '' }),
    async open() {
      const path = scratchFile('values.db');
      const open = () => closing(handleOf(new Database(path)));
      const [from, to] = [open(), open()];
      to.db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = OFF');
      return [from, to];
    },
    shown: () => 'quote(v)',
  };
  roundTrips(subject, SQLITE, EXACT);
});
