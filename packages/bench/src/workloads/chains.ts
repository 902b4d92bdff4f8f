import { Readable } from 'node:stream';
import { Seq } from '@seq/core';
import { AsyncErrSeq, ErrSeq } from '@seq/err';
import { STEPS, type Item } from '../chain/chain.js';
import { oneByOne, seasoned, whole, type Chain } from '../chain/contender.js';
import * as chain from '../chain/libraries.js';
import { workload, type Contender, type Workload } from '../workload.js';

type Loaders<Input> = Record<string, () => Chain<Input> | Promise<Chain<Input>>>;

/** A workload in which all but seq and the hand loop are peers. */
function race<Input>(
  about: Pick<Workload, 'id' | 'title' | 'order' | 'node' | 'rounds'> & { records: number },
  atMost: number,
  shape: (all: Item[]) => Input,
  loaders: Loaders<Input>,
): Workload {
  const contenders: Record<string, Contender<undefined>> = {};
  for (const [name, load] of Object.entries(loaders)) {
    contenders[name] = seasoned(about.records, shape, load);
  }
  const peers = Object.keys(loaders).filter((name) => name !== 'seq' && name !== 'hand loop');
  return workload({ ...about, contenders, peers, targets: [{ against: 'best peer', atMost }] });
}

/** The hand loop names its callbacks, so that it is the floor. It has no other chains. */
function sumByHand(all: readonly Item[]): number {
  let sum = 0;
  for (const item of all) if (STEPS.keep(STEPS.checkOrThrow(item))) sum += STEPS.total(item);
  return sum;
}

const sync: Loaders<Item[]> = {
  seq:
    () =>
    (all, ...rest) =>
      chain.seq(ErrSeq.fromValues(all), ...rest),
  'hand loop': () => sumByHand,
  async iterare() {
    const { iterate } = await import('iterare');
    return (all, ...rest) => chain.methods(iterate(all), ...rest);
  },
  'iter-ops': chain.iterOps,
  async RxJS() {
    const [{ from }, run] = [await import('rxjs'), await chain.rxjs()];
    return (all, ...rest) => run(from(all), ...rest);
  },
  'array methods': () => chain.methods,
  async Effect() {
    const [{ Stream }, run] = [await import('effect'), await chain.effect()];
    return (all, ...rest) => run(Stream.fromIterable(all, { chunkSize: 4096 }), ...rest);
  },
};

function inPages(all: Item[]): Item[][] {
  return Array.from({ length: all.length / 1000 }, (_, n) => all.slice(n * 1000, (n + 1) * 1000));
}

/** For the libraries that have nothing faster than a generator to take pages apart. */
async function* unpaged(pages: Item[][]): AsyncGenerator<Item> {
  for await (const page of oneByOne(pages)) for (const item of page) yield item;
}

const paged: Loaders<Item[][]> = {
  seq:
    () =>
    (pages, ...rest) =>
      chain.asyncSeq(AsyncErrSeq.fromBatches(oneByOne(pages), String), ...rest),
  'hand loop': () => async (pages) => {
    let sum = 0;
    for await (const page of oneByOne(pages)) sum += sumByHand(page);
    return sum;
  },
  async Effect() {
    const [{ Stream }, run] = [await import('effect'), await chain.effect()];
    return (pages, ...rest) => {
      const full = oneByOne(pages as [Item, ...Item[]][]);
      return run(Stream.flattenArray(Stream.fromAsyncIterable(full, String)), ...rest);
    };
  },
  async RxJS() {
    const [{ from, mergeAll }, run] = [await import('rxjs'), await chain.rxjs()];
    return (pages, ...rest) => run(from(oneByOne(pages)).pipe(mergeAll()), ...rest);
  },
  async 'iter-ops'() {
    const [{ pipe, spread }, run] = [await import('iter-ops'), await chain.iterOps()];
    return (pages, ...rest) => run(pipe(oneByOne(pages), spread()), ...rest);
  },
  async anabranch() {
    const run = await chain.anabranch();
    return (pages, ...rest) => run(unpaged(pages), ...rest);
  },
  'Node Readable':
    () =>
    (pages, ...rest) =>
      chain.methods(Readable.from(unpaged(pages)), ...rest),
  async IxJS() {
    const run = await chain.ix();
    return (pages, ...rest) => run(unpaged(pages), ...rest);
  },
};

const single: Loaders<Item[]> = {
  seq:
    () =>
    (all, ...rest) =>
      chain.asyncSeq(AsyncErrSeq.fromValues(oneByOne(all), String), ...rest),
  'hand loop': () => async (all) => {
    let sum = 0;
    for await (const item of oneByOne(all)) {
      if (STEPS.keep(STEPS.checkOrThrow(item))) sum += STEPS.total(item);
    }
    return sum;
  },
  async RxJS() {
    const [{ from }, run] = [await import('rxjs'), await chain.rxjs()];
    return (all, ...rest) => run(from(oneByOne(all)), ...rest);
  },
  async 'iter-ops'() {
    const run = await chain.iterOps();
    return (all, ...rest) => run(oneByOne(all), ...rest);
  },
  async Effect() {
    const [{ Stream }, run] = [await import('effect'), await chain.effect()];
    return (all, ...rest) => run(Stream.fromAsyncIterable(oneByOne(all), String), ...rest);
  },
  async anabranch() {
    const run = await chain.anabranch();
    return (all, ...rest) => run(oneByOne(all), ...rest);
  },
};

const loop: Loaders<Item[]> = {
  seq:
    () =>
    (all, ...rest) =>
      chain.loop(Seq.from(all), ...rest),
  'hand loop': () => (all) => {
    let sum = 0;
    for (const item of all) if (STEPS.keep(item)) sum += STEPS.total(item);
    return sum;
  },
  async iterare() {
    const { iterate } = await import('iterare');
    return (all, ...rest) => chain.loop(iterate(all), ...rest);
  },
};

const TIMES = 100_000;

/** Builds and runs a chain over ten elements, many times. */
function short(run: Chain<Item[]>): Contender<undefined> {
  return seasoned(10, whole, () => (all, steps, variant) => {
    let last;
    for (let n = variant ? 1 : TIMES; n > 0; n--) last = run(all, steps, variant);
    return last;
  });
}

export default [
  race({ id: 'sync', title: 'sync, an array of 1M', order: 10, records: 1e6 }, 0.85, whole, sync),
  race(
    { id: 'sync-24', title: 'the same on Node 24', order: 11, records: 1e6, node: 24 },
    0.85,
    whole,
    {
      ...sync,
      'iterator helpers':
        () =>
        (all, ...rest) =>
          chain.methods(all.values(), ...rest),
    },
  ),
  race(
    { id: 'paged', title: 'async, pages of 1,000', order: 12, records: 1e6 },
    0.85,
    inPages,
    paged,
  ),
  race(
    { id: 'single', title: 'async generator, one at a time', order: 13, records: 200_000 },
    1,
    whole,
    single,
  ),
  race(
    { id: 'loop', title: '`for…of` over `filter` and `map`', order: 11.5, records: 1e6 },
    1.2,
    whole,
    loop,
  ),
  workload({
    id: 'short',
    title: 'a whole chain over ten elements',
    order: 15,
    records: TIMES,
    contenders: {
      seq: short((all, ...rest) => chain.seq(ErrSeq.fromValues(all), ...rest)),
      'array methods': short(chain.methods),
    },
    targets: [{ against: 'array methods' }],
  }),
];
