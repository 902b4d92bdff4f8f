import { has } from '../engine/promises.js';
import { claim, type Foreign } from './iterator.js';

interface NodeStream extends AsyncIterable<unknown> {
  readonly destroyed: boolean;
  readonly closed?: boolean;
  readonly _readableState?: { readonly emitClose?: boolean };
  destroy(): void;
  once(event: 'close', listener: () => void): void;
}

/** Through a reader, since `cancel` interrupts a pending read and an iterator's `return` cannot. */
function readWebStream(stream: ReadableStream<unknown>): Foreign {
  const reader = stream.getReader();
  const unlock = (): void => reader.releaseLock();
  // Also when the stream ends or fails by itself.
  reader.closed.then(unlock, unlock);
  return {
    next: () => reader.read() as Promise<IteratorResult<unknown>>,
    return: () => reader.cancel().finally(unlock),
  };
}

/** Node's own iterator cannot end a pending read, and does not wait for the stream to close. */
function readNodeStream(stream: NodeStream): Foreign {
  const iterator = stream[Symbol.asyncIterator]();
  let reading = false;
  const closed = (): Promise<void> | false =>
    !!(stream.destroyed && !stream.closed && stream._readableState?.emitClose) &&
    new Promise((done) => stream.once('close', done));
  return {
    async next() {
      reading = true;
      try {
        return await iterator.next();
      } finally {
        reading = false;
        await closed();
      }
    },
    async return() {
      if (reading) stream.destroy();
      await iterator.return?.();
      await closed();
    },
  };
}

/** How to read `input`, if it is a web or a Node stream. */
export function streamOpener(input: unknown): (() => Foreign) | undefined {
  if (has(input, 'getReader')) return () => readWebStream(claim(input) as ReadableStream<unknown>);
  if (has(input, Symbol.asyncIterator) && has(input, 'destroy') && has(input, 'once')) {
    return () => readNodeStream(claim(input) as unknown as NodeStream);
  }
  return undefined;
}
