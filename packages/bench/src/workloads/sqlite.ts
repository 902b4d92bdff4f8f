import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { BATCH, inBatches, valuesOf, type Order } from '../database/orders.js';
import { workloadsOf, type Loader } from '../database/workloads.js';

async function connect(path: string): Promise<Database> {
  const { default: Sqlite } = await import('better-sqlite3');
  return new Sqlite(path).exec('PRAGMA synchronous = OFF');
}

function insertSql(table: string, rows: number): string {
  const tuples = Array.from({ length: rows }, () => '(?,?,?,?)').join();
  return `INSERT INTO ${table} (id, customer, product, total) VALUES ${tuples}`;
}

async function rowByRow(path: string): Promise<Loader> {
  const db = await connect(path);
  return db.transaction((table: string, rows: readonly Order[]) => {
    const insert = db.prepare(insertSql(table, 1));
    for (const { id, customer, product, total } of rows) insert.run(id, customer, product, total);
    return rows.length;
  });
}

async function batches(path: string): Promise<Loader> {
  const db = await connect(path);
  return async (table, rows) => {
    const insert = db.exec('BEGIN').prepare(insertSql(table, BATCH));
    const count = await inBatches(rows, (batch) => insert.run(...valuesOf(batch)));
    db.exec('COMMIT');
    return count;
  };
}

export default workloadsOf({
  id: 'sqlite',
  name: 'SQLite',
  order: 60,
  start: ({ dir }) => join(dir, `${randomUUID()}.db`),
  async open(path) {
    const [{ insertRows, streamRows }, db] = [await import('@seq/db/sqlite'), await connect(path)];
    return {
      run: (sql) => db.exec(sql),
      stream: (sql) => streamRows<Order>(db, sql),
      insert: (table, rows) => insertRows(db, table, rows),
      end: () => db.close(),
    };
  },
  generated: (
    count,
  ) => `WITH RECURSIVE ids(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM ids LIMIT ${count})
    SELECT id, 'customer ' || (id % 9973) AS customer, 'item ' || (id % 997) AS product,
      id % 4000 / 4.0 AS total FROM ids`,
  readers: {
    async "better-sqlite3's iterator"(path) {
      const db = await connect(path);
      return () => {
        let total = 0;
        for (const row of db.prepare<[], Order>('SELECT * FROM orders').iterate())
          total += row.total;
        return total;
      };
    },
  },
  readLimit: 1.1,
  loading: {
    loaders: { 'hand-written batches': batches, 'row by row': rowByRow },
    truncate: 'DELETE FROM',
  },
});
