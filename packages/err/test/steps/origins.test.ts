import { AsyncErrSeq } from '@seq/err';
import { readLines } from '@seq/io';
import { err, ok } from 'neverthrow';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { turn } from '../../../core/test/support.js';

/** Each line holds its own number, so a position is right if it equals the value. */
const lines = (resumeFrom?: any) =>
  readLines(Buffer.from('1\n2\n3\n4\n5\n6\n'), { resumeFrom }).map(Number);
const slowOdd = async (n: number) => {
  if (n % 2) await turn();
  return n;
};
const third = (n: number) => (n === 3 ? err(n) : ok(n));
type Step = (s: any) => any;

const IN_ORDER: Record<string, Step> = {
  'element-wise steps': (s) =>
    s
      .filter((n: number) => n !== 2)
      .tap(turn)
      .drop(1)
      .take(9)
      .distinct()
      .scan((_: number, n: number) => n),
  'a pool': (s) => s.map(slowOdd, { concurrency: 3 }),
  'a filtering pool': (s) => s.filter((n: number) => slowOdd(n % 3), { concurrency: 3 }),
  prefetch: (s) => s.prefetch(4),
  'clocks and signals': (s) =>
    s.throttle(1).timeout(60_000).withSignal(new AbortController().signal),
  orElse: (s) =>
    s
      .andThen(third)
      .prefetch(3)
      .orElse(async (n: number) => ok(n)),
  skipErrors: (s) => s.andThen(third).skipErrors(turn),
  catchFatal: (s) => s.catchFatal(() => []),
};
const OUT_OF_ORDER: Record<string, Step> = {
  'an unordered pool': (s) => s.map(slowOdd, { concurrency: 3, ordered: false }),
  flatMap: (s) => s.flatMap((n: number) => (n % 2 ? [n, n] : new Set([n]))),
  'a concurrent flatMap': (s) =>
    s.flatMap(async (n: number) => [await slowOdd(n)], { concurrency: 3 }),
  zip: (s) => s.zip('abcdef').map(([n]: number[]) => n),
  mergeSorted: (s) => s.mergeSorted(lines()),
  cycle: (s) => s.cycle(2),
  concat: (s) => s.concat(lines()),
  merge: (s) => AsyncErrSeq.merge(s, lines()),
  'an inner sequence': (s) => AsyncErrSeq.of(1, 2).flatMap(() => s),
  'an inner sequence in a pool': (s) => AsyncErrSeq.of(1, 2).flatMap(() => s, { concurrency: 2 }),
  'a fallback': (s) => AsyncErrSeq.fail(0).catchFatal(() => s),
};
const HOLDING: Record<string, Step> = {
  sorted: (s) => s.sorted(),
  reversed: (s) => s.reversed(),
  window: (s) => s.window(2),
  chunkBy: (s) => s.chunkBy((n: number) => n > 4),
};

test.each(Object.entries({ ...IN_ORDER, ...OUT_OF_ORDER }))(
  'values without an origin get none from %s',
  async (_, step) => {
    const plain = AsyncErrSeq.of(7, 8, 9).map(Number);
    const found = await step(plain).withPosition().withCheckpoint().orThrow().collect();
    const own = found.filter(({ value }: any) => value.value > 6);
    expect(own.length).toBeGreaterThan(0);
    for (const { value, checkpoint } of own) expect(value.at ?? checkpoint).toBeUndefined();
    const batch = await step(plain).chunk(2).withCheckpoint().orThrow().first();
    expect(batch.checkpoint).toBeUndefined();
  },
);

describe('a position', () => {
  test.each(Object.entries({ ...IN_ORDER, ...OUT_OF_ORDER }))('survives %s', async (_, step) => {
    const found = await step(lines()).withPosition().orThrow().collect();
    expect(found.length).toBeGreaterThan(2);
    expect(found.map(({ at }: any) => at?.line)).toEqual(found.map(({ value }: any) => value));
  });

  test.each(Object.entries({ ...HOLDING, chunk: (s: any) => s.chunk(2) }))(
    'is absent after %s, but an error keeps its own',
    async (_, step) => {
      const { values, errors } = (
        await step(lines().andThen(third)).withPosition().locateErrors().partition()
      ).value;
      expect(new Set(values.map(({ at }: any) => at))).toEqual(new Set([undefined]));
      expect(errors).toMatchObject([{ error: 3, at: { line: 3, record: 3, raw: '3' } }]);
    },
  );

  test.each<[string, Step]>([
    ['andThen', (s) => s.andThen(third)],
    ['a pool', (s) => s.andThen((n: number) => slowOdd(n).then(third), { concurrency: 3 })],
    ['an inner sequence', (s) => s.flatMap((n: number) => [third(n)])],
    [
      'a concurrent flatMap',
      (s) => s.flatMap((n: number) => third(n).map(() => [n]), { concurrency: 2 }),
    ],
    [
      'mapErr',
      (s) =>
        s
          .andThen(third)
          .prefetch(3)
          .mapErr(async (n: number) => n),
    ],
  ])("is on a user's own error from %s", async (_, step) => {
    const seen = vi.fn();
    await step(lines()).skipErrors(seen).collect();
    expect(seen.mock.calls).toMatchObject([[3, { line: 3 }]]);
  });

  test('survives results and the way back, on values and errors', async () => {
    const again = AsyncErrSeq.from(lines().andThen(third).results());
    const found = await again.orElse(ok).withPosition().orThrow().collect();
    expect(found.map(({ at }) => at?.line)).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test('is inside the errors of validate and limitErrors', async () => {
    const result = await lines().validate(z.number().max(4)).limitErrors(1).skipErrors().count();
    expect(result._unsafeUnwrapErr()).toMatchObject({
      at: { line: 6 },
      cause: { at: { line: 6 } },
    });
  });
});

describe('a checkpoint', () => {
  const after = (checkpoint: unknown) => lines(checkpoint).orThrow().first();

  test.each(Object.entries(IN_ORDER))('is just after its record behind %s', async (_, step) => {
    const found = await step(lines()).withCheckpoint().orThrow().collect();
    expect(found.length).toBeGreaterThan(2);
    for (const { value, checkpoint } of found)
      expect((await after(checkpoint)) ?? 7).toBe(value + 1);
  });

  test('of a batch is that of its last record, also before an error', async () => {
    const batches = await lines()
      .andThen(third)
      .chunk(4)
      .skipErrors()
      .withCheckpoint()
      .orThrow()
      .collect();
    expect(batches.map(({ value }) => value)).toEqual([
      [1, 2],
      [4, 5, 6],
    ]);
    expect(await after(batches[0]!.checkpoint)).toBe(3);
  });

  test.each(Object.entries({ ...OUT_OF_ORDER, ...HOLDING }))(
    'is absent after %s, even from a recovered error',
    async (_, step) => {
      const found = await step(lines().andThen(third))
        .orElse(ok)
        .withCheckpoint()
        .orThrow()
        .collect();
      expect(new Set(found.map(({ checkpoint }: any) => checkpoint))).toEqual(new Set([undefined]));
    },
  );
});
