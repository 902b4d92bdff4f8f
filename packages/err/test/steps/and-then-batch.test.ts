import { Channel, type TimeoutError } from '@seq/core';
import { AsyncErrSeq, ErrSeq, fatal, type AnyErrSeq } from '@seq/err';
import { readLines } from '@seq/io';
import { err, errAsync, ok, okAsync, type Result } from 'neverthrow';
import { expect, expectTypeOf, onTestFinished, test, vi } from 'vitest';
import { forever, gate, outline, probe, turn } from '../../../core/test/support.js';

const COUNT = 2500;
const TEXT = Array.from({ length: COUNT }, (_, i) => `${i + 1}\n`).join('');
/** Each line holds its own number. */
const lines = (resumeFrom?: any) => readLines(Buffer.from(TEXT), { resumeFrom }).map(Number);
const allOk = <T>(values: T[]) => values.map((value) => ok(value));

test.each([1, 3])(
  'keeps each record in its place, with a concurrency of %i',
  async (concurrency) => {
    const found = await lines()
      .andThen((n) => (n % 7 ? ok(n) : err('before')))
      .andThenBatch(
        async (batch, index) => {
          if (index % 200 === 0) await turn();
          if (batch.includes(1000)) return err('whole');
          return ok(batch.map((n) => (n % 5 ? ok(n) : err('single'))));
        },
        { size: 100, concurrency },
      )
      .results()
      .collect();
    const whole = found.filter((result) => result.isErr() && result.error === 'whole');
    expect(whole).toHaveLength(100);
    expect(found).toHaveLength(COUNT);
    for (const [index, result] of found.entries()) {
      const n = index + 1;
      if (n % 7 === 0) expect(result).toEqual(err('before'));
      else if (!whole.includes(result)) expect(result).toEqual(n % 5 ? ok(n) : err('single'));
    }
  },
);

test('gives values and errors their own position and checkpoint', async () => {
  const found = await lines()
    .andThenBatch(
      (batch) => (batch[0] === 11 ? err(0) : ok(batch.map((n) => (n % 3 ? ok(n) : err(0))))),
      { size: 10 },
    )
    .orElse(ok)
    .withPosition()
    .withCheckpoint()
    .orThrow()
    .take(25)
    .collect();
  expect(found).toHaveLength(25);
  for (const [index, { value, checkpoint }] of found.entries()) {
    expect(value.at).toMatchObject({ line: index + 1, raw: `${index + 1}` });
    expect(await lines(checkpoint).first()).toEqual(ok(index + 2));
  }
});

test('keeps positions right when batches come in the order of their completion', async () => {
  const slow = gate();
  const found = await lines()
    .take(6)
    .andThenBatch(
      async (batch, index) => {
        if (index === 0) await slow.promise;
        return allOk(batch);
      },
      { size: 3, concurrency: 2, ordered: false },
    )
    .tap(() => slow.open())
    .withPosition()
    .orThrow()
    .collect();
  expect(found.map(({ value, at }) => [value, at?.line])).toEqual(
    [4, 5, 6, 1, 2, 3].map((n) => [n, n]),
  );
});

test('holds no more than a batch of a long run of bad records', () => {
  const { seen, sync } = probe([ok(1), ...Array(10_000).fill(err('bad')), ok(2)]);
  let delivered = 0;
  let ahead = 0;
  const values = sync
    .andThenBatch(allOk, { size: 10 })
    .skipErrors(() => void (ahead = Math.max(ahead, seen.pulls - ++delivered)))
    .collect();
  expect(values).toEqual(ok([1, 2]));
  expect(delivered).toBe(10_000);
  expect(ahead).toBeLessThanOrEqual(10);
});

test('takes any value, and lets the callback use up its array', () => {
  const values = [undefined, null, 0, ok(1)];
  const found = ErrSeq.of(...values).andThenBatch((batch) => allOk(batch.splice(0)), { size: 3 });
  expect(found.collect()).toEqual(ok(values));
});

test('ends at a fatal error in the list', () => {
  const found = ErrSeq.of(1, 2, 3).andThenBatch(() => [ok(1), fatal('gone'), ok(3)], { size: 3 });
  expect(outline(found)).toEqual([1, 'fatal:gone']);
});

