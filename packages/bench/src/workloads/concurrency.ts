import { Readable } from 'node:stream';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { AsyncSeq, Seq } from '@seq/core';
import { AsyncErrSeq, fatal } from '@seq/err';
import { ok } from 'neverthrow';
import type { Item, Steps } from '../chain/chain.js';
import { oneByOne, seasoned, whole } from '../chain/contender.js';
import { flatMemory, workload, type Contender } from '../workload.js';

const RECORDS = 100_000;
const concurrency = 16;

type Mapper = (
  all: Item[],
  fn: (item: Item) => Promise<number>,
  add: Steps['add'],
) => Promise<unknown>;

function mapping(load: () => Mapper | Promise<Mapper>): Contender<undefined> {
  return seasoned(RECORDS, whole, async () => {
    const map = await load();
    return (all, { total, add }: Steps) => map(all, (item) => Promise.resolve(total(item)), add);
  });
}

const JOBS = Seq.range(0, 1000).collect();

/** One job in fifty takes fifty times as long. */
const job = (n: number): Promise<void> => setTimeout(n % 50 ? 1 : 50);

const INNERS = 20_000;

/** Inner sequences that each wait a turn for their one value, `open` of them at a time. */
function wide(open: number): Contender<undefined> {
  return () => () =>
    Seq.range(0, INNERS)
      .toAsync()
      .flatMap((n) => setImmediate([n]), { concurrency: open, ordered: false })
      .sum();
}

export default [
  workload({
    id: 'concurrent',
    title: 'ordered map, concurrency 16',
    order: 14,
    records: RECORDS,
    contenders: {
      seq: mapping(
        () => (all, fn, add) => AsyncSeq.from(all).map(fn, { concurrency }).reduce(add, 0),
      ),
      'p-map': mapping(async () => {
        const { default: pMap } = await import('p-map');
        return async (all, fn, add) => (await pMap(all, fn, { concurrency })).reduce(add, 0);
      }),
      'Node Readable': mapping(
        () => (all, fn, add) => Readable.from(all).map(fn, { concurrency }).reduce(add, 0),
      ),
      Effect: mapping(async () => {
        const { Effect, Stream } = await import('effect');
        return (all, fn, add) =>
          Stream.fromIterable(all).pipe(
            Stream.mapEffect((item) => Effect.promise(() => fn(item)), { concurrency }),
            Stream.runFold(() => 0, add),
            Effect.runPromise,
          );
      }),
    },
    peers: ['p-map', 'Node Readable', 'Effect'],
    targets: [{ against: 'best peer', atMost: 0.5 }],
  }),
  workload({
    id: 'concurrent-uneven',
    title: '`forEach` over uneven jobs, concurrency 10',
    order: 14.1,
    records: JOBS.length,
    rounds: 5,
    contenders: {
      seq: () => () => AsyncSeq.from(JOBS).forEach(job, { concurrency: 10 }),
      async 'p-map'() {
        const { default: pMap } = await import('p-map');
        return () => pMap(JOBS, job, { concurrency: 10 }).then(() => undefined);
      },
    },
    targets: [{ against: 'p-map', atMost: 1.1 }],
  }),
  workload({
    id: 'concurrent-wide',
    title: '`flatMap` with many inner sequences open',
    order: 14.2,
    records: INNERS,
    rounds: 5,
    contenders: { '4,000 open': wide(4000), '400 open': wide(400) },
    targets: [{ of: '4,000 open', against: '400 open', atMost: 3 }],
  }),
  flatMemory(
    { id: 'memory-reconnect', title: '0.3M and 3M reconnects by `catchFatal`', order: 17 },
    async (_, scale) => {
      const connection = AsyncErrSeq.from([ok(1), fatal('lost')]);
      const live = (): AsyncErrSeq<number> => connection.catchFatal(live);
      const count = await live()
        .take(300_000 * scale)
        .count();
      if (count.unwrapOr(0) !== 300_000 * scale) throw new Error('the run ended early');
    },
  ),
  flatMemory(
    {
      id: 'memory-async',
      title: '0.5M and 5M through merge, timeout, withSignal and a concurrent map',
      order: 16,
    },
    async (_, scale) => {
      const half = (): AsyncSeq<number> => AsyncSeq.from(oneByOne(Seq.range(0, 250_000 * scale)));
      const count = await AsyncSeq.merge(half(), half())
        .timeout(60_000)
        .withSignal(new AbortController().signal)
        .map((n) => Promise.resolve(n), { concurrency })
        .count();
      if (count !== 500_000 * scale) throw new Error(`only ${count} elements came through`);
    },
  ),
];
