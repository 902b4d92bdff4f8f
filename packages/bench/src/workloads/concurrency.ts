import { Readable } from 'node:stream';
import { AsyncSeq, Seq } from '@seq/core';
import { add, type Item, type Steps } from '../chain/chain.js';
import { oneByOne, seasoned, whole } from '../chain/contender.js';
import { flatMemory, workload, type Contender } from '../workload.js';

const RECORDS = 100_000;
const concurrency = 16;

type Mapper = (all: Item[], fn: (item: Item) => Promise<number>) => Promise<unknown>;

function mapping(load: () => Mapper | Promise<Mapper>): Contender<undefined> {
  return seasoned(RECORDS, whole, async () => {
    const map = await load();
    return (all, { total }: Steps) => map(all, (item) => Promise.resolve(total(item)));
  });
}

export default [
  workload({
    id: 'concurrent',
    title: 'ordered map, concurrency 16',
    order: 14,
    records: RECORDS,
    contenders: {
      seq: mapping(() => (all, fn) => AsyncSeq.from(all).map(fn, { concurrency }).sum()),
      'p-map': mapping(async () => {
        const { default: pMap } = await import('p-map');
        return async (all, fn) => (await pMap(all, fn, { concurrency })).reduce(add, 0);
      }),
      'Node Readable': mapping(
        () => (all, fn) => Readable.from(all).map(fn, { concurrency }).reduce(add, 0),
      ),
      Effect: mapping(async () => {
        const { Effect, Stream } = await import('effect');
        return (all, fn) =>
          Stream.fromIterable(all).pipe(
            Stream.mapEffect((item) => Effect.promise(() => fn(item)), { concurrency }),
            Stream.runSum,
            Effect.runPromise,
          );
      }),
    },
    peers: ['p-map', 'Node Readable', 'Effect'],
    targets: [{ against: 'best peer', atMost: 0.5 }],
  }),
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
