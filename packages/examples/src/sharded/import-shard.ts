import type { Checkpoint, Position } from '@seq/core';
import { insertRows } from '@seq/db/pg';
import { formatError } from '@seq/io';
import { err, ok } from 'neverthrow';
import type pg from 'pg';
import { Order } from '../orders/order.js';
import { readOrders, type Problem } from '../orders/read-orders.js';
import { pool, type ShardJob } from './services.js';

const LOAD = 'SELECT checkpoint FROM shards WHERE import_id = $1 AND shard = $2';
const ADVANCE =
  'UPDATE shards SET checkpoint = $4 WHERE import_id = $1 AND shard = $2 AND checkpoint = $3';
// The bad lines after the last checkpoint are met again after a restart, and stored only once.
const REJECT = 'INSERT INTO rejects VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING';

/** Imports what is left of a shard. It throws on failure, so that the queue tries again. */
export async function importShard({ importId, file, shard }: ShardJob): Promise<void> {
  const key = [importId, shard.index];
  const { rows } = await pool.query<{ checkpoint: string }>(LOAD, key);
  let stored = rows[0]?.checkpoint ?? 'null';
  const resumeFrom = JSON.parse(stored) as Checkpoint | null;
  console.log(`shard ${shard.index}: ${resumeFrom ? 'resumed' : 'started'}`);

  const reject = (db: pg.Pool | pg.ClientBase, error: Problem, at?: Position): Promise<unknown> => {
    // PostgreSQL's text cannot hold NUL.
    const raw = at?.raw?.replaceAll('\0', '\\u0000');
    return db.query(REJECT, [importId, at?.line, formatError(error.message), raw]);
  };

  const orders = readOrders(file, { shard, resumeFrom })
    .validate(Order)
    .skipErrors((error, at) => reject(pool, error, at));

  const result = await insertRows(pool, 'orders', orders, {
    onRejected: (error, _, client) => reject(client, error, error.at),
    // A worker that was only slow may still be on this shard. Of the two that insert the same
    // batch, one finds the checkpoint moved and rolls back.
    async saveCheckpoint(checkpoint, client) {
      const previous = stored;
      stored = JSON.stringify(checkpoint);
      const { rowCount } = await client.query(ADVANCE, [...key, previous, stored]);
      return rowCount ? ok() : err('another worker is ahead');
    },
  });
  const outcome = `shard ${shard.index}: ${result.match(() => 'done', formatError)}`;
  console.log(outcome);
  if (result.isErr()) throw new Error(outcome);
}
