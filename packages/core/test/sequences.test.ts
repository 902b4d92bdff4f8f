import { AsyncSeq, Seq } from '@seq/core';
import { describe, expect, test, vi } from 'vitest';

const tracked = <T>(log: string[], name: string, values: T[]) =>
  Seq.using(
    () => log.push(`open ${name}`),
    () => values,
    () => log.push(`close ${name}`),
  );

describe('depth', () => {
  const DEEP = 100_000;

  test('of append, prepend and concat costs no stack', () => {
    let [left, right] = [Seq.empty<number>(), Seq.empty<number>()];
    for (let n = 0; n < DEEP; n++) {
      left = n % 2 ? left.append(n) : left.concat([n]);
      right = n % 2 ? right.prepend(n) : Seq.of(n).concat(right);
    }
    expect(left.equals(Seq.range(0, DEEP))).toBe(true);
    expect(right.equals(Seq.range(DEEP - 1, -1, -1))).toBe(true);
  });

  test('of a tree costs no stack', () => {
    const children = (n: number) => (n < DEEP ? new Set([n + 1]) : undefined);
    expect(Seq.preorder(1, children).equals(Seq.range(1, DEEP + 1))).toBe(true);
    expect(Seq.postorder(1, children).equals(Seq.range(DEEP, 0, -1))).toBe(true);
    expect(Seq.postorder(1, children).first()).toBe(DEEP);
  });
});

describe('closing', () => {
  test('goes from the inner sequence to the outer, and then to finally', () => {
    const log: string[] = [];
    tracked(log, 'outer', [1])
      .flatMap(() => tracked(log, 'inner', [1, 2]))
      .finally(() => log.push('finally'))
      .first();
    expect(log).toEqual(['open outer', 'open inner', 'close inner', 'close outer', 'finally']);
  });

  test.each<[string, (s: Seq<number>) => Seq<unknown>]>([
    ['take', (s) => s.take(1)],
    ['takeWhile', (s) => s.takeWhile((n) => n < 2)],
    ['zip', (s) => s.zip([0])],
  ])('of what %s has done with comes before later work', (_, step) => {
    const log: string[] = [];
    step(tracked(log, 'a', [1, 2, 3]))
      .chunk(9)
      .forEach(() => log.push('batch'));
    expect(log).toEqual(['open a', 'close a', 'batch']);
  });

  test('of one part of a concat comes before the next opens', () => {
    const log: string[] = [];
    tracked(log, 'a', [1])
      .concat(tracked(log, 'b', [2]), tracked(log, 'c', [3]))
      .take(2)
      .count();
    expect(log).toEqual(['open a', 'close a', 'open b', 'close b']);
  });

  test('reaches every open level of a tree', () => {
    const log: string[] = [];
    Seq.preorder(0, (n) => tracked(log, `${n}`, [n + 1]))
      .take(3)
      .count();
    expect(log).toEqual(['open 0', 'open 1', 'close 1', 'close 0']);
  });

  test('gives return() only to an iterator that has not ended', async () => {
    for (const Type of [Seq, AsyncSeq] as any[]) {
      const close = vi.fn(() => ({}));
      const iterable = {
        [Symbol.iterator]: () => Object.assign([1, 2].values(), { return: close }),
      };
      await Type.from(iterable).count();
      expect(close).toHaveBeenCalledTimes(0);
      await Type.from(iterable).first();
      expect(close).toHaveBeenCalledTimes(1);
    }
  });
});

describe('a second run', () => {
  function* two() {
    yield* [1, 2];
  }

  test('starts afresh', () => {
    const chain = Seq.from(two)
      .distinct()
      .scan((a, b) => a + b)
      .dropWhile((n) => n < 2)
      .chunk(2)
      .take(1);
    expect([chain.collect(), chain.collect()]).toEqual([[[3]], [[3]]]);
  });

  test('over a generator object throws, wherever that is used', () => {
    const shared = two();
    for (const once of [Seq.from(two()), Seq.of(0).zip(two()), Seq.of(0).flatMap(() => shared)]) {
      once.count();
      expect(() => once.count()).toThrow(/cannot run again: pass a function/);
    }
  });
});

describe('pull', () => {
  test('peeks, stops twice and is disposable', () => {
    const log: string[] = [];
    {
      using pull = tracked(log, 'a', [1, 2]).pull();
      expect(
        [pull.peek(), pull.peek(), pull.next(), pull.peek()].map((step) => step.value),
      ).toEqual([1, 1, 1, 2]);
    }
    const pull = tracked(log, 'b', [1, 2]).pull();
    pull.peek();
    pull.stop();
    pull.stop();
    expect([pull.next().done, log]).toEqual([true, ['open a', 'close a', 'open b', 'close b']]);
  });

  test('when async, answers overlapping calls in order, and stop ends a pending one', async () => {
    const done = vi.fn();
    const stuck = { next: () => new Promise<never>(() => {}) };
    await using pull = AsyncSeq.of(1, 2)
      .map(async (n) => n)
      .concat(stuck)
      .finally(done)
      .pull();
    const steps = [pull.peek(), pull.next(), pull.next(), pull.next()];
    await steps[2];
    await Promise.all([pull.stop(), pull.stop()]);
    expect((await Promise.all(steps)).map((step) => step.value)).toEqual([1, 1, 2, undefined]);
    expect(done).toHaveBeenCalledTimes(1);
  });

  test('over a Map that changes skips deleted keys and visits every other once', () => {
    const SIZE = 1_000_000;
    const map = Seq.range(0, SIZE).enumerate().toMap();
    const visits = new Uint8Array(SIZE * 2);
    const pull = Seq.entries(map).pull();
    for (let step = pull.next(); !step.done; step = pull.next()) {
      const [key] = step.value;
      visits[key]!++;
      if (key < SIZE && key % 10 === 0) map.set(key + SIZE, 0).delete(key + 1);
    }
    const wanted = (key: number) => Number(key < SIZE ? key % 10 !== 1 : key % 10 === 0);
    expect(visits.findIndex((count, key) => count !== wanted(key))).toBe(-1);
  });
});

