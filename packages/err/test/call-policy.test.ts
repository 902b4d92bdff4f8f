import { getEventListeners } from 'node:events';
import { rateLimit } from '@seq/core';
import { AsyncErrSeq, ErrSeq } from '@seq/err';
import { readLines } from '@seq/io';
import fc from 'fast-check';
import { err, ok } from 'neverthrow';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { forever, outline, sleep } from '../../core/test/support.js';

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void (vi.useRealTimers(), vi.restoreAllMocks()));

const ids = (count: number) => AsyncErrSeq.of(...Array(count).keys());

async function finish<T>(run: PromiseLike<T> | T) {
  await vi.runAllTimersAsync();
  return run;
}

/** A service that notes when it is called, and answers the nth call with `answer(n)`. */
function service(answer: (call: number) => any = () => ok(0)) {
  const starts: number[] = [];
  return { starts, call: (): any => answer(starts.push(Date.now())) };
}

describe('rate', () => {
  test('starts each call as soon as the window has room, in the order of the input', async () => {
    const starts: number[][] = [];
    const rate = rateLimit({ limit: 2, perMs: 100 });
    const run = ids(5).andThen((id) => ok(starts.push([id, Date.now()])), { rate, concurrency: 5 });
    expect(await finish(run.count())).toEqual(ok(5));
    expect(starts).toEqual([0, 0, 100, 100, 200].map((time, id) => [id, time]));
  });

  test('holds for any mix of steps, runs, retries and delays', async () => {
    const number = (min: number, max: number) => fc.integer({ min, max });
    const answers = fc.array(fc.tuple(number(0, 80), fc.boolean()), {
      minLength: 40,
      maxLength: 40,
    });
    const holds = fc.asyncProperty(
      number(1, 5),
      number(1, 100),
      number(1, 8),
      answers,
      async (limit, perMs, concurrency, script) => {
        const { starts, call } = service(async (n) => {
          const [ms, fails] = script[n] ?? [0, false];
          await sleep(ms);
          return fails ? err('busy') : ok({ items: [n], next: n < 30 ? n : null });
        });
        const options = {
          rate: rateLimit({ limit, perMs }),
          retry: { attempts: 99, delayMs: 1, maxDelayMs: 9 },
        };
        const rows = ids(8).andThen(call, { ...options, concurrency });
        const throwing = async () => (await call())._unsafeUnwrap();
        const [first, second, pages] = await finish(
          Promise.all([
            rows.count(),
            rows.tryMap(throwing, String, { ...options, concurrency }).count(),
            AsyncErrSeq.paginate(0, call, options).count(),
          ]),
        );
        expect([first, second, pages.isOk()]).toEqual([ok(8), ok(8), true]);
        const gaps = starts.slice(limit).map((time, index) => time - starts[index]!);
        expect(Math.min(...gaps)).toBeGreaterThanOrEqual(perMs);
      },
    );
    await fc.assert(holds, { seed: 16, numRuns: 25 });
  });

  test('counts a call that was slow to send from when it was sent', async () => {
    const sent: number[] = [];
    const call = (id: number) => {
      if (id === 0) vi.advanceTimersByTime(60);
      return ok(sent.push(Date.now()));
    };
    const rate = rateLimit({ limit: 2, perMs: 100 });
    await finish(ids(4).andThen(call, { rate, concurrency: 4 }).count());
    expect(sent).toEqual([60, 60, 160, 160]);
  });

  test('a run that ends gives up its turns, and leaves no timer', async () => {
    const rate = rateLimit({ limit: 1, perMs: 100 });
    const { starts, call } = service();
    const calls = ids(20).andThen(call, { rate, concurrency: 20 });
    expect(await calls.first()).toEqual(ok(0));
    expect(vi.getTimerCount()).toBe(0);
    await finish(ids(1).andThen(call, { rate }).count());
    expect(starts).toEqual([0, 100]);
  });

  test("an abort does not wait for another run's turn", async () => {
    const rate = rateLimit({ limit: 1, perMs: 100 });
    const { starts, call } = service();
    const controller = new AbortController();
    const calls = ids(2).andThen(call, { rate, concurrency: 2 });
    const runs = [calls, calls.withSignal(controller.signal), calls].map(outline);
    await vi.advanceTimersByTimeAsync(1);
    controller.abort();
    expect(await runs[1]).toEqual(['fatal:aborted']);
    await finish(Promise.all(runs));
    expect(starts).toEqual([0, 100, 200, 300]);
  });
});

describe('a waiter whose timer never fires', () => {
  test.each([1, 50])('holds up no later call: %i of them', async (waiters) => {
    const rate = rateLimit({ limit: 1, perMs: 100 });
    const { starts, call } = service();
    void ids(waiters + 1)
      .andThen(call, { rate, concurrency: waiters + 1 })
      .count();
    await vi.advanceTimersByTimeAsync(1);
    vi.clearAllTimers();
    const since = Date.now();
    const later = ids(3).andThen(call, { rate, concurrency: 3 }).count();
    await vi.advanceTimersByTimeAsync(1000);
    expect(starts.slice(1).map((time) => time - starts[1]!)).toEqual([0, 100, 200]);
    expect(starts[1]! - since).toBeLessThan(400);
    expect(await later).toEqual(ok(3));
  });
});

