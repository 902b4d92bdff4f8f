// Imports a CSV file of orders into PostgreSQL, in one transaction. The lines that the reader, the
// schema or the database refuses go to one file, to be mended and imported, and their reasons to another.
import { insertRows } from '@seq/db/pg';
import { readCsv, rejectsFile } from '@seq/io';
import pg from 'pg';
import { fail, usage } from './fail.js';
import { KEYED_ORDERS_TABLE, Order } from './orders/order.js';

const [file, rejects, report] = process.argv.slice(2);
const connectionString = process.env.DATABASE_URL;
if (!file || !rejects || !connectionString) {
  usage('usage: DATABASE_URL=postgres://… csv-to-postgres FILE.csv REJECTS.csv [REPORT.csv]');
}

const pool = new pg.Pool({ connectionString });
await pool.query(KEYED_ORDERS_TABLE);

await insertRows(pool, 'orders', readCsv(file, { schema: Order }), {
  rejects: rejectsFile(rejects, { report }),
}).match(({ inserted, rejected }) => {
  console.log(`orders imported: ${inserted}\nlines rejected: ${rejected}`);
}, fail);
await pool.end();
