// Imports a CSV file of orders into PostgreSQL, in one transaction. The lines that the reader, the
// schema or the database refuses go to one rejects file, each with its reason.
import { Channel, type Position } from '@seq/core';
import { insertRows } from '@seq/db/pg';
import { readCsv, writeCsv } from '@seq/io';
import pg from 'pg';
import { fail, usage } from './fail.js';
import { COLUMNS, Order } from './orders/order.js';

const [file, rejectsPath] = process.argv.slice(2);
const connectionString = process.env.DATABASE_URL;
if (!file || !rejectsPath || !connectionString) {
  usage('usage: DATABASE_URL=postgres://… csv-to-postgres FILE.csv REJECTS.csv');
}

const pool = new pg.Pool({ connectionString });
await pool.query(`CREATE TABLE IF NOT EXISTS orders (
  id BIGINT PRIMARY KEY, day DATE NOT NULL, product TEXT NOT NULL, total NUMERIC(10, 2) NOT NULL
)`);

const rejects = new Channel<{ line?: number; reason: string; text?: string }>(0);
const reject = ({ message }: { message: string }, at?: Position): Promise<boolean> =>
  rejects.send({ line: at?.line, reason: message, text: at?.raw });

// If the rejects cannot be saved, the import rolls back.
const saved = new AbortController();
const saving = writeCsv(rejectsPath, rejects, { columns: ['line', 'reason', 'text'] }).orTee(
  (error) => saved.abort(error),
);

const orders = readCsv(file, { columns: COLUMNS }).validate(Order).skipErrors(reject);
const imported = await insertRows(pool, 'orders', orders, {
  onRejected: (error) => reject(error, error.at),
  signal: saved.signal,
});
rejects.close();
await pool.end();

imported.match(({ inserted }) => console.log(`orders imported: ${inserted}`), fail);
await saving.match(({ written }) => console.log(`lines rejected: ${written}`), fail);
