import { createReadStream } from 'node:fs';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { AsyncSeq, Channel, Seq } from '@seq/core';
import { AsyncErrSeq } from '@seq/err';
import { err, ok } from 'neverthrow';
import * as rx from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import { forever, outline, probe, settled, turn } from '../support.js';

describe('RxJS', () => {
  test('a synchronous range of 100,000 gets through', async () => {
    expect(await AsyncSeq.fromObservable(rx.range(0, 100_000)).count()).toBe(100_000);
  });

  test.each([
    [undefined, [0, 1, 'fatal:overflow']],
    ['drop-oldest', [3, 4]],
    ['drop-newest', [0, 1]],
  ] as const)('a full buffer with the policy %s', async (overflow, expected) => {
    expect(
      await outline(AsyncErrSeq.fromObservable(rx.range(0, 5), { bufferSize: 2, overflow })),
    ).toEqual(expected);
  });

  test('is subscribed to on the first pull, and left on exit', async () => {
    const subject = new rx.Subject<number>();
    const sequence = AsyncSeq.fromObservable(subject);
    expect(subject.observed).toBe(false);
    const run = sequence.first();
    subject.next(1);
    expect([await run, subject.observed]).toEqual([1, false]);
  });

  test('takes toObservable, and closes the source when it unsubscribes', async () => {
    const { async, seen } = probe(Seq.range(0, Infinity));
    expect(
      await rx.lastValueFrom(rx.from(async.toObservable()).pipe(rx.take(2), rx.toArray())),
    ).toEqual([0, 1]);
    await turn();
    expect(seen).toEqual({ pulls: 2, opened: 1, closed: 1 });
    await expect(rx.lastValueFrom(rx.from(probe([1, err('x')]).async.toObservable()))).rejects.toBe(
      'x',
    );
  });
});

describe('Node streams', () => {
  test('go in and out through pipeline', async () => {
    const got: unknown[] = [];
    const sink = new Writable({
      objectMode: true,
      write: (value, _, done) => (got.push(value), done()),
    });
    await pipeline(
      Readable.from([1, 2]),
      (input) => AsyncSeq.from<number>(input).map((n) => n * 2),
      sink,
    );
    expect(got).toEqual([2, 4]);
  });

  test('fail on an error, and close the source when they are destroyed', async () => {
    await expect(Readable.from(probe([1, err('x')]).async.orThrow()).toArray()).rejects.toBe('x');
    const { async, seen } = probe(Seq.range(0, Infinity));
    const sink = new Writable({
      objectMode: true,
      write: (_value, _, done) => done(new Error('full')),
    });
    await expect(pipeline(Readable.from(async.orThrow()), sink)).rejects.toThrow('full');
    await turn();
    expect(seen.closed).toBe(1);
  });

  test('are closed before the terminal settles, and cannot run twice', async () => {
    for (const terminal of ['first', 'count'] as const) {
      const stream = createReadStream(import.meta.filename, { highWaterMark: 500 });
      const sequence = AsyncSeq.from(stream);
      await sequence[terminal]();
      expect(stream.closed).toBe(true);
      await expect(sequence.first()).rejects.toThrow(/cannot run again/);
    }
  });

  test('are destroyed when a read is stuck', async () => {
    const stream = new PassThrough();
    await expect(AsyncSeq.from(stream).timeout(1).first()).rejects.toMatchObject({
      kind: 'timeout',
    });
    expect(stream.destroyed).toBe(true);
  });
});

