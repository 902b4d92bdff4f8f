import type { Readable } from 'node:stream';
import type { Connection } from 'mysql2';
import { hasMariaDb } from '../../../db/test/support/servers/installed.js';
import {
  BATCH,
  inBatches,
  serve,
  totalOf,
  totalOfEvents,
  valuesOf,
  type Order,
} from '../database/orders.js';
import { workloadsOf, type Loader } from '../database/workloads.js';
import type { Contender } from '../workload.js';

type Promised = ReturnType<Connection['promise']>;

async function connect(uri: string): Promise<Connection> {
  return (await import('mysql2')).default.createConnection({ uri });
}

function driverStream(read: (rows: Readable) => Promise<number>): Contender<string> {
  return async (address) => {
    const connection = await connect(address);
    return () => read(connection.query('SELECT * FROM orders').stream({ highWaterMark: BATCH }));
  };
}

function batches(
  send: (connection: Promised, head: string, batch: readonly Order[]) => Promise<unknown>,
): (address: string) => Promise<Loader> {
  return async (address) => {
    const connection = (await connect(address)).promise();
    return async (table, rows) => {
      const head = `INSERT INTO ${table} (id, customer, product, total) VALUES`;
      await connection.beginTransaction();
      const count = await inBatches(rows, (batch) => send(connection, head, batch));
      await connection.commit();
      return count;
    };
  };
}

const TUPLES = Array.from({ length: BATCH }, () => '(?,?,?,?)').join();

const workloads = workloadsOf({
  id: 'mysql',
  name: 'MariaDB',
  order: 55,
  start: (context) => serve('startMariaDb', context),
  async open(uri) {
    const { insertRows, streamRows } = await import('@seq/db/mysql');
    const pool = (await import('mysql2/promise')).default.createPool({ uri });
    return {
      run: (sql) => pool.query(sql),
      stream: (sql) => streamRows<Order>(pool, sql),
      insert: (table, rows) => insertRows(pool, table, rows),
      end: () => pool.end(),
    };
  },
  generated: (count) => `SELECT seq AS id, concat('customer ', seq % 9973) AS customer,
    concat('item ', seq % 997) AS product, seq % 4000 / 4e0 AS total FROM seq_1_to_${count}`,
  readers: {
    "mysql2's stream": driverStream(totalOfEvents),
    "mysql2's stream, for await": driverStream(totalOf),
  },
  readLimit: 1.1,
  loading: {
    loaders: {
      'hand-written batches': batches((connection, head, batch) =>
        connection.query(`${head} ?`, [batch.map((o) => [o.id, o.customer, o.product, o.total])]),
      ),
      'hand-written batches, prepared': batches((connection, head, batch) =>
        connection.execute(`${head} ${TUPLES}`, valuesOf(batch)),
      ),
    },
    truncate: 'TRUNCATE',
  },
});

export default hasMariaDb() ? workloads : [];
