import { getEventListeners } from 'node:events';
import { AsyncSeq, Seq } from '@seq/core';
import { AsyncErrSeq } from '@seq/err';
import { err, ok } from 'neverthrow';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { forever, gate, outline, probe, settled, sleep, turn } from '../support.js';

const aborted = err(expect.objectContaining({ kind: 'aborted', cause: 'why' }));

describe('withSignal', () => {
  test.each<[string, (part: any, rest: any) => any]>([
    ['concat', (part, rest) => AsyncErrSeq.empty().concat(part, rest)],
    ['flatMap', (part, rest) => AsyncErrSeq.of(part, rest).flatten()],
    [
      'a concurrent flatMap',
      (part, rest) => AsyncErrSeq.of(part, rest).flatMap((s) => s, { concurrency: 2 }),
    ],
  ])('lets go of the signal when its part of %s has ended', async (_, join) => {
    const { signal } = new AbortController();
    const pull = join(AsyncErrSeq.of(1).withSignal(signal), AsyncErrSeq.of(2, 3)).pull();
    await pull.next();
    expect(await pull.next()).toMatchObject({ value: ok(2) });
    expect(getEventListeners(signal, 'abort')).toEqual([]);
    await pull.stop();
  });

  test('reports the first of two aborts', async () => {
    const [first, second] = [new AbortController(), new AbortController()];
    const stuck = AsyncErrSeq.of(1).withSignal(first.signal).withSignal(second.signal).map(forever);
    const run = stuck.count();
    first.abort('why');
    second.abort('later');
    expect(await run).toEqual(aborted);
  });

  type Shape = (
    source: AsyncErrSeq<any, any>,
    signal: AbortSignal,
    stuck: (...args: any[]) => any,
  ) => any;

  test.each<[string, Shape]>([
    ['before it', (s, signal, stuck) => s.map(stuck).withSignal(signal).collect()],
    [
      'in a pool before it',
      (s, signal, stuck) => s.map(stuck, { concurrency: 2 }).withSignal(signal).collect(),
    ],
    [
      'in an inner sequence',
      (s, signal, stuck) =>
        s
          .flatMap(() => AsyncSeq.of(1).map(stuck))
          .withSignal(signal)
          .collect(),
    ],
    ['after it', (s, signal, stuck) => s.withSignal(signal).forEach(stuck)],
    [
      'after the source has ended',
      (s, signal, stuck) => s.withSignal(signal).take(2).forEach(stuck, { concurrency: 9 }),
    ],
    [
      'behind a chunk',
      (s, signal, stuck) => s.withSignal(signal).skipErrors().chunk(2).forEach(stuck),
    ],
  ])('ends a run whose callback is stuck %s', async (_, shape) => {
    const { async, seen } = probe([1, 2, 3]);
    const controller = new AbortController();
    const signals: AbortSignal[] = [];
    const run = shape(
      async,
      controller.signal,
      (_value, _index, signal) => (signals.push(signal), forever()),
    );
    expect(await settled(run)).toBe(false);
    controller.abort('why');
    expect(await settled(run)).toBe(true);
    expect(await run).toEqual(aborted);
    expect(new Set(signals.map((signal) => signal.aborted))).toEqual(new Set([true]));
    expect([seen.closed, getEventListeners(controller.signal, 'abort')]).toEqual([1, []]);
  });

  test('gives a stuck iterator its return, does not wait, and reports a late failure', async () => {
    const [controller, closing, onCloseError] = [new AbortController(), gate<never>(), vi.fn()];
    const iterator = { next: forever, return: vi.fn(() => closing.promise) };
    const run = AsyncSeq.from(iterator, { onCloseError }).withSignal(controller.signal).collect();
    controller.abort('why');
    await expect(run).rejects.toBe('why');
    expect(iterator.return).toHaveBeenCalledTimes(1);
    closing.fail('late');
    await turn();
    expect(onCloseError.mock.calls).toEqual([['late']]);
  });

  test('waits for a release', async () => {
    const [controller, release] = [new AbortController(), gate()];
    const run = AsyncErrSeq.using(
      () => 0,
      () => ({ next: forever }),
      () => release.promise,
    )
      .withSignal(controller.signal)
      .collect();
    controller.abort('why');
    expect(await settled(run)).toBe(false);
    release.open();
    expect(await run).toEqual(aborted);
  });

  test('releases what is acquired after the run has gone', async () => {
    const [controller, acquire, use, release] = [
      new AbortController(),
      gate<string>(),
      vi.fn(),
      vi.fn(),
    ];
    let given!: AbortSignal;
    const run = AsyncErrSeq.using((signal) => ((given = signal), acquire.promise), use, release)
      .withSignal(controller.signal)
      .collect();
    controller.abort('why');
    expect([await run, given.aborted]).toEqual([aborted, true]);
    acquire.open('handle');
    await turn();
    expect([use.mock.calls, release.mock.calls]).toEqual([[], [['handle']]]);
  });

  test('stops the wait for callbacks after an error, which then stands', async () => {
    const controller = new AbortController();
    const run = AsyncErrSeq.of(0, 1)
      .withSignal(controller.signal)
      .andThen((n) => (n ? forever() : turn().then(() => err('x'))), { concurrency: 2 })
      .collect();
    await turn();
    expect(await settled(run)).toBe(false);
    controller.abort();
    expect(await run).toEqual(err('x'));
  });

  test('that is aborted already opens nothing', async () => {
    const { async, seen } = probe([1]);
    expect(await async.prefetch(2).withSignal(AbortSignal.abort('why')).collect()).toEqual(aborted);
    expect(seen).toEqual({ pulls: 0, opened: 0, closed: 0 });
  });

  test('closes the source while the consumer is away', async () => {
    const [{ async, seen }, controller] = [probe([1, 2]), new AbortController()];
    const pull = async.withSignal(controller.signal).pull();
    await pull.next();
    controller.abort('why');
    await turn();
    expect(seen).toEqual({ pulls: 1, opened: 1, closed: 1 });
    expect((await pull.next()).value).toEqual(aborted);
  });

  test('takes effect at the next element when a callback aborts', async () => {
    const [{ async, seen }, controller] = [probe([1, 2, 3]), new AbortController()];
    expect(
      await async.withSignal(controller.signal).forEach(() => controller.abort('why')),
    ).toEqual(aborted);
    expect(seen).toEqual({ pulls: 1, opened: 1, closed: 1 });
  });

  test('is seen once by each error handler after it', async () => {
    for (const stuck of [forever, (): unknown => 0]) {
      const controller = new AbortController();
      const seen = vi.fn();
      const run = AsyncErrSeq.of(1)
        .concat({ next: forever })
        .withSignal(controller.signal)
        .tapErr(seen)
        .mapErr(async (error: any) => error.kind)
        .mapErr((kind) => `${kind}!`)
        .forEach(stuck);
      controller.abort();
      expect(await run).toEqual(err('aborted!'));
      expect(seen).toHaveBeenCalledTimes(1);
    }
  });

  test('comes after a partial batch, and can be caught or gathered', async () => {
    const cut = () =>
      AsyncErrSeq.of(1).concat({ next: forever }).withSignal(AbortSignal.timeout(1));
    expect(await outline(cut().chunk(5))).toEqual([[1], 'fatal:aborted']);
    expect(
      await cut()
        .catchFatal(() => [2])
        .map(async (n) => (await turn(), n))
        .collect(),
    ).toEqual(ok([1, 2]));
    expect(await cut().partition()).toEqual(
      err(expect.objectContaining({ kind: 'incomplete', values: [1] })),
    );
    await expect(cut().orThrow().forEach(forever)).rejects.toMatchObject({ kind: 'aborted' });
  });

  test('leaves no listener after 10,000 runs, inner ones included', async () => {
    const { signal } = new AbortController();
    const one = AsyncSeq.of(1, 2).withSignal(signal);
    for (let n = 0; n < 10_000; n++) await (n % 2 ? one.first() : one.collect());
    const listeners = AsyncSeq.of(1, 2, 3)
      .flatMap(() => one)
      .map(() => getEventListeners(signal, 'abort').length);
    expect(await listeners.max()).toBe(1);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test.each([true, false])('closes inner before outer (the consumer is away: %s)', async (away) => {
    const [controller, log] = [new AbortController(), [] as string[]];
    const resource = (name: string, items: any) =>
      AsyncErrSeq.using(
        () => 0,
        () => items,
        () => turn().then(() => log.push(name)),
      );
    const inner = AsyncSeq.of(1).concat({ next: forever });
    const pull = resource('outer', [1])
      .withSignal(controller.signal)
      .flatMap(() => resource('inner', inner).finally(turn))
      .pull();
    await pull.next();
    const asked = away ? undefined : pull.next();
    controller.abort('why');
    await turn();
    expect((await (asked ?? pull.next())).value).toEqual(aborted);
    expect([log, (await pull.next()).done]).toEqual([['inner', 'outer'], true]);
  });

  test('is one error, however many inner sequences it ends', async () => {
    const [controller, seen] = [new AbortController(), vi.fn()];
    const stuck = () => AsyncErrSeq.fromValues({ next: forever }).withSignal(controller.signal);
    const run = AsyncErrSeq.of(1, 2, 3).flatMap(stuck, { concurrency: 3 }).tapErr(seen).collect();
    controller.abort('why');
    expect([await run, seen.mock.calls.length]).toEqual([aborted, 1]);
  });

  test('and timeout leave the source open for the steps after them', async () => {
    const { async, seen } = probe([1, 2, 3]);
    const guarded = async.withSignal(new AbortController().signal).timeout(60_000);
    expect(
      await guarded
        .chunk(2)
        .map(() => seen.closed)
        .collect(),
    ).toEqual(ok([0, 0]));
  });

  test('without a signal does nothing', async () => {
    expect(await AsyncSeq.of(1).withSignal(undefined).collect()).toEqual([1]);
  });
});

test.each<[string, () => AsyncSeq<unknown>]>([
  ['a generated source', () => Seq.repeat(1).toAsync()],
  ['arrays', () => AsyncSeq.of(1, 2).cycle()],
  [
    'an async generator',
    () =>
      AsyncSeq.from(async function* () {
        for (;;) yield 1;
      }),
  ],
  ['empty pages', () => AsyncErrSeq.paginate(0, (n) => ok({ items: [], next: n + 1 })).orThrow()],
  [
    'a producer',
    () =>
      AsyncSeq.fromPush(async (emit) => {
        while (await emit(1));
      }),
  ],
])('an endless run over %s lets the event loop turn', async (_, make) => {
  await expect(
    make()
      .filter(() => false)
      .withSignal(AbortSignal.timeout(1))
      .count(),
  ).rejects.toMatchObject({ name: 'TimeoutError' });
});

/** Holds the thread, as a costly callback does. */
const block = (ms: number) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

test('a source that rests for the event loop is neither timed out nor starved', async () => {
  const numbers = Seq.range(0, 150).toAsync();
  expect(
    await numbers
      .timeout(5)
      .prefetch(30)
      .tap(() => block(1))
      .count(),
  ).toBe(150);
  const merged = AsyncSeq.merge(Seq.repeat(-1), numbers.prefetch(1)).tap(() => block(0.2));
  expect(await merged.find((n) => n === 149)).toBe(149);
  await expect(
    Seq.repeat(1)
      .toAsync()
      .filter(() => false)
      .timeout(1)
      .count(),
  ).rejects.toMatchObject({ kind: 'timeout' });
});

describe('with fake timers', () => {
  beforeEach(() => void vi.useFakeTimers({ now: 0 }));
  afterEach(() => {
    const left = vi.getTimerCount();
    vi.useRealTimers();
    expect(left, 'timers left').toBe(0);
  });

  /** Each pause, after it has passed. */
  const paced = (...pauses: number[]) =>
    AsyncErrSeq.of(...pauses).tap((ms) => (ms === Infinity ? forever() : sleep(ms)));
  async function finish(run: any) {
    let done = false;
    const end = () => (done = true);
    run.then(end, end);
    while (!done) await vi.advanceTimersByTimeAsync(1);
    return run;
  }
  const timed = (sequence: any) =>
    finish(outline(sequence.map((value: unknown) => [Date.now(), value])));

  test('timeout limits each element, not the run', async () => {
    expect(await timed(paced(9, 9, Infinity).timeout(10))).toEqual([
      [9, 9],
      [18, 9],
      'fatal:timeout',
    ]);
    expect(Date.now()).toBe(28);
  });

  test('timeout comes in its turn, after the values that were read before it', async () => {
    const written: number[][] = [];
    const stalled = paced(1, 2, Infinity).timeout(10);
    const run = stalled.chunk(9).forEach((batch) => sleep(50).then(() => written.push(batch)));
    expect([(await finish(run)).error.kind, written]).toEqual(['timeout', [[1, 2]]]);
    expect(
      await finish(
        stalled
          .prefetch(5)
          .take(2)
          .tap(() => sleep(50))
          .count(),
      ),
    ).toEqual(ok(2));
  });

  test('timeout aborts the stuck callback, and does not count closing', async () => {
    let given!: AbortSignal;
    await finish(
      AsyncErrSeq.of(1)
        .map((_n, _index, signal) => ((given = signal), forever()))
        .timeout(5)
        .count(),
    );
    expect(given.aborted).toBe(true);
    expect(
      await finish(
        paced(1)
          .finally(() => sleep(50))
          .timeout(10)
          .collect(),
      ),
    ).toEqual(ok([1]));
  });

  test('timeout rejects on the plain type', async () => {
    await expect(finish(paced(Infinity).orThrow().timeout(10).collect())).rejects.toMatchObject({
      kind: 'timeout',
      message: expect.stringContaining('10 ms'),
    });
  });

  test("timeout does not count the consumer's time", async () => {
    const slowly = paced(1, 4, 1)
      .tap(() => sleep(4))
      .timeout(10)
      .chunk(9, { maxWaitMs: 1 })
      .tap(() => sleep(50));
    expect(await finish(slowly.flatten().collect())).toEqual(ok([1, 4, 1]));
  });

  test("chunk starts its clock at a batch's first element, and loses none", async () => {
    expect(await timed(paced(20, 2, 30, 1, 1, 1).chunk(3, { maxWaitMs: 5 }))).toEqual([
      [25, [20, 2]],
      [54, [30, 1, 1]],
      [55, [1]],
    ]);
  });

  test('throttle spaces the values, and delays neither the first nor the end', async () => {
    expect(await timed(AsyncErrSeq.of('a', 'b').concat(paced(25)).throttle(10))).toEqual([
      [0, 'a'],
      [10, 'b'],
      [35, 25],
    ]);
    expect(Date.now()).toBe(35);
  });

  test('leaving early clears every timer', async () => {
    const all = AsyncErrSeq.of(1)
      .concat({ next: forever })
      .timeout(99)
      .chunk(9, { maxWaitMs: 5 })
      .throttle(99)
      .prefetch(2);
    expect(await finish(all.first())).toEqual(ok([1]));
  });
});
