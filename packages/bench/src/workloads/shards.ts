import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Seq } from '@seq/core';
import { splitFile, writeJsonLines, type Shard } from '@seq/io';
import { workload } from '../workload.js';
import type { Tally } from './shards/worker.js';

const RECORDS = 2_000_000;
const WORKER = fileURLToPath(new URL('shards/worker.js', import.meta.url));

/** Starts one process for each shard. That takes time, which is counted. */
async function tally(path: string, shards: readonly (Shard | null)[]): Promise<Tally> {
  const run = async (shard: Shard | null): Promise<Tally> => {
    const args = [WORKER, JSON.stringify([path, shard])];
    return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout) as Tally;
  };
  const tallies = await Promise.all(shards.map(run));
  return tallies.reduce((a, b) => ({ bad: a.bad + b.bad, cents: a.cents + b.cents }));
}

export default workload<string>({
  id: 'shards',
  title: 'parse and validate 2M JSON lines in worker processes, splitting and start-up included',
  order: 70,
  records: RECORDS,
  rounds: 3,
  async prepare({ dir }) {
    const path = join(dir, 'shards.jsonl');
    const orders = Seq.range(1, RECORDS + 1).map((id) => ({
      id,
      day: `2024-03-${10 + (id % 20)}`,
      product: `item ${id % 997}`,
      cents: id % 1000 ? id % 9973 : 'n/a',
    }));
    (await writeJsonLines(path, orders))._unsafeUnwrap();
    return path;
  },
  contenders: {
    'one worker': (path) => () => tally(path, [null]),
    'two workers': (path) => async () => tally(path, (await splitFile(path, 2))._unsafeUnwrap()),
  },
  targets: [{ of: 'two workers', against: 'one worker' }],
});
