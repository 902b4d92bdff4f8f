import Database from 'better-sqlite3';
import { describe } from 'vitest';
import { handleOf, sqlite } from '../support/drivers/sqlite.js';
import { closing } from '../support/helpers.js';
import { roundTrips, type Subject } from '../support/values/round-trips.js';
import { scratchFile } from '../support/values/routes.js';
import { SQLITE } from '../support/values/samples.js';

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
  roundTrips(subject, SQLITE, { exact: true });
});
