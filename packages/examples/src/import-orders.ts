// Imports a file of orders into SQLite, names each bad line, and streams the totals back.
import { insertRows, streamRows } from '@seq/db/sqlite';
import { rejectsFile } from '@seq/io';
import { fail } from './fail.js';
import { commandLine } from './orders/command-line.js';
import { Order } from './orders/order.js';

const { records, rejectsPath, db, report } = commandLine(); // From readJsonLines or readCsv.

const rejects = rejectsFile(rejectsPath, { onReject: report.badLine });
const totals = streamRows<{ product: string; count: number; total: number }>(
  db,
  'SELECT product, count(*) AS count, sum(total) AS total FROM orders GROUP BY product',
);

await insertRows(db, 'orders', records.validate(Order), { rejects }) // All good rows, or none.
  .map(report.imported)
  .andThen(() => totals.forEach(report.total))
  .mapErr(fail);
db.close();
