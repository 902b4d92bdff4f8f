import { insertRows, streamRows, transaction } from '@seq/db/postgres';
import version4 from 'postgres';
import version3 from 'postgres-old';
import type { Handle, ServerDriver } from './driver.js';
import { postgres } from './node-postgres.js';

export function handleOf(db: any, end: Handle['end']): Handle {
  return { db, query: async (text) => [...(await db.unsafe(text))], end };
}

/** The statements are those for pg. A connection is a reserved one. */
function driverOf(open: typeof version4): ServerDriver {
  const poolOf = (url: string, max: number, settings?: object) =>
    open(url, { max, onnotice() {}, ...settings });
  return {
    ...postgres,
    streamRows,
    insertRows,
    transaction,
    pool(url, size, settings) {
      const sql = poolOf(url, size, settings);
      return handleOf(sql, () => sql.end({ timeout: 0 }));
    },
    async connect(url, settings) {
      const sql = poolOf(url, 1, settings);
      const end = () => sql.end({ timeout: 0 });
      const reserved = await sql
        .reserve()
        .catch((error: unknown) => end().then(() => Promise.reject(error)));
      return handleOf(reserved, end);
    },
    load: ({ stats }) => stats && { lent: stats.leased, waiting: stats.waiting },
    size: (sql) => sql.options.max,
    // It has no events.
    listeners: () => 0,
    borrow: async (sql) => (await sql.reserve()).release,
    execute: (sql, text) => sql.unsafe(text),
  };
}

export const postgresJs = driverOf(version4);
/** Its pool does not tell its load, so `load` gives nothing. */
export const postgresJs3 = driverOf(version3 as unknown as typeof version4);

/** The drivers of PostgreSQL, for the tests that both must pass. */
export const POSTGRESQL_DRIVERS = [
  { name: 'pg', driver: postgres },
  { name: 'postgres.js', driver: postgresJs },
];

/** The same with postgres.js 3.4, for the tests in which its own ways can matter. */
export const ALL_POSTGRESQL_DRIVERS = [
  ...POSTGRESQL_DRIVERS,
  { name: 'postgres.js 3.4', driver: postgresJs3 },
];
