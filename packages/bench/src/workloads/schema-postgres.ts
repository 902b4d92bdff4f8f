import type { Pool, PoolClient } from 'pg';
import { copyFile, poolOf } from '../database/postgres.js';
import { serve } from '../database/orders.js';
import {
  lookUp,
  schemaImport,
  USUAL_WAY,
  usualWay,
  withSeq,
  type Run,
  type Way,
} from '../database/schema-imports.js';
import type { Workload } from '../workload.js';

async function connect(address: string): Promise<Run> {
  const client = await (await poolOf(address)).connect();
  return async (text, values = []) => (await client.query({ text, values, rowMode: 'array' })).rows;
}

type Open = Parameters<typeof withSeq>[0];

function on(handleOf: (pool: Pool) => Pool | Promise<PoolClient>): Open {
  return async (address) => {
    const [{ insertRows }, db] = [
      await import('@seq/db/pg'),
      await handleOf(await poolOf(address)),
    ];
    return (table, rows, options) => insertRows(db, table, rows, options);
  };
}

const inTransaction: Open = async (address) => {
  const [{ insertRows, transaction }, pool] = [await import('@seq/db/pg'), await poolOf(address)];
  return (table, rows, options) => transaction(pool, (tx) => insertRows(tx, table, rows, options));
};

const ways: Record<string, Way> = {
  seq: withSeq(on((pool) => pool)),
  client: withSeq(on((pool) => pool.connect())),
  transaction: withSeq(inTransaction),
  andThenBatch: withSeq(
    on((pool) => pool),
    lookUp,
  ),
  [USUAL_WAY]: usualWay(connect, (head, rows) => {
    let n = 0;
    const tuples = rows.map((row) => `(${row.map(() => `$${++n}`).join()})`);
    return [`${head} ${tuples.join()}`, rows.flat()];
  }),
  async COPY({ address, table, file }) {
    const copy = await copyFile(address);
    return () => copy(table, file);
  },
};

/** `pool` and `client` are the greatest ratios to `COPY`. A client cannot read while the server writes. */
function ofWidth(width: number, rows: number, limits: { pool: number; client: number }): Workload {
  return schemaImport({
    ...{ id: 'postgres', name: 'PostgreSQL', order: 44 + width / 1000, width, rows, connect, ways },
    start: (context) => serve('startPostgres', context),
    targets: [
      { against: 'COPY', atMost: limits.pool },
      { of: 'client', against: 'COPY', atMost: limits.client },
      { of: 'transaction', against: 'COPY', atMost: limits.client },
      { of: 'andThenBatch', against: 'seq', atMost: 1.25 },
    ],
  });
}

export default [
  ofWidth(6, 200_000, { pool: 1.5, client: 2.2 }),
  ofWidth(31, 50_000, { pool: 2.2, client: 2.8 }),
];