describe('with mock timers that leave the clock alone, as those of node:test do', () => {
  beforeEach(() => {
    vi.useRealTimers();
    vi.useFakeTimers({ now: 0, toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  });
  const hour = 3_600_000;
  const hours = (starts: number[]) => starts.map((time) => Math.round(time / hour));

  test('rate follows the timers', async () => {
    const { starts, call } = service();
    const rate = rateLimit({ limit: 2, perMs: hour });
    const run = ids(5).andThen(call, { rate, concurrency: 5 }).count();
    await vi.advanceTimersByTimeAsync(3 * hour);
    expect(hours(starts)).toEqual([0, 0, 1, 1, 2]);
    expect(await run).toEqual(ok(5));
  });

  test('delayFor follows the timers', async () => {
    const { starts, call } = service((n) => (n < 3 ? err('busy') : ok(0)));
    const run = ids(1)
      .andThen(call, { retry: { attempts: 3, delayFor: () => hour } })
      .count();
    await vi.advanceTimersByTimeAsync(3 * hour);
    expect(hours(starts)).toEqual([0, 1, 2]);
    expect(await run).toEqual(ok(1));
  });
});

describe('retry.delayFor', () => {
  const retry = { attempts: 3, delayMs: 10, maxDelayMs: 10, delayFor: (ms: any) => ms };
  const firstAsks = (ms: unknown) =>
    service((n) => sleep(n).then(() => (n === 1 ? err(ms) : ok(0))));

  test("pauses in full, and holds back the step's other calls", async () => {
    const { starts, call } = firstAsks(500);
    expect(await finish(ids(4).andThen(call, { retry, concurrency: 2 }).count())).toEqual(ok(4));
    expect(starts.slice(0, 4)).toEqual([0, 0, 501, 501]);
  });

  test('takes the usual pause on undefined, which holds back no other call', async () => {
    vi.spyOn(Math, 'random').mockReturnValue(0);
    const { starts, call } = firstAsks(undefined);
    await finish(ids(3).andThen(call, { retry, concurrency: 2 }).count());
    expect(starts).toEqual([0, 0, 2, 11]);
  });

  test.each([
    ['all that share its rate', rateLimit({ limit: 99, perMs: 0 }), [0, 501, 501]],
    ['no other run without one', undefined, [0, 5, 501]],
  ])('holds back %s', async (_, rate, expected) => {
    const { starts, call } = firstAsks(500);
    const calls = ids(1).andThen(call, { retry, rate });
    await finish(Promise.all([calls.count(), sleep(5).then(() => calls.count())]));
    expect(starts).toEqual(expected);
  });

  test('holds back a call that was already waiting, and is not cut short by a shorter one', async () => {
    const { starts, call } = service((n) => sleep(n).then(() => (n < 3 ? err(900 / n) : ok(0))));
    const rate = rateLimit({ limit: 2, perMs: 100 });
    await finish(ids(3).andThen(call, { retry, rate, concurrency: 3 }).count());
    expect(starts).toEqual([0, 0, 901, 901, 1001]);
  });

  test('gets the error and the attempt, only before a retry, and may name a time past', async () => {
    const delayFor = vi.fn(async () => -5);
    const { starts, call } = service(err);
    const pages = AsyncErrSeq.paginate(0, call, { retry: { attempts: 3, delayFor } });
    expect(await pages.count()).toEqual(err(3));
    expect(delayFor.mock.calls).toEqual([
      [1, 1],
      [2, 2],
    ]);
    expect(starts).toEqual([0, 0, 0]);
  });

  test.each([NaN, null, Infinity, -Infinity])('takes the usual pause on %s', async (ms) => {
    vi.spyOn(Math, 'random').mockReturnValue(0);
    const { starts, call } = firstAsks(ms);
    expect(await finish(ids(1).andThen(call, { retry }).count())).toEqual(ok(1));
    expect(starts).toEqual([0, 11]);
  });

  test('keeps a pause that is too long for one timer, in order', async () => {
    const year = 365 * 86_400_000;
    const { starts, call } = firstAsks(year);
    expect(await finish(ids(3).andThen(call, { retry, concurrency: 2 }).count())).toEqual(ok(3));
    expect(starts).toEqual([0, 0, year + 1, year + 1]);
  });

  test.each(['5'])('refuses the pause %s', async (ms) => {
    const run = ids(1)
      .andThen(() => err(ms), { retry })
      .count();
    await expect(run).rejects.toThrow(/retry delayFor: expected 0 to \d+ milliseconds, got/);
  });
});

describe('timeoutMs', () => {
  const stuckAt = (stuck: unknown) => (value: unknown) => (value === stuck ? forever() : ok(value));

  test('spoils the one record, with an error that is data and names its line', async () => {
    const lines = readLines(Buffer.from('a\nb\nc\n'));
    const run = lines.andThen(stuckAt('b'), { timeoutMs: 50, concurrency: 3 }).partition();
    const { values, errors } = (await finish(run))._unsafeUnwrap();
    expect(values).toEqual(['a', 'c']);
    expect(errors).toStrictEqual([
      {
        kind: 'timeout',
        message: 'the call took over 50 ms: raise timeoutMs',
        at: { source: '<bytes>', record: 2, line: 2, raw: 'b' },
      },
    ]);
  });

  test("aborts that call's signal alone, and gives its own error in tryMap too", async () => {
    const signals: AbortSignal[] = [];
    const call = (id: number, _: number, signal: AbortSignal) =>
      new Promise((resolve, reject) => {
        signals.push(signal);
        signal.onabort = reject;
        if (id !== 1) resolve(id);
      });
    const toError = vi.fn(() => 'thrown');
    const run = outline(ids(3).tryMap(call, toError, { timeoutMs: 50 }));
    expect(await finish(run)).toEqual([0, 'error:timeout', 2]);
    expect(toError).not.toHaveBeenCalled();
    expect(signals.map((signal) => signal.reason?.kind)).toEqual([undefined, 'timeout', undefined]);
  });

  test('sets no limit with Infinity', async () => {
    const slow = () => sleep(2 ** 31 - 1).then(() => ok('late'));
    const run = ids(1).andThen(slow, { timeoutMs: Infinity }).collect();
    expect(await finish(run)).toEqual(ok(['late']));
  });

  test('is fatal in paginate', async () => {
    const fetchPage = (n: number) => (n ? forever() : ok({ items: ['a'], next: 1 }));
    const run = outline(AsyncErrSeq.paginate(0, fetchPage, { timeoutMs: 50 }));
    expect(await finish(run)).toEqual(['a', 'fatal:timeout']);
  });

  test('can be retried, and counts neither the pause nor the wait for the rate', async () => {
    const { starts, call } = service((n) => (n === 1 ? forever() : sleep(40).then(() => ok(n))));
    const retry = { attempts: 2, when: (error: any) => error.kind === 'timeout' };
    const rate = rateLimit({ limit: 1, perMs: 1000 });
    const run = ids(1).andThen(call, { timeoutMs: 50, retry, rate }).collect();
    expect([await finish(run), starts]).toEqual([ok([2]), [0, 1000]]);
  });

  test('a run that ends early waits for its calls, but no longer than that', async () => {
    const run = ids(2).andThen(stuckAt(1), { timeoutMs: 50, concurrency: 2 }).first();
    expect(await finish(run.map((id) => [id, Date.now()]))).toEqual(ok([0, 50]));
  });

  test('an abort reaches the call, and leaves no timer or listener', async () => {
    const controller = new AbortController();
    const call = vi.fn<(...args: any[]) => Promise<never>>(forever);
    const run = outline(ids(1).andThen(call, { timeoutMs: 50 }).withSignal(controller.signal));
    await vi.advanceTimersByTimeAsync(1);
    controller.abort();
    expect(await run).toEqual(['fatal:aborted']);
    expect(call.mock.calls[0]![2].aborted).toBe(true);
    expect([vi.getTimerCount(), getEventListeners(controller.signal, 'abort')]).toEqual([0, []]);
  });

  test('a throw leaves no timer', async () => {
    const bug = () => {
      throw 'bug';
    };
    await expect(ids(1).andThen(bug, { timeoutMs: 50 }).count()).rejects.toBe('bug');
    expect(vi.getTimerCount()).toBe(0);
  });
});

test.each<[() => unknown, RegExp]>([
  [() => (rateLimit as any)(), /rateLimit limit: expected a whole number.*got undefined/],
  [() => rateLimit({ limit: 0, perMs: 1 }), /rateLimit limit: .* at least 1, got 0/],
  [() => rateLimit({ limit: 1, perMs: -1 }), /rateLimit perMs: .* got -1/],
  [() => ids(1).andThen(ok, { rate: { limit: 1 } as any }), /rate: expected a rateLimit\(\), got/],
  [() => ids(1).tryMap(String, String, { timeoutMs: NaN }), /tryMap timeoutMs: .* got NaN/],
  [() => ids(1).andThen(ok, { retry: { attempts: 2, delayFor: 1 as any } }), /delayFor: .* got 1/],
])('misuse %# fails at the call', (misuse, message) => expect(misuse).toThrow(message));

test.each(['rate', 'retry', 'timeoutMs'])(
  'forEach and map name the steps that take %s',
  async (name) => {
    const warn = vi.spyOn(console, 'warn').mockReturnValue();
    await ids(1).forEach(() => {}, { [name]: 1 });
    ids(1).map(String, { [name]: 1 });
    const advice = [expect.stringMatching(`"${name}".*andThen.*tryMap`)];
    expect(warn.mock.calls).toEqual([advice, advice]);
  },
);

test('the sync types warn that they ignore these options', () => {
  const warn = vi.spyOn(console, 'warn').mockReturnValue();
  expect(
    ErrSeq.of(1)
      .andThen(ok, { timeoutMs: 1 } as never)
      .collect(),
  ).toEqual(ok([1]));
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"timeoutMs"')]]);
});
