import Database from 'better-sqlite3';
import { writeFileSync } from 'node:fs';

/**
 * Writes orders with the ids 1 to `count`, every 97th of them bad, and gives what an import must
 * end with. In a CSV file every tenth product has a line break in it.
 */
export function writeOrders(path: string, count: number, finalLineEnd = true) {
  const csv = path.endsWith('.csv');
  const rows = csv ? ['id,day,product,total'] : [];
  const goodIds: number[] = [];
  const badLines: number[] = [];
  for (let id = 1, line = rows.length + 1; id <= count; id++) {
    const product = id % 10 ? 'maté' : 'tea,\nloose';
    const total = id % 97 ? id % 500 : -1;
    const day = '2024-03-14';
    rows.push(
      csv ? `${id},${day},"${product}",${total}` : JSON.stringify({ id, day, product, total }),
    );
    if (total < 0) badLines.push(line);
    else goodIds.push(id);
    line += rows.at(-1)!.split('\n').length;
  }
  writeFileSync(path, rows.join('\n') + (finalLineEnd ? '\n' : ''));
  return { goodIds, badLines };
}

/** The first column of a query on a SQLite file. */
export function column(database: string, sql: string): unknown[] {
  const db = new Database(database);
  try {
    return db.prepare(sql).pluck().all();
  } finally {
    db.close();
  }
}

export function idsIn(database: string): unknown[] {
  return column(database, 'SELECT id FROM orders ORDER BY id');
}
