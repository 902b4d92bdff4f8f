import { AsyncSeq, Seq } from '@seq/core';
import { AsyncErrSeq, ErrSeq, fatal } from '@seq/err';
import { err, ok } from 'neverthrow';
import { describe, expect, test } from 'vitest';
import { forever, gate, outline, probe, settled, turn } from '../support.js';

/** A callback whose calls the test settles one by one. */
function manual() {
  const calls: (ReturnType<typeof gate<any>> & { index: number; signal: AbortSignal })[] = [];
  const fn = (_: unknown, index: number, signal: AbortSignal): Promise<any> => {
    calls.push({ ...gate(), index, signal });
    return calls.at(-1)!.promise;
  };
  const answer = async (index: number, value: unknown) => {
    calls[index]!.open(value);
    await turn();
  };
  return { calls, fn, answer };
}

const numbers = (count: number) => probe(Seq.range(0, count));

describe.each([
  ['andThen', (value: unknown) => ok(value)],
  ['flatMap', (value: unknown) => [value]],
] as const)('%s with concurrency', (name, good) => {
  const start = (count: number, options: object) => {
    const [input, callback] = [numbers(count), manual()];
    return { ...input, ...callback, sequence: (input.async as any)[name](callback.fn, options) };
  };

  test('keeps the order, or with ordered: false does not', async () => {
    for (const ordered of [true, false]) {
      const { sequence, answer, calls } = start(3, { concurrency: 3, ordered });
      const run = outline(sequence);
      for (const index of [2, 0, 1]) await answer(index, good(index));
      expect(await run).toEqual(ordered ? [0, 1, 2] : [2, 0, 1]);
      expect(calls.map((call) => call.index)).toEqual([0, 1, 2]);
    }
  });

  test('holds a bounded number of results behind a slow one', async () => {
    const { sequence, answer, calls, seen } = start(100, { concurrency: 3 });
    void sequence.collect();
    expect(calls).toHaveLength(3);
    for (let index = 1; index < calls.length; index++) await answer(index, good(index));
    expect(seen.pulls).toBe(name === 'flatMap' ? 3 : 6);
  });

  test('starts nothing after an error, delivers what came before, aborts the rest and waits', async () => {
    const { sequence, answer, calls, seen } = start(100, { concurrency: 3 });
    const target: unknown[] = [];
    const run = sequence.into(target);
    await answer(1, err('x'));
    await answer(0, good('first'));
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([false, false, true]);
    expect([await settled(run), seen.closed]).toEqual([false, 0]);
    calls[2]!.fail('too late to matter');
    expect(await run).toEqual(err('x'));
    expect([target, calls.length, seen.closed]).toEqual([['first'], 3, 1]);
  });

  test('starts nothing while an error waits behind a slow one', async () => {
    const { sequence, answer, calls } = start(100, { concurrency: 3 });
    void sequence.collect();
    await answer(2, err('x'));
    await answer(0, good(0));
    expect(calls).toHaveLength(3);
  });

  test('starts nothing after an error that orThrow will throw, whatever follows that', async () => {
    const { sequence, answer, calls } = start(100, { concurrency: 3, ordered: name !== 'flatMap' });
    const run = AsyncErrSeq.fromValues(sequence.orThrow()).skipErrors().collect();
    const thrown = expect(run).rejects.toBe('x');
    await answer(1, err('x'));
    expect(calls).toHaveLength(3);
    for (const index of [0, 2]) await answer(index, good(index));
    await thrown;
  });

  test("stays full past the source's own record error, ahead of skipErrors", () => {
    const { fn, calls } = manual();
    const input: any = AsyncErrSeq.from([ok(0), err('x'), ok(1)]);
    void input[name](fn, { concurrency: 3 }).skipErrors().collect();
    expect(calls).toHaveLength(2);
  });

  test('starts again once the consumer has pulled past the error', async () => {
    const { sequence, answer, calls } = start(100, { concurrency: 2 });
    const recovery = gate<any>();
    void sequence.orElse(() => recovery.promise).collect();
    await answer(0, err('x'));
    expect(calls).toHaveLength(2);
    recovery.open(ok(0));
    await turn();
    expect(calls).toHaveLength(3);
  });

  test.each(['skipErrors', 'partition', 'results'])('stays full ahead of %s', async (goesOn) => {
    const { sequence, answer, calls } = start(100, { concurrency: 3, ordered: name !== 'flatMap' });
    const made = sequence[goesOn]();
    void made.collect?.();
    await answer(1, err('x'));
    expect(calls).toHaveLength(4);
    await answer(2, fatal('gone'));
    expect(calls).toHaveLength(4);
  });

  test("delivers unordered values before the source's own error", async () => {
    const { fn, answer } = manual();
    const target: unknown[] = [];
    const input: any = AsyncErrSeq.from([ok(0), ok(1), err('x'), ok(2)]);
    const run = input[name](fn, { concurrency: 9, ordered: false }).into(target);
    await answer(1, good(1));
    await answer(0, good(0));
    expect([await run, target]).toEqual([err('x'), [1, 0]]);
  });
});

