import { insertRows, streamRows } from '@seq/db/sqlite';
import { doubleQuote, type Driver, type Handle } from './driver.js';

export function handleOf(db: any): Handle {
  return {
    db,
    query: async (sql) => (/^SELECT/.test(sql) ? db.prepare(sql).all() : (db.exec(sql), [])),
    end: async () => db.close(),
  };
}

const upTo = (count: number) =>
  `WITH RECURSIVE s(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM s WHERE n < ${count})`;

export function sqlite(codes: Driver['codes']): Driver {
  return {
    streamRows,
    insertRows,
    execute: (db, sql) => db.exec(sql),
    quote: doubleQuote,
    series: (count) => `${upTo(count)} SELECT n FROM s`,
    failingAt: (n) => `${upTo(n * 2)} SELECT iif(n = ${n}, json('{' || n), n) AS n FROM s`,
    echo: 'SELECT ? AS n',
    codes,
  };
}
