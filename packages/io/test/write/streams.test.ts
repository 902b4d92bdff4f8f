import { AsyncSeq, Channel, Seq } from '@seq/core';
import { ErrSeq } from '@seq/err';
import { err, ok, type ResultAsync } from 'neverthrow';
import { getEventListeners, once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { PassThrough, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setImmediate as turn } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { writeLines, type WriteTarget } from '../../src/index.js';
import { errorOf, manyLines, never, useFolder } from './support.js';

const { path, read } = useFolder();

interface Probe {
  target: WriteTarget;
  received: string;
  state: 'open' | 'ended' | 'failed';
}

/** A stream of each kind that records what happens to it, and takes a chunk when `take` settles. */
const kinds: Record<string, (take?: () => Promise<unknown>) => Probe> = {
  Node(take = async () => undefined) {
    const target = new Writable({
      write(chunk, _, done) {
        probe.received += String(chunk);
        take().then(() => done(), done);
      },
    });
    target.on('finish', () => (probe.state = 'ended')).on('error', () => (probe.state = 'failed'));
    const probe: Probe = { target, received: '', state: 'open' };
    return probe;
  },
  web(take = async () => undefined) {
    const target = new WritableStream<Uint8Array>({
      async write(chunk) {
        probe.received += Buffer.from(chunk).toString();
        await take();
      },
      close: () => void (probe.state = 'ended'),
      abort: () => void (probe.state = 'failed'),
    });
    const probe: Probe = { target, received: '', state: 'open' };
    return probe;
  },
};

describe.each(Object.entries(kinds))('a %s stream', (_, make) => {
  it('gets every line, and is ended', async () => {
    const probe = make(turn);
    expect(await writeLines(probe.target, manyLines(5000))).toEqual(ok({ written: 5000 }));
    expect(probe.received).toBe(`${[...manyLines(5000)].join('\n')}\n`);
    expect(probe.state).toBe('ended');
  });

  it('stays open with end: false, after a failure too', async () => {
    const probe = make(turn);
    await writeLines(probe.target, ['a'], { end: false });
    await writeLines(probe.target, ErrSeq.from([ok('b'), err('bad')]), { end: false });
    await writeLines(probe.target, ['c'], { end: false });
    expect(probe).toMatchObject({ received: 'a\nb\nc\n', state: 'open' });
  });

  it('gets the lines before an error, and then fails', async () => {
    const probe = make();
    const lines = ErrSeq.from([ok('a'), err('bad'), ok('b')]);
    expect(await writeLines(probe.target, lines)).toEqual(err('bad'));
    await vi.waitFor(() => expect(probe).toMatchObject({ received: 'a\n', state: 'failed' }));
  });

  it('fails if the signal was aborted before the start', async () => {
    const probe = make();
    await writeLines(probe.target, ['a'], { signal: AbortSignal.abort() });
    await vi.waitFor(() => expect(probe).toMatchObject({ received: '', state: 'failed' }));
  });

  it('gets the lines of a slow source as they come', async () => {
    const probe = make();
    const lines = AsyncSeq.fromPush<string>(async (emit) => {
      await emit('a');
      while (probe.received !== 'a\n') await turn();
      await emit('b');
    });
    expect(await writeLines(probe.target, lines)).toEqual(ok({ written: 2 }));
  });

  it('holds the source back while it is stuck, and an abort still ends the run', async () => {
    const controller = new AbortController();
    const close = vi.fn();
    let pulled = 0;
    const lines = Seq.from(manyLines(1e6))
      .tap(() => pulled++)
      .finally(close);
    const writing = writeLines(make(never).target, lines, { signal: controller.signal });
    for (let n = 0; n < 200; n++) await turn();
    expect(pulled).toBeGreaterThan(0);
    expect(pulled).toBeLessThan(2000);
    controller.abort();
    expect(await errorOf(writing)).toMatchObject({ kind: 'aborted' });
    expect(close).toHaveBeenCalledOnce();
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  it.each([true, false])('gives its own failure as an error (end: %s)', async (end) => {
    const cause = new Error('gone');
    for (const count of [1, Infinity]) {
      const { target } = make(() => Promise.reject(cause));
      const error = await errorOf(writeLines(target, manyLines(count), { end }));
      expect(error).toMatchObject({ kind: 'write-failed', cause });
    }
  });
});

describe('Node streams', () => {
  it('keep no listener', async () => {
    const stream = new PassThrough().resume();
    const listeners = () => stream.eventNames().map((name) => [name, stream.listenerCount(name)]);
    const before = listeners();
    await writeLines(stream, manyLines(5000), { end: false });
    await writeLines(stream, ErrSeq.fail('bad'), { end: false });
    await turn();
    expect(listeners()).toEqual(before);
  });

  it('that were ended or destroyed before give an error', async () => {
    for (const stream of [new PassThrough().end(), new PassThrough().destroy()]) {
      expect(await errorOf(writeLines(stream, ['a']))).toMatchObject({ kind: 'write-failed' });
    }
  });

  it('of a file are closed when the writer settles', async () => {
    const [good, bad] = [createWriteStream(path('good')), createWriteStream(path('bad'))];
    await writeLines(good, ['a']);
    expect([read('good'), good.closed]).toEqual(['a\n', true]);
    await writeLines(bad, ErrSeq.from([ok('a'), err('bad')]));
    expect(bad.closed).toBe(true);
  });

  it('pass a failure on to their reader', async () => {
    const stream = new PassThrough();
    const reading = expect(text(stream)).rejects.toThrow('not written to its end');
    await writeLines(stream, ErrSeq.from([ok('a'), err('bad')]));
    await reading;
  });
});

describe('an HTTP response', () => {
  async function serve<E>(respond: (response: ServerResponse) => ResultAsync<unknown, E>) {
    const server = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, 'listening');
    const outcome = once(server, 'request').then(async ([, response]) => await respond(response));
    return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, outcome };
  }
  const download = async (url: string) => (await fetch(url)).text();

  it('arrives whole', async () => {
    const { url, outcome } = await serve((response) => writeLines(response, manyLines(20_000)));
    expect(await download(url)).toHaveLength(2_000_000);
    expect(await outcome).toEqual(ok({ written: 20_000 }));
  });

  it('is cut off by an error, so that the client cannot take it for the whole', async () => {
    const lines = ErrSeq.fromValues(manyLines(20_000)).concat(ErrSeq.fail('lost'));
    const { url, outcome } = await serve((response) => writeLines(response, lines));
    await expect(download(url)).rejects.toThrow();
    expect(await outcome).toEqual(err('lost'));
  });

  it('closes an idle source when the client leaves', async () => {
    const channel = new Channel<string>(1);
    await channel.send('a');
    const close = vi.fn();
    const lines = AsyncSeq.from(channel).finally(close);
    const { url, outcome } = await serve((response) => writeLines(response, lines));
    await (await fetch(url)).body!.cancel();
    expect(await errorOf(outcome)).toMatchObject({ kind: 'write-failed' });
    expect(close).toHaveBeenCalledOnce();
  });
});
