// Pages through orders with Kysely, newest first. Many orders share a day, so the id completes the key.
import { Seq } from '@seq/core';
import { paginateByKey } from '@seq/db';
import { insertRows } from '@seq/db/sqlite';
import Database from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import { fail } from './fail.js';

interface Order {
  id: number;
  day: string;
  total: number;
}

type Key = [day: string, id: number];

const database = new Database(':memory:').exec(`
  CREATE TABLE orders (id INTEGER PRIMARY KEY, day TEXT NOT NULL, total REAL NOT NULL);
  CREATE INDEX newest ON orders (day, id);
`);
const db = new Kysely<{ orders: Order }>({ dialect: new SqliteDialect({ database }) });
const samples = Seq.range(1, 1001).map((id) => ({
  id,
  day: `2024-03-0${(id % 3) + 1}`,
  total: id,
}));

const orders = paginateByKey({
  fetch: (after: Key | undefined, limit) => {
    const page = db.selectFrom('orders').selectAll().orderBy('day', 'desc').orderBy('id', 'desc');
    const rest = after
      ? page.where((eb) => eb(eb.refTuple('day', 'id'), '<', eb.tuple(...after)))
      : page;
    return rest.limit(limit).execute();
  },
  key: ({ day, id }): Key => [day, id],
  pageSize: 100,
});

function printDay(day: Order[]): void {
  const total = Seq.from(day)
    .map((order) => order.total)
    .sum();
  console.log(`${String(day[0]?.day)}: ${day.length} orders, total ${total}`);
}

await insertRows(database, 'orders', samples)
  .andThen(() => orders.chunkBy(({ day }) => day).forEach(printDay))
  .mapErr(fail);
await db.destroy();