test('cycle of an empty sequence ends', () => {
  expect(Seq.empty().cycle().collect()).toEqual([]);
});

test('the natural order is stable, numeric, and puts the unordered last', () => {
  expect(Seq.of(undefined, NaN, 10, null, 9, -1).sorted().collect()).toEqual([
    -1,
    9,
    10,
    NaN,
    null,
    undefined,
  ]);
  expect(
    Seq.of('bb', 'a', 'aa')
      .sorted((a, b) => a.length - b.length)
      .collect(),
  ).toEqual(['a', 'bb', 'aa']);
  expect([Seq.of(NaN, 1, null, 3).max(), Seq.of(undefined, 3, 1).min()]).toEqual([3, 1]);
  const tie = () => 0;
  expect([Seq.of(1, 2).min(tie), Seq.of(1, 2).max(tie), Seq.empty().min()]).toEqual([
    1,
    1,
    undefined,
  ]);
  expect(Seq.of('left').mergeSorted(['right'], tie).collect()).toEqual(['left', 'right']);
});

test('folds without a seed behave as on arrays, and give undefined when empty', () => {
  const trace = (text: string, letter: string, index: number) => `${text}${letter}${index}`;
  const letters = ['a', 'b', 'c'];
  expect(Seq.from(letters).reduce(trace)).toBe(letters.reduce(trace));
  expect(Seq.from(letters).reduceRight(trace)).toBe(letters.reduceRight(trace));
  expect(Seq.from(letters).scan(trace).collect()).toEqual(['a', 'ab1', 'ab1c2']);
  expect([Seq.empty<string>().reduce(trace), Seq.empty<string>().reduce(trace, 'seed')]).toEqual([
    undefined,
    'seed',
  ]);
  expect(Seq.of('a').reduce<any>(trace, undefined)).toBe('undefineda0');
});

test('equals and keys compare as a Set does, and length counts', () => {
  expect(Seq.of(NaN, 0).equals([NaN, -0])).toBe(true);
  expect([
    Seq.of(1).equals([2]),
    Seq.of<unknown>(1).equals([1, undefined]),
    Seq.of(1, undefined).equals([1]),
  ]).toEqual([false, false, false]);
  expect(
    Seq.of(NaN, NaN)
      .chunkBy((n) => n)
      .count(),
  ).toBe(1);
});

test('range counts down, and its steps do not drift', () => {
  expect([Seq.range(3, 0, -2).collect(), Seq.range(3, 0).collect()]).toEqual([[3, 1], []]);
  expect(Seq.range(0, 1, 0.1).count()).toBe(10);
});

test('an array may grow or shrink while it is read', () => {
  const [growing, shrinking, emptied] = [[1], [1, 2, 3, 4], [1, 2, 3]];
  expect(
    Seq.from(growing)
      .tap((n) => n < 3 && growing.push(n + 1))
      .collect(),
  ).toEqual([1, 2, 3]);
  expect(
    Seq.from(shrinking)
      .tap(() => shrinking.pop())
      .collect(),
  ).toEqual([1, 2]);
  expect(
    Seq.backward(emptied)
      .tap(() => emptied.splice(0))
      .collect(),
  ).toEqual([3]);
});

test('predicates go by truthiness, and filterMap keeps all but undefined', () => {
  expect(
    Seq.of<unknown>(0, 'a', null, {})
      .filter((value) => value)
      .collect(),
  ).toEqual(['a', {}]);
  expect(
    Seq.of<unknown>(0, null, undefined, false)
      .filterMap((value) => value)
      .collect(),
  ).toEqual([0, null, false]);
});

test('the async types await the promises of a sync input, and the sync types keep them', async () => {
  const promise = Promise.resolve(1);
  expect(
    await AsyncSeq.from([promise])
      .concat(new Set([promise]), Seq.of(promise), async () => [1])
      .collect(),
  ).toEqual([1, 1, 1, 1]);
  expect(
    await AsyncSeq.of(0)
      .flatMap(() => [promise])
      .collect(),
  ).toEqual([1]);
  expect(
    Seq.of(0)
      .map(() => promise)
      .distinct()
      .first(),
  ).toBe(promise);
});

test('zip takes any number of inputs', () => {
  expect(Seq.of(1, 2).zip('ab', [true]).collect()).toEqual([[1, 'a', true]]);
  expect(Seq.of(1).zipLongest('ab', []).collect()).toEqual([
    [1, 'a', undefined],
    [undefined, 'b', undefined],
  ]);
});

test('append, prepend and concat take as many arguments as one call can carry', () => {
  const many = Array(80_000).fill([1]);
  expect(
    Seq.empty()
      .append(...many)
      .count(),
  ).toBe(80_000);
  expect(
    Seq.empty()
      .prepend(...many)
      .count(),
  ).toBe(80_000);
  expect(
    Seq.empty()
      .concat(...many)
      .count(),
  ).toBe(80_000);
});
