// Exports a PostgreSQL query to a CSV or JSON Lines file in flat memory, gzipped if its name ends in
// .gz. After an error or Ctrl-C the query is stopped on the server, and an older file stays whole.
import { streamRows } from '@seq/db/pg';
import { writeCsv, writeJsonLines } from '@seq/io';
import pg from 'pg';
import { fail, usage } from './fail.js';

const [sql, file, ...params] = process.argv.slice(2);
const connectionString = process.env.DATABASE_URL;
if (!sql || !file || !connectionString) {
  usage('usage: DATABASE_URL=postgres://… export-query SQL FILE [PARAMETER...]');
}

// As a Date, a day would move with the time zone and a timestamp would lose its microseconds.
const { DATE, TIMESTAMP, TIMESTAMPTZ } = pg.types.builtins;
for (const type of [DATE, TIMESTAMP, TIMESTAMPTZ]) pg.types.setTypeParser(type, (text) => text);

const interruption = new AbortController();
process.once('SIGINT', () => interruption.abort('Ctrl-C'));

const pool = new pg.Pool({ connectionString });
const rows = streamRows(pool, sql, params, { signal: interruption.signal });
const writing = /\.jsonl(\.gz)?$/.test(file) ? writeJsonLines(file, rows) : writeCsv(file, rows);
await writing.match(({ written }) => console.log(`rows exported: ${written}`), fail);
await pool.end();
