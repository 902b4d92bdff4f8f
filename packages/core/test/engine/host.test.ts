import { AsyncLocalStorage } from 'node:async_hooks';
import { createRequire } from 'node:module';
import { AsyncSeq, Channel, type Emit } from '@seq/core';
import { AsyncErrSeq } from '@seq/err';
import { err, ok } from 'neverthrow';
import { Subject } from 'rxjs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { forever, turn } from '../support.js';

/** Sources that someone else drives, each with the way to give it a value and to end it. */
const driven: Record<string, () => { source: any; send: () => unknown; end: () => unknown }> = {
  Channel() {
    const channel = new Channel<number>();
    return { source: channel, send: () => channel.send(1), end: () => channel.close() };
  },
  fromPush() {
    let [emit, end]: [Emit<number>?, (() => void)?] = [];
    const source = AsyncSeq.fromPush<number>(
      (given) => new Promise<void>((done) => ([emit, end] = [given, done])),
    );
    return { source, send: () => emit!(1), end: () => end!() };
  },
  fromObservable() {
    const subject = new Subject<number>();
    return {
      source: AsyncSeq.fromObservable(subject),
      send: () => subject.next(1),
      end: () => subject.complete(),
    };
  },
};

describe("callbacks see the run's own AsyncLocalStorage store", () => {
  const storage = new AsyncLocalStorage<string>();
  const watched = (source: any) => {
    const seen: unknown[] = [];
    const look = () => void seen.push(storage.getStore());
    const sequence = AsyncErrSeq.using(
      () => 1,
      () => source,
      look,
    )
      .tap(look)
      .tapErr(look);
    return { seen, sequence };
  };

  test.each(Object.keys(driven))('when another feeds it through %s', async (name) => {
    const { source, send, end } = driven[name]!();
    const { seen, sequence } = watched(source);
    const run = storage.run('own', () => sequence.count());
    for (const action of [send, send, end]) await storage.run('other', () => (action(), turn()));
    expect([await run, seen]).toEqual([ok(2), ['own', 'own', 'own']]);
  });

  test('when another aborts it', async () => {
    const controller = new AbortController();
    const { seen, sequence } = watched(
      AsyncErrSeq.of(1).map(forever).withSignal(controller.signal),
    );
    const run = storage.run('own', () => sequence.count());
    storage.run('other', () => controller.abort());
    expect([(await run).isErr(), seen]).toEqual([true, ['own', 'own']]);
  });

  test('when another closes its channel', async () => {
    const { seen, sequence } = watched(AsyncErrSeq.of(1).map(forever));
    const channel = storage.run('own', () => sequence.toChannel());
    await storage.run('other', () => (channel.close(), turn()));
    const idle = watched(new Channel());
    const pull = storage.run('own', () => idle.sequence.pull());
    void pull.next();
    await storage.run('other', () => pull.stop());
    expect([seen, idle.seen]).toEqual([[], ['own']]);
  });
});

describe('with queueMicrotask faked, as Jest does', () => {
  afterEach(() => vi.useRealTimers());
  const fake = () =>
    vi.useFakeTimers({ toFake: ['queueMicrotask', 'setTimeout', 'setImmediate', 'Date'] });

  test.each(Object.keys(driven))('%s works', async (name) => {
    fake();
    const { source, send, end } = driven[name]!();
    const run = AsyncSeq.from(source).collect();
    await send();
    end();
    expect(await run).toEqual([1]);
  });

  test('an abort works', async () => {
    fake();
    const controller = new AbortController();
    const run = AsyncSeq.of(1).map(forever).withSignal(controller.signal).count();
    controller.abort('why');
    await expect(run).rejects.toBe('why');
  });
});

describe.each(['readable-stream', 'through2'])('a stream of %s 3', (name) => {
  const library = createRequire(import.meta.url)(name);
  const open = () => {
    const stream =
      name === 'through2' ? library.obj() : new library.PassThrough({ objectMode: true });
    stream.write('a');
    return {
      stream,
      values: AsyncErrSeq.fromValues(stream, (thrown) => (thrown as Error).message),
    };
  };

  test('is read to its end', async () => {
    const { stream, values } = open();
    stream.end('b');
    expect(await values.collect()).toEqual(ok(['a', 'b']));
  });

  test.each([
    [new Error('reset'), 'reset'],
    [undefined, 'Premature close'],
  ])('fails when it is destroyed with %s', async (error, message) => {
    for (const pause of [() => undefined, turn]) {
      const { stream, values } = open();
      const run = values.forEach(
        () => (setImmediate(() => stream.destroy(error)), pause()?.then(turn)),
      );
      expect(await run).toEqual(err(message));
    }
  });

  test('is closed by leaving early, also during a read', async () => {
    for (const leave of [
      (values: any) => values.first(),
      (values: any) => values.timeout(5).count(),
    ]) {
      const { stream, values } = open();
      const closed = vi.fn();
      stream.on('close', closed);
      await leave(values);
      await turn();
      expect(closed).toHaveBeenCalledOnce();
    }
  });
});

describe('a web stream that is over while the consumer is busy', () => {
  const busyWith = (over: (controller: ReadableStreamDefaultController) => void) => {
    let controller!: ReadableStreamDefaultController;
    const stream = new ReadableStream({ start: (given) => (controller = given).enqueue('a') });
    return AsyncErrSeq.fromValues(stream, String).tap(() => (over(controller), turn()));
  };

  test('ends, or is left, without an error', async () => {
    expect(await busyWith((controller) => controller.close()).collect()).toEqual(ok(['a']));
    expect(await busyWith((controller) => controller.close()).first()).toEqual(ok('a'));
  });

  test('fails with its own error', async () => {
    expect(await busyWith((controller) => controller.error('reset')).count()).toEqual(err('reset'));
  });
});
