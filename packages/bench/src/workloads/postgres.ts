import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { BATCH, serve, totalOf, totalOfEvents, type Order } from '../database/orders.js';
import { poolOf } from '../database/postgres.js';
import { workloadsOf, type Subject } from '../database/workloads.js';
import { flatMemory, type Contender } from '../workload.js';

const SQL = 'SELECT * FROM orders';

/** Reads through pg-query-stream, in one of the two ways that a stream offers. */
function queryStream(read: (rows: Readable) => Promise<number>): Contender<string> {
  return async (address) => {
    const { default: QueryStream } = await import('pg-query-stream');
    const client = await (await poolOf(address)).connect();
    return () => read(client.query(new QueryStream(SQL, [], { batchSize: BATCH })));
  };
}

const postgres: Subject = {
  id: 'postgres',
  name: 'PostgreSQL',
  order: 50,
  start: (context) => serve('startPostgres', context),
  async open(address) {
    const [{ insertRows, streamRows }, pool] = [await import('@seq/db/pg'), await poolOf(address)];
    return {
      run: (sql) => pool.query(sql),
      stream: (sql) => streamRows<Order>(pool, sql),
      insert: (table, rows) => insertRows(pool, table, rows),
      end: () => pool.end(),
    };
  },
  generated: (
    count,
  ) => `SELECT id, 'customer ' || id % 9973 AS customer, 'item ' || id % 997 AS product,
    (id % 4000)::float8 / 4 AS total FROM (SELECT generate_series(1, ${count}) AS id) ids`,
  readers: {
    'pg-query-stream': queryStream(totalOfEvents),
    'pg-query-stream, for await': queryStream(totalOf),
    async 'all in memory'(address) {
      const pool = await poolOf(address);
      return async () =>
        (await pool.query<Order>(SQL)).rows.reduce((sum, row) => sum + row.total, 0);
    },
  },
  readPeers: ['pg-query-stream', 'pg-query-stream, for await'],
  readLimit: 1,
};

const exported = flatMemory<{ address: string; dir: string }>(
  {
    id: 'memory-postgres-export',
    title: 'PostgreSQL, 0.5M and 5M rows exported to a gzipped CSV',
    order: 53,
    prepare: async (context) => ({ address: await postgres.start(context), dir: context.dir }),
  },
  async ({ address, dir }, scale) => {
    const [{ writeCsv }, { stream }] = [await import('@seq/io'), await postgres.open(address)];
    const rows = stream(postgres.generated(500_000 * scale));
    return (await writeCsv(join(dir, 'export.csv.gz'), rows))._unsafeUnwrap();
  },
);

export default [...workloadsOf(postgres), exported];
