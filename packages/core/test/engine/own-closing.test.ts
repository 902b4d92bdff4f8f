import { getEventListeners, once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { PassThrough, Readable } from 'node:stream';
import { setInterval } from 'node:timers/promises';
import { AsyncSeq, Seq } from '@seq/core';
import { AsyncErrSeq, fatal } from '@seq/err';
import { err, ok } from 'neverthrow';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { forever, gate, outline, probe, settled, turn } from '../support.js';

const aborted = err(expect.objectContaining({ kind: 'aborted' }));
const warn = vi.spyOn(console, 'warn');
afterEach(() => expect(warn).not.toHaveBeenCalled());

const server = createServer((_, response) => response.write('a body without end'));
let url: string;
beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
afterAll(() => void server.close().closeAllConnections());
const body = async (signal: AbortSignal) => (await fetch(url, { signal })).body!;

describe.each([1, 3])("a callback's signal, at concurrency %i", (concurrency) => {
  const opening = (open: (signal: AbortSignal) => any) =>
    AsyncErrSeq.of(1, 2).flatMap((_n, _index, signal) => open(signal), { concurrency });

  test.each<[string, (signal: AbortSignal) => unknown]>([
    ['withSignal', (signal) => Seq.repeat(1).toAsync().withSignal(signal)],
    [
      'a signal made from it',
      (signal) =>
        Seq.repeat(1)
          .toAsync()
          .withSignal(AbortSignal.any([signal])),
    ],
    ['fetch', body],
    ['a Node stream', (signal) => Readable.from(Seq.repeat(1), { signal })],
    ['a timer', (signal) => setInterval(1, 1, { signal })],
  ])('given to %s, does not fail a run that leaves early', async (_, open) => {
    expect(await opening(open).take(1).count()).toEqual(ok(1));
    expect((await opening(open).first()).isOk()).toBe(true);
    for await (const result of opening(open)) if (result.isOk()) break;
    expect(await opening(open).forEach(() => err('real'))).toEqual(err('real'));
  });

  test('does not keep the run from waiting for a slow release', async () => {
    const released = gate();
    const run = opening((signal) =>
      AsyncErrSeq.of(1, 2)
        .finally(() => released.promise)
        .withSignal(signal),
    )
      .take(1)
      .count();
    expect(await settled(run)).toBe(false);
    released.open();
    expect(await run).toEqual(ok(1));
  });

  test('does not replace a timeout, or hide a real failure to close', async () => {
    const stuck = opening((signal) => AsyncErrSeq.of(1).map(forever).withSignal(signal));
    expect(await outline(stuck.timeout(1))).toEqual(['fatal:timeout']);
    let opened = 0;
    const jammed = opening((signal) =>
      opened++
        ? []
        : AsyncErrSeq.fromValues(Seq.repeat(1))
            .finally(() => err('jammed'))
            .withSignal(signal),
    );
    expect(await jammed.first()).toEqual(err('jammed'));
  });
});

test("a run inside a callback is aborted by that callback's signal", async () => {
  let nested: unknown;
  const waits = async (n: number, _: number, signal: AbortSignal) =>
    n && (nested = await AsyncErrSeq.of(1).map(forever).withSignal(signal).count());
  expect(await AsyncSeq.of(0, 1).map(waits, { concurrency: 2 }).first()).toBe(0);
  expect(nested).toEqual(aborted);
});

test.each([undefined, 'why', new Error('why')])(
  'one signal for fetch and withSignal, aborted with %s',
  async (reason) => {
    for (const chain of [
      (signal: AbortSignal) => AsyncErrSeq.fromValues(() => body(signal)).withSignal(signal),
      (signal: AbortSignal) =>
        AsyncErrSeq.of(1)
          .withSignal(signal)
          .flatMap(() => body(signal)),
    ]) {
      for (const when of [(abort: () => void) => abort(), setImmediate]) {
        const controller = new AbortController();
        const run = chain(controller.signal).forEach(() => when(() => controller.abort(reason)));
        expect(await run).toEqual(aborted);
      }
    }
  },
);

test('many runs on one signal share one listener', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const runs = Seq.range(0, 30)
    .map(() => AsyncErrSeq.of(1).map(forever).withSignal(signal).count())
    .collect();
  await AsyncSeq.of(1).withSignal(signal).count();
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  controller.abort();
  expect(await Promise.all(runs)).toEqual(runs.map(() => aborted));
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

describe('an abort after the part that has the signal', () => {
  const abortingAt = (last: number, chain: (part: AsyncErrSeq<number, never, unknown>) => any) => {
    const controller = new AbortController();
    const sequence = chain(AsyncErrSeq.of(1).withSignal(controller.signal));
    onTestFinished(() => expect(getEventListeners(controller.signal, 'abort')).toEqual([]));
    return outline(sequence.tap((n: number) => n === last && controller.abort()));
  };

  test.each<[string, (part: any) => unknown]>([
    ['append', (part) => part.append(2, 3)],
    ['append, at the very end', (part) => part.append(2)],
    ['concat', (part) => part.concat([2]).concat([3])],
    [
      'a stuck part',
      (part) => part.concat(AsyncErrSeq.of(2, 3).map((n) => (n > 2 ? forever() : n))),
    ],
    ['a step between', (part) => part.append(2).map(Number).append(3)],
    ['a nested chain', (part) => AsyncErrSeq.empty().concat(part.append(2, 3))],
  ])('ends %s', async (_, chain) => {
    expect(await abortingAt(2, chain)).toEqual([1, 2, 'fatal:aborted']);
  });

  test('passes through mapErr', async () => {
    const chain = (part: any) => part.mapErr(async () => 'mapped').append(2, 3);
    expect(await abortingAt(2, chain)).toEqual([1, 2, 'fatal:mapped']);
  });

  test("does not reach past an argument's own chain", async () => {
    const chain = (part: any) => AsyncErrSeq.empty().concat(part.append(2), [3, 4]);
    expect(await abortingAt(3, chain)).toEqual([1, 2, 3, 4]);
  });
});

describe('a stream that nobody gets to read is closed', () => {
  const wrappers: [string, (stream: any) => any][] = [
    ['as it is', (stream) => stream],
    ['in a Result', ok],
    ['in a chain', (stream) => AsyncErrSeq.fromValues(stream, String).map(String)],
  ];

  test.each(wrappers)('in a concurrent flatMap, %s', async (_, wrap) => {
    const streams: Readable[] = [];
    const open = async (n: number) => {
      if (n) await turn();
      return wrap((streams[n] = Readable.from(Seq.repeat('a'))));
    };
    expect(await AsyncErrSeq.of(0, 1, 2, 3, 4).flatMap(open, { concurrency: 4 }).first()).toEqual(
      ok('a'),
    );
    expect(streams.map((stream) => stream.closed)).toEqual([true, true, true, true]);
  });

  test.each<[string, (late: () => Promise<any>) => any]>([
    ['flatMap', (late) => AsyncErrSeq.of(1).flatMap(late)],
    ['from', (late) => AsyncErrSeq.fromValues(late)],
    [
      'using',
      (late) =>
        AsyncErrSeq.using(
          () => 1,
          late,
          () => {},
        ),
    ],
    ['catchFatal', (late) => AsyncErrSeq.from([fatal('x')]).catchFatal(late)],
  ])('when it comes to %s after a timeout', async (_, chain) => {
    const [node, cancel] = [new PassThrough(), vi.fn()];
    for (const stream of [node, new ReadableStream({ cancel })]) {
      const late = gate<unknown>();
      expect(await outline(chain(() => late.promise).timeout(1))).toEqual(['fatal:timeout']);
      late.open(stream);
      await turn();
    }
    expect([node.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
  });

  test('and a sequence that has opened nothing stays unopened', async () => {
    const { async, seen } = probe([1]);
    const open = async (n: number) => (n ? turn().then(() => async) : [n]);
    await AsyncErrSeq.of(0, 1).flatMap(open, { concurrency: 2 }).first();
    expect(seen.opened).toBe(0);
  });
});
