// Splits a file of orders, queues the shards, waits for the workers, and reports the rejects.
import { streamRows } from '@seq/db/pg';
import { splitFile, writeCsv, type Shard } from '@seq/io';
import { Queue, QueueEvents } from 'bullmq';
import { ResultAsync } from 'neverthrow';
import { randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import { fail, usage } from '../fail.js';
import { COLUMNS, ORDERS_TABLE } from '../orders/order.js';
import { isCsv } from '../orders/read-orders.js';
import { connection, pool, QUEUE, type ShardJob } from './services.js';

const [path, report, count = '8'] = process.argv.slice(2);
if (!path || !report || !/^[1-9]\d*$/.test(count)) usage('usage: split FILE REPORT.csv [SHARDS]');
const file = resolve(path);
if (resolve(report) === file) usage('the report would replace the input: give it another path');
const importId = randomUUID();

const TABLES = `${ORDERS_TABLE};
  CREATE TABLE IF NOT EXISTS shards (
    import_id UUID, shard INT, checkpoint TEXT NOT NULL DEFAULT 'null', PRIMARY KEY (import_id, shard)
  );
  CREATE TABLE IF NOT EXISTS rejects (
    import_id UUID, line BIGINT, reason TEXT, raw TEXT, PRIMARY KEY (import_id, line)
  )`;

async function distribute(shards: readonly Shard[]): Promise<void> {
  await pool.query(TABLES);
  const register = 'INSERT INTO shards (import_id, shard) SELECT $1, unnest($2::int[])';
  await pool.query(register, [importId, shards.map((shard) => shard.index)]);

  const queue = new Queue<ShardJob>(QUEUE, { connection });
  const events = new QueueEvents(QUEUE, { connection });
  try {
    await events.waitUntilReady();
    // Each job that is waited for adds a listener to both.
    for (const emitter of [queue, events]) emitter.setMaxListeners(0);
    const opts = { attempts: 10, backoff: { type: 'exponential', delay: 100 } };
    const jobs = await queue.addBulk(
      shards.map((shard) => ({ name: 'import', data: { importId, file, shard }, opts })),
    );
    console.log(`shards queued: ${jobs.length}`);
    await Promise.all(jobs.map((job) => job.waitUntilFinished(events)));
  } finally {
    await Promise.all([queue.close(), events.close()]);
  }
}

const rejects = streamRows(
  pool,
  'SELECT line, reason, raw FROM rejects WHERE import_id = $1 ORDER BY line',
  [importId],
);

await splitFile(file, Number(count), isCsv(file) ? { format: 'csv', columns: COLUMNS } : {})
  .andThen((shards) => ResultAsync.fromPromise(distribute(shards), (error) => error))
  .andThen(() => writeCsv(report, rejects, { columns: ['line', 'reason', 'raw'] }))
  .match(({ written }) => console.log(`rejects in ${report}: ${written}`), fail);
await pool.end();
