import { has, noop } from '@seq/core/engine';
import { finished } from 'node:stream';
import { cutShort, type OnBroken, type Sink } from '../sink.js';

/** Writes to a Node stream. If it `ends` the stream on success, it destroys it on failure. */
export function nodeStreamSink(
  stream: NodeJS.WritableStream,
  ends: boolean,
  onBroken: OnBroken,
): Sink {
  /** Set once the stream takes no more, with its error if it failed. */
  let closed: { error: Error | null | undefined } | undefined = undefined;
  let unconfirmed = 0;
  let full = false;
  let sealed = false;
  const waiters: (() => void)[] = [];

  const notify = (): void => {
    for (const resume of waiters.splice(0)) resume();
  };
  const until = async (ready: () => boolean): Promise<void> => {
    while (!closed && !ready()) await new Promise<void>((resume) => waiters.push(resume));
  };
  const close = (error?: Error | null): void => {
    closed ??= { error };
    if (error && !sealed) onBroken(error);
    notify();
  };
  const drained = (): void => {
    full = false;
    notify();
  };
  const confirmed = (error?: Error | null): void => {
    unconfirmed--;
    if (error) close(error);
    else notify();
  };
  const checkOpen = (): void => {
    if (closed) throw closed.error ?? new Error('it was ended before the end of the data');
  };

  const unwatch = finished(stream, { readable: false }, close);
  stream.on('drain', drained);
  const release = async (): Promise<void> => {
    stream.off('drain', drained);
    await until(() => ends || !unconfirmed);
    // A failed stream may yet emit `error`, which would crash the process without a listener.
    if (!closed?.error) unwatch();
  };

  return {
    live: true,
    async write(chunk) {
      checkOpen();
      unconfirmed++;
      // Waits for `drain` rather than the callback of `write`, which some HTTP middleware never
      // calls.
      full = !stream.write(typeof chunk === 'string' ? Buffer.from(chunk) : chunk, confirmed);
      await until(() => !full);
      checkOpen();
    },
    async seal() {
      checkOpen();
      sealed = true;
      if (ends) stream.end();
      await until(() => !ends && !unconfirmed);
      if (closed?.error) throw closed.error;
    },
    commit: release,
    async discard() {
      if (ends && has(stream, 'destroy')) {
        stream.destroy(cutShort());
        await finishedQuietly(stream);
      }
      void release();
    },
  };
}

function finishedQuietly(stream: NodeJS.WritableStream): Promise<void> {
  return new Promise((resolve) => finished(stream, { readable: false }, resolve)).then(noop);
}
