import * as core from '@seq/core';
import * as errors from '@seq/err';
import { err, ok } from 'neverthrow';
import { describe, expect, test } from 'vitest';
import * as first from '../fixtures/first-release.js';
import * as second from '../fixtures/second-release.js';
import { forever, gate, outline } from '../support.js';

const current = { ...core, ...errors };
const RESULTS = [ok(1), err('bad'), ok(2)];

// A library that has its own copy of an earlier release makes sequences for a program, or reads them.
describe.each([
  ['the first release in this one', first, current],
  ['this release in the first', current, first],
  ['the second release in this one', second, current],
  ['this release in the second', current, second],
])('a sequence of %s', (_, inner, outer) => {
  const { AsyncErrSeq, Channel, ErrSeq } = inner;
  const read = (sequence: any) => outer.AsyncErrSeq.of(0).flatMap(() => sequence);
  const rows = () => AsyncErrSeq.from(RESULTS);

  test.each<[string, () => unknown]>([
    ['an array', rows],
    ['an iterator', () => ErrSeq.from(RESULTS.values())],
    ['a stream', () => AsyncErrSeq.from(rows().results().toReadableStream())],
    [
      'a producer',
      () => AsyncErrSeq.fromPush((emit: any) => rows().results().forEach(emit) as any),
    ],
    ['a pool', () => rows().map(async (n) => n, { concurrency: 2 })],
    ['inner sequences', () => rows().flatMap((n) => ErrSeq.of(n), { concurrency: 2 })],
    ['batches', () => rows().chunk(1, { maxWaitMs: 1000 }).flatten()],
    [
      'a concatenation',
      () =>
        rows()
          .take(1)
          .concat([err('bad')])
          .append(2),
    ],
    ['a merge', () => AsyncErrSeq.merge(rows())],
    ['a timeout', () => rows().timeout(60_000).withSignal(new AbortController().signal)],
    ['a fallback', () => AsyncErrSeq.fail('gone').catchFatal(rows)],
    [
      'pages',
      () => AsyncErrSeq.paginate(0, () => ok({ items: RESULTS })).andThen((result) => result),
    ],
  ])('keeps its values and its record errors: %s', async (_, make) => {
    expect(await outline(read(make()))).toEqual([1, 'error:bad', 2]);
  });

  test('keeps a fatal error fatal', async () => {
    const cut = rows().concat(ErrSeq.fail('cut')).append(3);
    expect(await outline(read(cut))).toEqual([1, 'error:bad', 2, 'fatal:cut']);
  });

  test('is closed once on an early exit', async () => {
    let closed = 0;
    const endless = AsyncErrSeq.fromValues(inner.Seq.repeat(1)).finally(async () => closed++);
    expect(await read(endless).take(3).count()).toEqual(ok(3));
    expect(closed).toBe(1);
  });

  test.each(['inside', 'outside'])('is aborted from %s while it is stuck', async (where) => {
    const controller = new AbortController();
    const signal = (side: string) => (side === where ? controller.signal : undefined);
    const asked = gate<AbortSignal>();
    const stuck = AsyncErrSeq.of(1).map((_, __, own) => (asked.open(own), forever()));
    const run = outline(read(stuck.withSignal(signal('inside'))).withSignal(signal('outside')));
    const own = await asked.promise;
    controller.abort();
    expect(await run).toEqual(['fatal:aborted']);
    expect(own.aborted).toBe(true);
  });

  test('is woken by its channel', async () => {
    const channel = new Channel<number>(0);
    const run = read(channel).collect();
    await channel.send(1);
    channel.close();
    expect(await run).toEqual(ok([1]));
  });

  const pages = (resumeFrom?: core.Checkpoint) =>
    AsyncErrSeq.paginate(0, () => ok({ items: ['a', 'b', 'c'] }), { resumeFrom });

  test('gives its checkpoints', async () => {
    const saved = await outer.AsyncErrSeq.from(pages() as any)
      .withCheckpoint()
      .orThrow()
      .first();
    expect(await read(pages(saved?.checkpoint)).collect()).toEqual(ok(['b', 'c']));
  });
});

test.each([
  ['the second release in this one', second, current],
  ['this release in the second', current, second],
])('a rate limit of %s holds', async (_, { rateLimit }, { AsyncErrSeq }) => {
  const rate = rateLimit({ limit: 1, perMs: 3_600_000 });
  const started: number[] = [];
  const calls = AsyncErrSeq.of(1, 2).andThen((n) => ok(started.push(n)), { rate, concurrency: 2 });
  expect(await outline(calls.timeout(20))).toEqual([1, 'fatal:timeout']);
  expect(started).toEqual([1]);
});

test('the first release, which cannot restore a drop, is refused a checkpoint that has one', async () => {
  const pages = (resumeFrom?: core.Checkpoint) =>
    errors.AsyncErrSeq.paginate(0, () => ok({ items: ['a', 'b', 'c'] }), { resumeFrom }).drop(1);
  const saved = await pages().withCheckpoint().orThrow().first();
  const resumed = first.AsyncErrSeq.from(pages(saved?.checkpoint));
  await expect(resumed.collect()).rejects.toThrow('needs a newer @seq/core');
});
