// Imports a file of orders into SQLite, names each bad line, and streams the totals back.
import { insertRows, streamRows } from '@seq/db/sqlite';
import { formatError, saveRejects } from '@seq/io';
import { fail } from './fail.js';
import { commandLine } from './orders/command-line.js';
import { Order } from './orders/order.js';

const { records, rejectsPath, db, report } = commandLine();

const orders = records // From readJsonLines or readCsv.
  .validate(Order) // A zod schema.
  .pipe(saveRejects(rejectsPath, (error, at) => report.badLine(formatError(error, at))));

const totals = streamRows<{ product: string; count: number; total: number }>(
  db,
  'SELECT product, count(*) AS count, sum(total) AS total FROM orders GROUP BY product',
);

await insertRows(db, 'orders', orders) // Every good row, or none after a fatal error.
  .map(({ inserted }) => report.imported(inserted))
  .andThen(() => totals.forEach(report.total))
  .mapErr(fail);
db.close();
