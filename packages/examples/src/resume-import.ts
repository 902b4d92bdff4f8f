// Imports a file of orders into SQLite. Kill it at any moment: run again, it goes on where it was.
import type { Checkpoint } from '@seq/core';
import { insertRows } from '@seq/db/sqlite';
import { formatError } from '@seq/io';
import Database from 'better-sqlite3';
import { err, ok } from 'neverthrow';
import { resolve } from 'node:path';
import { fail, usage } from './fail.js';
import { Order, ORDERS_TABLE } from './orders/order.js';
import { readOrders } from './orders/read-orders.js';

const [path, database] = process.argv.slice(2);
if (!path || !database) usage('usage: resume-import FILE DATABASE');
const file = resolve(path);

const db = new Database(database).exec(`
  PRAGMA journal_mode = WAL;
  ${ORDERS_TABLE};
  CREATE TABLE IF NOT EXISTS imports (file TEXT PRIMARY KEY, checkpoint TEXT NOT NULL);
  CREATE TABLE IF NOT EXISTS rejects (file TEXT, line INT, reason TEXT, raw TEXT, UNIQUE (file, line));
`);
db.prepare(`INSERT OR IGNORE INTO imports VALUES (?, 'null')`).run(file);
let stored = db
  .prepare('SELECT checkpoint FROM imports WHERE file = ?')
  .pluck()
  .get(file) as string;
const advance = db.prepare('UPDATE imports SET checkpoint = ? WHERE file = ? AND checkpoint = ?');
// The bad lines after the last checkpoint are met again after a restart, and stored only once.
const reject = db.prepare('INSERT OR IGNORE INTO rejects VALUES (?, ?, ?, ?)');

const orders = readOrders(file, {
  resumeFrom: JSON.parse(stored) as Checkpoint | null,
  // The file is finished, so a last line without a line end is whole and must not be read twice.
  lastLine: 'final',
})
  .validate(Order)
  .skipErrors((error, at) => reject.run(file, at?.line, formatError(error.message), at?.raw));

await insertRows(db, 'orders', orders, {
  // This runs in each batch's transaction: the rows and their checkpoint land together or not at all.
  saveCheckpoint(checkpoint) {
    const previous = stored;
    stored = JSON.stringify(checkpoint);
    const { changes } = advance.run(stored, file, previous);
    return changes ? ok() : err('another process is importing this file');
  },
}).match(({ inserted }) => console.log(`orders imported in this run: ${inserted}`), fail);
db.close();
