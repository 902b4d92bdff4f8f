import { insertRows, streamRows, transaction } from '@seq/db/pg';
import pg from 'pg';
import { startPostgres } from '../servers/index.js';
import { doubleQuote, type Handle, type ServerDriver } from './driver.js';

function handle(db: pg.Pool | pg.Client): Handle {
  // An older pool's `end` settles before its clients have closed, so they may see the server stop.
  const end = () => ((db as pg.Pool).on('error', () => {}), db.end());
  return { db, query: async (sql) => (await db.query(sql)).rows, end };
}

const listeners = (client: any) =>
  client.listenerCount('error') + client.connection.listenerCount('readyForQuery');

export const postgres: ServerDriver = {
  streamRows,
  insertRows,
  transaction,
  start: startPostgres,
  pool: (url, max, settings) => handle(new pg.Pool({ connectionString: url, max, ...settings })),
  connect: async (url, settings) => {
    const client = new pg.Client({ connectionString: url, ...settings });
    await client.connect();
    return handle(client);
  },
  load: (pool) => ({ lent: pool.totalCount - pool.idleCount, waiting: pool.waitingCount }),
  size: (pool) => pool.options.max,
  listeners: (db) => (db._clients ?? [db]).reduce((n: number, c: any) => n + listeners(c), 0),
  borrow: async (pool) => (await pool.connect()).release,
  execute: (client, sql) => client.query(sql),
  quote: doubleQuote,
  series: (count) => `SELECT generate_series(1, ${count}) AS n`,
  failingAt: (n) => `SELECT n + 0 / (${n} - n) AS n FROM generate_series(1, ${n * 2}) n`,
  echo: 'SELECT $1::text AS n',
  codes: { syntax: '42601', duplicate: '23505' },
  sleep: 'SELECT pg_sleep(600)',
  sessions: `SELECT pid AS id, state <> 'idle' AS busy, wait_event = 'PgSleep' AS sleeping
    FROM pg_stat_activity
    WHERE datname = current_database() AND pid <> pg_backend_pid() AND backend_type = 'client backend'`,
  kill: (id) => `SELECT pg_terminate_backend(${id})`,
  timeLimit: 'SET statement_timeout = 500',
};
