import Database from 'libsql'; // The API of better-sqlite3, with nothing to compile.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { KEYED_ORDERS_TABLE } from './order.js';

export type OrdersDatabase = Database.Database;

function temporaryPath(): string {
  const folder = mkdtempSync(join(tmpdir(), 'seq-orders-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return join(folder, 'orders.db');
}

/** Memory stays flat whatever the table's size: libsql would keep a nameless database, and a sort, in it. */
export function openDatabase(path: string | undefined): OrdersDatabase {
  const db = new Database(path || temporaryPath(), { timeout: 5000 });
  db.exec(`PRAGMA temp_store = FILE; ${KEYED_ORDERS_TABLE}`);
  return db;
}
