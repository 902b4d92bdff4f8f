import { AsyncSeq, Seq } from '@seq/core';
import { AsyncErrSeq, ErrSeq, fatal } from '@seq/err';
import fc from 'fast-check';
import { err, ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { outline } from '../support.js';

/*
 * The model is an array of numbers and of the strings `error:…` and `fatal:…`. Each link gives
 * its real step, whose callbacks go through `cb`, and the same on such an array.
 */
type Item = number | string;
type Wrap = (fn: (...args: any[]) => unknown) => (...args: any[]) => unknown;
interface Link {
  name: string;
  real: (s: any, cb: Wrap, options?: object) => any;
  model: (items: Item[]) => Item[];
  errors?: true;
}

const isValue = (item: Item): item is number => typeof item === 'number';
const isFatal = (item: Item) => `${item}`.startsWith('fatal');
const cut = (items: Item[]) => items.slice(0, items.findIndex(isFatal) + 1 || undefined);
const total = (numbers: number[]) => numbers.reduce((a, b) => a * 3 + b, 0) % 101;

function each(items: Item[], fn: (n: number, index: number) => Item[]) {
  let index = 0;
  return items.flatMap((item) => (isValue(item) ? fn(item, index++) : [item]));
}
const before = (items: Item[], at: number) => (at < 0 ? items : items.slice(0, at));
const held = (items: Item[], arrange: (all: number[]) => number[]) => [
  ...items.filter((item) => !isValue(item)),
  ...arrange(items.filter(isValue)),
];

const LINKS: ((k: number) => Link)[] = [
  (k) => ({
    name: `map ${k}`,
    real: (s, cb, o) =>
      s.map(
        cb((n, i) => n + i * k),
        o,
      ),
    model: (a) => each(a, (n, i) => [n + i * k]),
  }),
  (k) => ({
    name: `filter ${k}`,
    real: (s, cb, o) =>
      s.filter(
        cb((n) => n % 4 !== k),
        o,
      ),
    model: (a) => each(a, (n) => (n % 4 !== k ? [n] : [])),
  }),
  (k) => ({
    name: `flatMap ${k}`,
    real: (s, cb, o) =>
      s.flatMap(
        cb((n, i) => (n % 2 ? Seq.repeat(i, k) : [n])),
        o,
      ),
    model: (a) => each(a, (n, i) => (n % 2 ? Array(k).fill(i) : [n])),
  }),
  (k) => ({
    name: `take ${k}`,
    real: (s) => s.take(k + 1),
    model: (a) =>
      before(
        a,
        a.findIndex((_, at) => a.slice(0, at).filter(isValue).length > k),
      ),
  }),
  (k) => ({
    name: `takeUntil ${k}`,
    real: (s, cb) => s.takeUntil(cb((n) => n === k)),
    model: (a) => before(a, a.indexOf(k)),
  }),
  (k) => ({
    name: `drop ${k}`,
    real: (s) => s.drop(k),
    model: (a) => each(a, (n, i) => (i < k ? [] : [n])),
  }),
  () => ({
    name: 'distinct',
    real: (s) => s.distinct(),
    model: (a) => a.filter((item, at) => !isValue(item) || a.indexOf(item) === at),
  }),
  (k) => ({
    name: `scan ${k}`,
    real: (s, cb) =>
      s.scan(
        cb((sum, n) => sum + n),
        k,
      ),
    model: (a) =>
      each(a, (_, i) => [
        a
          .filter(isValue)
          .slice(0, i + 1)
          .reduce((x, y) => x + y, k),
      ]),
  }),
  (k) => ({ name: `chunk ${k}`, real: (s) => s.chunk(k + 1).flatten(), model: (a) => a }),
  (k) => ({
    name: `window ${k}`,
    real: (s) => s.window(k + 1).map(total),
    model: (a) => each(a, (_, i) => (i < k ? [] : [total(a.filter(isValue).slice(i - k, i + 1))])),
  }),
  (k) => ({
    name: `around ${k}`,
    real: (s) => s.prepend(k).concat([k, 9]),
    model: (a) => [k, ...a, k, 9],
  }),
  () => ({
    name: 'cycle',
    real: (s) => s.cycle(2),
    model: (a) => (a.some(isValue) ? [...a, ...a] : a),
  }),
  () => ({
    name: 'sorted',
    real: (s) => s.sorted(),
    model: (a) => held(a, (all) => all.sort((x, y) => x - y)),
  }),
  () => ({
    name: 'reversed',
    real: (s) => s.reversed(),
    model: (a) => held(a, (all) => all.reverse()),
  }),
  () => ({
    name: 'zip',
    real: (s) => s.zip(Seq.range(0, Infinity)).map(total),
    model: (a) => a.map((item, at) => (isValue(item) ? total([item, at]) : item)),
  }),
  (k) => ({
    name: `buffer ${k}`,
    real: (s) => s.prefetch?.(k + 1).timeout(60_000) ?? s,
    model: (a) => a,
  }),
  (k) => ({
    name: `andThen ${k}`,
    real: (s, cb, o) =>
      s.andThen(
        cb((n) => (n === k + 7 ? fatal(n) : n % 5 === k ? err(n) : ok(n))),
        o,
      ),
    model: (a) => each(a, (n) => [n === k + 7 ? `fatal:${n}` : n % 5 === k ? `error:${n}` : n]),
    errors: true,
  }),
  () => ({
    name: 'skipErrors',
    real: (s, cb) => s.skipErrors(cb(() => 0)),
    model: (a) => a.filter((item) => isValue(item) || isFatal(item)),
    errors: true,
  }),
  (k) => ({
    name: `orElse ${k}`,
    real: (s, cb) => s.orElse(cb(() => ok(k))),
    model: (a) => a.map((item) => (isValue(item) || isFatal(item) ? item : k)),
    errors: true,
  }),
  () => ({
    name: 'mapErr',
    real: (s, cb) => s.mapErr(cb((e) => `${e}!`)),
    model: (a) => a.map((item) => (isValue(item) ? item : `${item}!`)),
    errors: true,
  }),
  (k) => ({
    name: `catchFatal ${k}`,
    real: (s, cb) => s.catchFatal(cb(() => [k])),
    model: (a) => a.map((item) => (isFatal(item) ? k : item)),
    errors: true,
  }),
];

const small = fc.nat(3);
const chains = fc.array(
  fc
    .tuple(fc.constantFrom(...LINKS), small)
    .map(([make, k]) => Object.assign(make(k), { [fc.toStringMethod]: () => make(k).name })),
  { maxLength: 6 },
);
const inputs = fc.array(
  fc.oneof(
    { weight: 12, arbitrary: fc.nat(9) },
    { weight: 3, arbitrary: fc.constant('error:e') },
    { weight: 1, arbitrary: fc.constant('fatal:f') },
  ),
  { maxLength: 10 },
) as fc.Arbitrary<Item[]>;

const asResult = (item: Item) => (isValue(item) ? ok(item) : isFatal(item) ? fatal('f') : err('e'));
const expected = (items: Item[], links: Link[]) =>
  links.reduce((a, link) => cut(link.model(a)), cut(items));
const build = (source: any, links: Link[], cb: Wrap, options?: object) =>
  links.reduce((s, link) => link.real(s, cb, options), source);
const direct: Wrap = (fn) => fn;
const promised: Wrap =
  (fn) =>
  async (...args) =>
    fn(...args);

test('random chains agree with the array model on all four types', async () => {
  await fc.assert(
    fc.asyncProperty(inputs, chains, async (items, links) => {
      const results = items.map(asResult);
      expect(outline(build(ErrSeq.from(results), links, direct))).toEqual(expected(items, links));
      expect(await outline(build(AsyncErrSeq.from(results), links, promised))).toEqual(
        expected(items, links),
      );

      const [values, plain] = [items.filter(isValue), links.filter((link) => !link.errors)];
      expect(build(Seq.from(values), plain, direct).collect()).toEqual(expected(values, plain));
      expect(await build(AsyncSeq.from(values), plain, promised).collect()).toEqual(
        expected(values, plain),
      );
    }),
    { seed: 1, numRuns: 1500 },
  );
});

/** A run in which the scheduler decides when each pull, callback and release finishes. */
function scheduled(scheduler: fc.Scheduler, items: Item[], links: Link[], concurrency: number) {
  const state = { open: 0, running: 0, most: 0, late: 0, over: false };
  const later = <T>(value: T) => scheduler.schedule(Promise.resolve(value));
  const cb: Wrap = (fn) => {
    let own = 0;
    return async (...args) => {
      if (state.over) state.late++;
      state.running++;
      state.most = Math.max(state.most, ++own);
      await later(0);
      state.running--;
      own--;
      return fn(...args);
    };
  };
  const source = AsyncErrSeq.using(
    () => later(state.open++),
    () => Seq.from(items).map(asResult).map(later),
    () => later(0).then(() => state.open--),
  );
  return { state, later, sequence: build(source, links, cb, { concurrency }) };
}

test('under any interleaving, concurrent chains give the same and leave nothing running', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      inputs,
      chains,
      fc.integer({ min: 1, max: 4 }),
      fc.boolean(),
      async (scheduler, items, links, concurrency, goesOn) => {
        const { state, sequence } = scheduled(scheduler, items, links, concurrency);
        const all = expected(items, links);
        if (goesOn) expect(await scheduler.waitFor(outline(sequence))).toEqual(all);
        else {
          const target: number[] = [];
          const result: any = await scheduler.waitFor(Promise.resolve(sequence.into(target)));
          const stop = all.findIndex((item) => !isValue(item));
          expect([target, result.isErr()]).toEqual([before(all, stop), stop >= 0]);
        }
        state.over = true;
        expect(state).toMatchObject({ open: 0, running: 0 });
        await scheduler.waitIdle();
        expect(state.late).toBe(0);
        expect(state.most).toBeLessThanOrEqual(concurrency);
      },
    ),
    { seed: 2, numRuns: 600 },
  );
});

