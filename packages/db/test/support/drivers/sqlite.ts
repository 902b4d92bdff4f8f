import { createRequire } from 'node:module';
import { insertRows, streamRows, transaction } from '@seq/db/sqlite';
import Database from 'better-sqlite3';
import { doubleQuote, type Driver, type Handle } from './driver.js';

/** `node:sqlite` refuses an integer that a number cannot hold, so such a one comes as a bigint. */
function all(statement: any): any[] {
  statement.setReadBigInts?.(true);
  const narrow = (value: unknown) =>
    typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;
  return statement
    .all()
    .map((row: object) => Object.fromEntries(Object.entries(row).map(([k, v]) => [k, narrow(v)])));
}

export function handleOf(db: any): Handle {
  return {
    db,
    query: async (sql) => (/^SELECT/.test(sql) ? all(db.prepare(sql)) : (db.exec(sql), [])),
    end: async () => db.close(),
  };
}

const upTo = (count: number) =>
  `WITH RECURSIVE s(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM s WHERE n < ${count})`;

export function sqlite(codes: Driver['codes']): Driver {
  return {
    streamRows,
    insertRows,
    transaction,
    execute: (db, sql) => db.exec(sql),
    quote: doubleQuote,
    series: (count) => `${upTo(count)} SELECT n FROM s`,
    failingAt: (n) => `${upTo(n * 2)} SELECT iif(n = ${n}, json('{' || n), n) AS n FROM s`,
    echo: 'SELECT ? AS n',
    codes,
  };
}

function builtIn(): any {
  try {
    return createRequire(import.meta.url)('node:sqlite').DatabaseSync;
  } catch {
    return undefined;
  }
}

/** Each driver that this Node has. */
export const SQLITES = [
  {
    name: 'better-sqlite3',
    Sqlite: Database,
    codes: { syntax: 'SQLITE_ERROR', duplicate: 'SQLITE_CONSTRAINT_PRIMARYKEY' },
  },
  {
    name: 'node:sqlite',
    Sqlite: builtIn(),
    codes: { syntax: 'ERR_SQLITE_ERROR', duplicate: 'ERR_SQLITE_ERROR' },
  },
].filter(({ Sqlite }) => Sqlite);