test('calls with a partial batch after maxWaitMs, and times a call out for all its records', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const channel = new Channel<number>(2);
  await Promise.all([channel.send(1), channel.send(2)]);
  const stalling = AsyncErrSeq.fromValues(channel);
  const first = stalling.andThenBatch(allOk, { size: 9, maxWaitMs: 50 }).take(2).collect();
  const late = outline(AsyncErrSeq.of(1, 2).andThenBatch(forever, { size: 9, timeoutMs: 50 }));
  while (vi.getTimerCount() < 2) await turn();
  await vi.advanceTimersByTimeAsync(50);
  expect(await first).toEqual(ok([1, 2]));
  expect(await late).toEqual(['error:timeout', 'error:timeout']);
  expect(vi.getTimerCount()).toBe(0);
});

test('makes no call after an abort', async () => {
  const controller = new AbortController();
  const fn = vi.fn(allOk);
  const aborting = AsyncErrSeq.of(1, 2, 3).tap((n) => void (n === 2 && controller.abort()));
  const found = aborting.withSignal(controller.signal).andThenBatch(fn, { size: 9 });
  expect(await outline(found)).toEqual(['fatal:aborted']);
  expect(fn).not.toHaveBeenCalled();
});

test.each<[unknown, string]>([
  [[ok(1)], 'expected a Result for each of 2 values, got 1'],
  [ok([ok(1), ok(2), ok(3)]), 'expected a Result for each of 2 values, got 3'],
  [[1, 2], 'expected a Result for each value, got 1'],
  [undefined, 'expected an array of Results, got undefined'],
  [Promise.resolve([]), 'expected a sync callback'],
])('throws at the answer %o', (answer, message) => {
  const { seen, sync } = probe([1, 2]);
  const found = sync.andThenBatch(() => answer as never, { size: 2 }).skipErrors();
  expect(() => found.collect()).toThrow(`andThenBatch: ${message}`);
  expect(seen.closed).toBe(1);
});

test('checks its options at the call', () => {
  const numbers: any = AsyncErrSeq.of(1);
  expect(() => numbers.andThenBatch(allOk)).toThrow(/andThenBatch size: .* got undefined/);
  expect(() => numbers.andThenBatch(allOk, { size: 0 })).toThrow(RangeError);
  expect(() => numbers.andThenBatch(allOk, { size: 1, maxWaitMs: -1 })).toThrow(/maxWaitMs/);
  const warn = vi.spyOn(console, 'warn').mockReturnValue();
  onTestFinished(() => warn.mockRestore());
  const sync = ErrSeq.of(1).andThenBatch(allOk, { size: 2, concurrency: 2 } as { size: number });
  expect(sync.collect()).toEqual(ok([1]));
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"concurrency" is ignored')]]);
});

test('joins the errors of the list and of the whole call to the type', async () => {
  const one = (n: number) => (n > 2 ? fatal('gone') : n > 1 ? err('bad' as const) : ok(`${n}`));
  const list = (batch: number[]): Result<string, 'bad'>[] => batch.map((n) => ok(`${n}`));
  const size = 2;

  const sync = ErrSeq.of(1).andThenBatch((batch) => batch.map(one), { size });
  expectTypeOf(sync).toEqualTypeOf<ErrSeq<string, 'bad', 'gone'>>();
  const mixed = ErrSeq.of(1).andThenBatch((batch) => (batch[0] ? list(batch) : err(0 as const)), {
    size,
  });
  expectTypeOf(mixed).toEqualTypeOf<ErrSeq<string, 'bad' | 0, never>>();
  const async = AsyncErrSeq.of(1).andThenBatch(
    (batch) => okAsync(list(batch)).orElse(() => errAsync('down' as const)),
    { size, timeoutMs: 9000, retry: { attempts: 2, when: (error) => error === 'down' } },
  );
  expectTypeOf(async).toEqualTypeOf<AsyncErrSeq<string, 'bad' | 'down' | TimeoutError, never>>();
  const step = <E, F>(numbers: AnyErrSeq<number, E, F>) => numbers.andThenBatch(list, { size });

  // @ts-expect-error The list must hold Results.
  ErrSeq.of(1).andThenBatch((batch) => batch, { size });
  // @ts-expect-error A sync sequence cannot wait.
  ErrSeq.of(1).andThenBatch(async (batch) => list(batch), { size });

  const piped = ErrSeq.of(1).pipe(step);
  expect([sync.collect(), mixed.collect(), await async.collect(), piped.collect()]).toEqual(
    Array(4).fill(ok(['1'])),
  );
});