describe('web streams', () => {
  test('go out and in, and read nothing ahead', async () => {
    const { async, seen } = probe([1, 2, 3]);
    const stream = async.toReadableStream();
    await turn();
    expect(seen.opened).toBe(0);
    expect(await AsyncSeq.from(stream).take(2).collect()).toEqual([1, 2]);
    expect([seen, stream.locked]).toEqual([{ pulls: 2, opened: 1, closed: 1 }, false]);
    expect(
      await AsyncSeq.from(async.toReadableStream().pipeThrough(new TransformStream())).collect(),
    ).toEqual([1, 2, 3]);
  });

  test('are cancelled when a read is stuck', async () => {
    const cancel = vi.fn();
    const stream = new ReadableStream({ pull: forever, cancel });
    expect(await outline(AsyncErrSeq.fromValues(stream).timeout(1))).toEqual(['fatal:timeout']);
    expect(cancel).toHaveBeenCalledTimes(1);
  });

  test('can cancel a stuck sequence', async () => {
    const done = vi.fn();
    const reader = AsyncSeq.from({ next: forever }).finally(done).toReadableStream().getReader();
    const read = reader.read();
    await turn();
    await reader.cancel();
    expect([(await read).done, done.mock.calls.length]).toEqual([true, 1]);
  });
});

describe('fromPush', () => {
  test('tells the producer that the consumer left, and waits for it to wind down', async () => {
    const log: unknown[] = [];
    const pushed = AsyncSeq.fromPush<number>(async (emit, signal) => {
      log.push(await emit(1), await emit(2), await emit(3), signal.aborted);
      await turn();
      log.push('done');
    });
    expect(await pushed.take(2).collect()).toEqual([1, 2]);
    expect(log).toEqual([true, false, false, true, 'done']);
  });

  test('keeps values that were not awaited, and takes a returned Err as fatal', async () => {
    expect(
      await outline(
        AsyncErrSeq.fromPush<number, never, string>(
          (emit) => (void emit(1), void emit(2), err('gone')),
        ),
      ),
    ).toEqual([1, 2, 'fatal:gone']);
  });

  test('does not fail because the producer obeys its signal', async () => {
    const pushed = AsyncErrSeq.fromPush<number>(async (emit, signal) => {
      await emit(1);
      signal.throwIfAborted();
    });
    expect(await pushed.first()).toEqual(ok(1));
  });
});

describe('Channel', () => {
  test('holds back a sender when it is full', async () => {
    const channel = new Channel<number>(1);
    const sent = [channel.send(1), channel.send(2)];
    expect([await settled(sent[0]!), await settled(sent[1]!)]).toEqual([true, false]);
    expect(await AsyncSeq.from(channel).first()).toBe(1);
    expect(await Promise.all(sent)).toEqual([true, true]);
  });

  test('gives each element to exactly one consumer', async () => {
    const channel = Seq.range(0, 300).toAsync().toChannel(0);
    const shares = await Promise.all(
      [1, 2, 3].map(() => AsyncSeq.from(channel).tap(turn).collect()),
    );
    expect(shares.flat().sort((a, b) => a - b)).toEqual(Seq.range(0, 300).collect());
    expect(shares.every((share) => share.length > 0)).toBe(true);
  });

  test.each(['close', 'fail'] as const)('wakes senders and receivers on %s', async (how) => {
    const [full, empty] = [new Channel<number>(1), new Channel<number>()];
    const sent = [full.send(1), full.send(2)];
    const waiting = outline(AsyncErrSeq.fromValues(empty, String));
    for (const channel of [full, empty]) {
      channel[how]('x');
      channel.close();
    }
    const ending = how === 'fail' ? ['fatal:x'] : [];
    expect(await Promise.all([...sent, full.send(3), waiting])).toEqual([
      true,
      false,
      false,
      ending,
    ]);
    expect(await outline(AsyncErrSeq.fromValues(full, String))).toEqual([1, ...ending]);
  });

  test('loses nothing to a consumer that timed out', async () => {
    const channel = new Channel<number>();
    await expect(AsyncSeq.from(channel).timeout(1).first()).rejects.toThrow();
    await channel.send(1);
    channel.close();
    const got = [];
    for await (const n of channel) got.push(n);
    expect(got).toEqual([1]);
  });

  test.each(['close', 'fail'] as const)('of a sequence ends a stuck run on %s', async (how) => {
    const done = vi.fn();
    AsyncSeq.from({ next: forever }).finally(done).toChannel()[how]('x');
    await turn();
    expect(done).toHaveBeenCalledTimes(1);
  });
});
