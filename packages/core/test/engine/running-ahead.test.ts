import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { AsyncSeq, Seq } from '@seq/core';
import { create, WAIT, END, type Source } from '@seq/core/engine';
import { AsyncErrSeq } from '@seq/err';
import { err, ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { gate, probe, settled, turn } from '../support.js';

const numbers = (count: number) => AsyncErrSeq.fromValues(Seq.range(0, count));

/** Waits until `count` has stood still for some turns. */
async function atRest(count: () => number) {
  for (let last = -1; last !== count(); await turn().then(turn)) last = count();
  return count();
}

test('forEach keeps its pool full while one job is slow', async () => {
  const slow = gate();
  let [done, running, peak] = [0, 0, 0];
  const job = async (n: number) => {
    peak = Math.max(peak, ++running);
    await (n ? undefined : slow.promise);
    [done, running] = [done + 1, running - 1];
  };
  const run = numbers(500).forEach(job, { concurrency: 10 });
  expect([await atRest(() => done), peak, await settled(run)]).toEqual([499, 10, false]);
  slow.open();
  expect(await run).toEqual(ok(undefined));
});

test.each([
  [err('slow'), 'slow'],
  [ok(), 'fast'],
])(
  'forEach starts nothing after an error, and returns the first in input order',
  async (late, first) => {
    const slow = gate<unknown>();
    let calls = 0;
    const job = async (n: number) => (
      calls++,
      n === 0 ? slow.promise : n === 100 ? err('fast') : n
    );
    const run = numbers(500).forEach(job, { concurrency: 2 });
    expect(await atRest(() => calls)).toBe(101);
    slow.open(late);
    expect(await run).toEqual(err(first));
  },
);

test.each<[string, (n: number) => unknown]>([
  ['map', (n) => n],
  ['filter', () => true],
  ['andThen', ok],
  ['flatMap', (n) => [n]],
])('%s runs `buffer` results ahead of a slow one, and keeps the order', async (name, answer) => {
  for (const buffer of [0, 20, Infinity]) {
    const slow = gate();
    let calls = 0;
    const fn = async (n: number) => (calls++, n || (await slow.promise), answer(n));
    const run = (numbers(100) as any)[name](fn, { concurrency: 3, buffer }).collect();
    expect(await atRest(() => calls)).toBe(Math.min(3 + buffer, 100));
    slow.open();
    expect(await run).toEqual(await numbers(100).collect());
  }
});

test('buffer lets each inner sequence of flatMap run further ahead', async () => {
  const { async, seen } = probe(Seq.range(0, 100));
  const pull = AsyncErrSeq.of<any>([0], async)
    .flatMap((s) => s, { concurrency: 2, buffer: 40 })
    .pull();
  await pull.next();
  expect(await atRest(() => seen.pulls)).toBe(40);
  await pull.stop();
});

test('a bad buffer is refused', () => {
  expect(() => numbers(1).map(String, { buffer: -1 })).toThrow(
    'map buffer: expected a whole number',
  );
});

test.each(['merge', 'ordered', 'unordered'])(
  '%s does not pull the sequences that wait',
  async (how) => {
    const count = 1000;
    let pulls = 0;
    const finishers: (() => void)[] = [];
    const waiting: Source = (scope) => {
      let answer = WAIT;
      finishers.push(() => ((answer = END), scope.wakeSoon()));
      return { next: () => (pulls++, answer) };
    };
    const inners = Seq.repeat(create<AsyncSeq<never>>(AsyncSeq, waiting), count).collect();
    const options = { concurrency: count, ordered: how === 'ordered' };
    const joined =
      how === 'merge'
        ? AsyncSeq.merge(...inners)
        : AsyncSeq.from(inners).flatMap((s) => s, options);
    const run = joined.count();
    await atRest(() => finishers.length);
    for (const finish of finishers.toReversed()) await Promise.resolve(finish());
    expect(await run).toBe(0);
    expect(pulls).toBeLessThan(10 * count);
  },
);

test('a worker that has gone idle does not keep the later elements alive', async () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  let early: WeakRef<object> | undefined;
  // Only the first calls wait, so one worker then does all. The slow consumer keeps the queue full.
  const rows = numbers(500).map((n) => (n < 4 ? Promise.resolve({ n }) : { n }), {
    concurrency: 4,
  });
  const kept = rows.tap(turn).filterMap((row) => {
    if (row.n === 100) early = new WeakRef(row);
    return row.n === 400 ? (collectGarbage(), [early!.deref()]) : undefined;
  });
  expect(await kept.first()).toEqual(ok([undefined]));
});
