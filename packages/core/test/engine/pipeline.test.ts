/* `reduce` and the error handlers join the pipeline before them, and must act as steps of their own would. */
import { AsyncSeq, Seq } from '@seq/core';
import { AsyncErrSeq, ErrSeq } from '@seq/err';
import { err, ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { gate, outline, settled } from '../support.js';

test('reduce counts the values that reach it, with and without a seed', () => {
  const odd = Seq.of(1, 2, 3, 4, 5).filter((n) => n % 2 === 1);
  expect(odd.reduce((seen, _, index) => `${seen}${index}`, '')).toBe('012');
  expect(odd.reduce((total, _, index) => total * 10 + index)).toBe(112);
});

test('a promise is a state like any other on the sync types, and awaited on the async ones', async () => {
  const add = async (total: any, n: number) => (await total) + n;
  expect(await Seq.of(1, 2).reduce<unknown>(add, 0)).toBe(3);
  const states: unknown[] = [];
  const numbers = AsyncSeq.of(1, 2, 3).map(async (n) => n);
  expect(
    await numbers.reduce((total, n) => (states.push(total), n > 2 ? total + n : add(total, n)), 0),
  ).toBe(6);
  expect(states).toEqual([0, 1, 3]);
});

test('reduce pulls nothing while its reducer is pending, and passes on its rejection', async () => {
  const pending = gate<number>();
  const pulled: number[] = [];
  const run = AsyncSeq.of(1, 2)
    .tap((n) => pulled.push(n))
    .reduce(() => pending.promise, 0);
  expect([await settled(run), pulled]).toEqual([false, [1]]);
  pending.fail('bug');
  await expect(run).rejects.toBe('bug');
});

test("toError takes the throws of a source and of its batches, and no later step's", async () => {
  function* broken() {
    yield 2;
    throw 'cut';
  }
  const batches = AsyncErrSeq.fromBatches(() => [[1], broken()], String);
  expect(await outline(batches.map((n) => n * 2))).toEqual([2, 4, 'fatal:cut']);
  const bug = () => {
    throw 'bug';
  };
  await expect(batches.map(bug).count()).rejects.toBe('bug');
  await expect(batches.reduce(bug, 0)).rejects.toBe('bug');
});

test('a handler after flatten sees the errors before it, and none after it', () => {
  const handled = ErrSeq.from([ok([1, 2]), err('before'), ok([3])])
    .flatten()
    .orElse(() => ok(0));
  expect(outline(handled.andThen((n) => (n === 2 ? err('after') : ok(n))))).toEqual([
    1,
    'error:after',
    0,
    3,
  ]);
});