test('an abort at any moment gives a prefix and then one fatal error, and closes all', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      inputs,
      chains,
      fc.nat(12),
      async (scheduler, items, links, delay) => {
        const { state, later, sequence } = scheduled(scheduler, items, links, 2);
        const controller = new AbortController();
        void (async () => {
          for (let n = 0; n < delay; n++) await later(0);
          controller.abort();
        })();
        const got = await scheduler.waitFor<Item[]>(
          outline(sequence.withSignal(controller.signal).tap(() => later(0))),
        );
        state.over = true;
        const all = expected(items, links);
        expect(got).toEqual(
          got.at(-1) === 'fatal:aborted' ? [...all.slice(0, got.length - 1), 'fatal:aborted'] : all,
        );
        await scheduler.waitIdle();
        expect(state).toMatchObject({ open: 0, late: 0 });
      },
    ),
    { seed: 3, numRuns: 600 },
  );
});

test('merge and unordered steps lose nothing, and merge keeps the order of each input', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.array(small, { maxLength: 4 }),
      async (scheduler, lengths) => {
        const later = <T>(value: T) => scheduler.schedule(Promise.resolve(value));
        const lists = lengths.map((length, list) =>
          Seq.range(list * 10, list * 10 + length).collect(),
        );
        const merged = AsyncSeq.merge(...lists.map((list) => AsyncSeq.from(list).map(later)));
        const got = await scheduler.waitFor(merged.collect());
        expect(lists.map((list) => got.filter((n) => list.includes(n)))).toEqual(lists);
        const options = { concurrency: 3, ordered: false };
        const mixed = merged.map(later, options).flatMap((n) => later([n]), options);
        expect(await scheduler.waitFor(mixed.sorted().collect())).toEqual(lists.flat());
      },
    ),
    { seed: 4, numRuns: 200 },
  );
});
