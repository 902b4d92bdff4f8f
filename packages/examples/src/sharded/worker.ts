// Imports shards from the queue until it is stopped. Start as many as you like, on any machine.
import { formatError } from '@seq/io';
import { Worker } from 'bullmq';
import { importShard } from './import-shard.js';
import { connection, pool, QUEUE, type ShardJob } from './services.js';

/** How long a worker may be silent before its shard goes to another. */
const leaseMs = Number(process.env.LEASE_MS ?? 10_000);

const worker = new Worker<ShardJob>(QUEUE, (job) => importShard(job.data), {
  connection,
  lockDuration: leaseMs,
  stalledInterval: leaseMs / 2,
  maxStalledCount: 10,
  // Long enough for the command that waits to see how each job ended.
  removeOnComplete: { age: 3600 },
});
worker.on('error', (error) => console.warn(formatError(error)));

// The first signal lets the current shard finish; a second one ends the process, which is safe too.
for (const name of ['SIGINT', 'SIGTERM']) {
  process.once(name, () => void worker.close().then(() => pool.end()));
}
