import { insertRows, streamRows, transaction } from '@seq/db/postgres';
import open, { type Sql } from 'postgres';
import type { Handle, ServerDriver } from './driver.js';
import { postgres } from './pg.js';

export function handleOf(db: any, end: Handle['end']): Handle {
  return { db, query: async (text) => [...(await db.unsafe(text))], end };
}

function poolOf(url: string, max: number, settings?: object): Sql {
  return open(url, { max, onnotice() {}, ...settings });
}

/** The statements are those for pg. A connection is a reserved one. */
export const postgresJs: ServerDriver = {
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
  load: ({ stats }) => ({ lent: stats.leased, waiting: stats.waiting }),
  size: (sql) => sql.options.max,
  // It has no events.
  listeners: () => 0,
  borrow: async (sql) => (await sql.reserve()).release,
  execute: (sql, text) => sql.unsafe(text),
};

/** The drivers of PostgreSQL, for the tests that both must pass. */
export const POSTGRESQL_DRIVERS = [
  { name: 'pg', driver: postgres },
  { name: 'postgres.js', driver: postgresJs },
];
