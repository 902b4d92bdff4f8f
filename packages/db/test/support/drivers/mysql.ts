import { insertRows, streamRows, transaction } from '@seq/db/mysql';
import mysql from 'mysql2/promise';
import { startMariaDb } from '../servers/index.js';
import type { Handle, ServerDriver } from './driver.js';

function handle(db: mysql.Pool | mysql.Connection): Handle {
  return { db, query: async (sql) => (await db.query(sql))[0] as any[], end: () => db.end() };
}

const listeners = (core: any) => core.listenerCount('error') + core.stream.listenerCount('finish');

export const mariadb: ServerDriver = {
  streamRows,
  insertRows,
  transaction,
  start: startMariaDb,
  pool: (uri, connectionLimit, settings) =>
    handle(mysql.createPool({ uri, connectionLimit, ...settings })),
  connect: async (uri, settings) => handle(await mysql.createConnection({ uri, ...settings })),
  load: ({ pool }) => ({
    lent: pool._allConnections.length - pool._freeConnections.length,
    waiting: pool._connectionQueue.length,
  }),
  size: ({ pool }) => pool.config.connectionLimit,
  listeners: (db) => listeners(db.connection ?? db.pool._allConnections.get(0)),
  borrow: async (pool) => {
    const connection = await pool.getConnection();
    return () => connection.release();
  },
  execute: (connection, sql) => connection.query(sql),
  quote: (name) => `\`${name.replaceAll('`', '``')}\``,
  series: (count) => `SELECT seq AS n FROM seq_1_to_${count}`,
  failingAt: (n) =>
    `SELECT (SELECT a.seq FROM seq_1_to_2 b WHERE b.seq = 1 OR a.seq = ${n}) AS n FROM seq_1_to_${n * 2} a`,
  echo: 'SELECT ? AS n',
  codes: { syntax: 'ER_PARSE_ERROR', duplicate: 'ER_DUP_ENTRY' },
  sleep: 'SELECT SLEEP(600) FROM seq_1_to_2',
  sessions: `SELECT id, command <> 'Sleep' AS busy, state = 'User sleep' AS sleeping
    FROM information_schema.processlist
    WHERE db = DATABASE() AND id <> CONNECTION_ID() AND command NOT IN ('Quit', 'Busy')`,
  kill: (id) => `KILL CONNECTION ${id}`,
  timeLimit: 'SET max_statement_time = 0.5',
};