test('a concurrent flatMap pauses for an error in an inner sequence, until it is passed', async () => {
  const { fn, answer, calls } = manual();
  const recovery = gate<any>();
  const inner = AsyncErrSeq.from([err('x')]).concat(AsyncErrSeq.of(0).map(forever));
  void numbers(9)
    .async.flatMap(fn, { concurrency: 2 })
    .orElse(() => recovery.promise)
    .collect();
  await answer(1, inner);
  await answer(0, [0]);
  expect(calls).toHaveLength(2);
  recovery.open(ok(0));
  await turn();
  expect(calls).toHaveLength(3);
});

test('closing aborts the callbacks of every step before it waits for any', async () => {
  const [upper, lower] = [manual(), manual()];
  const options = { concurrency: 2 };
  const pull = numbers(9).async.map(upper.fn, options).map(lower.fn, options).pull();
  void pull.next();
  await upper.answer(0, 0);
  void pull.stop();
  await turn();
  expect([upper.calls[1]!.signal.aborted, lower.calls[0]!.signal.aborted]).toEqual([true, true]);
});

test('closing waits for a handler of errors', async () => {
  const handled = gate();
  const pull = AsyncErrSeq.from([err('x')])
    .skipErrors(() => handled.promise)
    .pull();
  void pull.next();
  const stopped = pull.stop();
  expect(await settled(stopped)).toBe(false);
  handled.open();
  await stopped;
});

test('a callback may ask its own run for the next element', async () => {
  let second: unknown;
  const pull: any = AsyncSeq.of(1, 2)
    .tap((n) => void (n === 1 && (second = pull.next())))
    .pull();
  expect([await pull.next(), await second]).toMatchObject([{ value: 1 }, { value: 2 }]);
});

test('a synchronous throw counts as a rejection', async () => {
  const target: number[] = [];
  const fn = (n: number) => {
    if (n === 1) throw 'bug';
    return turn().then(() => n);
  };
  await expect(AsyncSeq.of(0, 1, 2).map(fn, { concurrency: 3 }).into(target)).rejects.toBe('bug');
  expect(target).toEqual([0]);
});

test('the pool and prefetch work on while the consumer is busy, within bounds', async () => {
  const [mapped, fetched] = [numbers(100), numbers(100)];
  await mapped.async.map(turn, { concurrency: 2 }).pull().next();
  await fetched.async.map(turn).prefetch(4).pull().next();
  for (let n = 0; n < 20; n++) await turn();
  expect([mapped.seen.pulls, fetched.seen.pulls]).toEqual([5, 5]);
});

test('a finished callback keeps its signal, and an unfinished inner sequence does not', async () => {
  const signals: AbortSignal[] = [];
  await AsyncSeq.of(1, 2)
    .flatMap((n, _, signal) => (signals.push(signal), new Set([n, n]).add(0)))
    .take(3)
    .collect();
  expect(signals.map((signal) => signal.aborted)).toEqual([false, true]);
  await AsyncSeq.of(1)
    .flatMap((n, _, signal) => (signals.push(signal), new Set([n])))
    .collect();
  expect(signals[2]!.aborted).toBe(false);
  const kept = await AsyncSeq.of(1, 2)
    .map(async (_n, _index, signal) => signal, { concurrency: 2 })
    .first();
  expect(kept!.aborted).toBe(false);
});

test.each([1, 2])('with concurrency %i, each call has a signal of its own', async (concurrency) => {
  const signals = AsyncSeq.of(1, 2, 3).map((_n, _index, signal) => signal, { concurrency });
  expect((await signals.toSet()).size).toBe(3);
});

test.each(['filter', 'andThen'])('%s passes a signal on the async types only', async (name) => {
  const calls: unknown[][] = [];
  const fn = (...args: unknown[]) => (calls.push(args), ok(true));
  for (const Type of [ErrSeq, AsyncErrSeq] as any[]) await Type.of(1)[name](fn).count();
  expect(calls).toStrictEqual([
    [1, 0],
    [1, 0, expect.any(AbortSignal)],
  ]);
});

test('a callback with rest parameters gets a signal too', async () => {
  const third = (...args: unknown[]) => args[2];
  for (const concurrency of [1, 2]) {
    expect(await AsyncSeq.of(1).map(third, { concurrency }).first()).toBeInstanceOf(AbortSignal);
  }
  expect(
    Seq.of(1)
      .map((...args) => args)
      .first(),
  ).toEqual([1, 0]);
});

describe('merge', () => {
  test('is fair to inputs that are always ready', async () => {
    const merged = AsyncSeq.merge(Seq.repeat('a'), Seq.repeat('b'), ['c']);
    expect(await merged.take(7).join('')).toBe('abcabab');
  });

  test('closes every input when one fails or the consumer leaves', async () => {
    for (const items of [[fatal('gone')], [1]]) {
      const [a, b] = [probe([]), probe(items)];
      const stuck = AsyncErrSeq.using(
        () => a.seen.opened++,
        () => ({ next: forever }),
        () => a.seen.closed++,
      );
      await AsyncErrSeq.merge(stuck, b.async).first();
      expect([a.seen.closed, b.seen.closed]).toEqual([1, 1]);
    }
  });

  test('of nothing is empty', async () => {
    expect(await AsyncSeq.merge().collect()).toEqual([]);
  });
});
