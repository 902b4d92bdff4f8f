import { has, noop } from '../engine/promises.js';
import { claim, type AnyIterator } from './iterator.js';

interface NodeStream extends AsyncIterable<unknown> {
  readonly destroyed: boolean;
  /** Absent in readable-stream 3. */
  readonly closed?: boolean;
  readonly _readableState?: { emitClose?: boolean; ended?: boolean; length?: number };
  destroy(): void;
  once(event: 'close' | 'error', listener: () => void): void;
}

/** The request that an HTTP/1 server of Node has received. */
interface ServerRequest {
  iterator(options: { destroyOnReturn: boolean }): Required<AsyncIterator<unknown>>;
  resume(): void;
}

/** Through a reader, since `cancel` interrupts a pending read and an iterator's `return` cannot. */
function readWebStream(stream: ReadableStream<unknown>): AnyIterator {
  const reader = stream.getReader();
  const { closed } = reader;
  let locked = true;
  const unlock = (): void => {
    locked = false;
    reader.releaseLock();
  };
  // Also when the stream ends or fails by itself, after which only `closed` can tell how.
  closed.then(unlock, unlock);
  return {
    next: () =>
      (locked ? reader.read() : closed.then(() => ({ done: true }))) as Promise<
        IteratorResult<unknown>
      >,
    return: () => (locked ? reader.cancel().finally(unlock) : closed),
  };
}

/** Node's own iterator cannot end a pending read, and does not wait for the stream to close. */
function readNodeStream(stream: NodeStream): AnyIterator {
  const iterator = stream[Symbol.asyncIterator]();
  const state = stream._readableState ?? {};
  const closing =
    state.emitClose &&
    !(stream.closed ?? stream.destroyed) &&
    new Promise<void>((done) => stream.once('close', done));
  const closed = (): unknown => stream.destroyed && !stream.closed && closing;
  /** The iterator stands between two reads, the only place where it can end the stream itself. */
  let idle = false;
  return {
    async next() {
      idle = false;
      try {
        const step = await iterator.next();
        // The iterator of readable-stream 3 takes a stream that was cut off for one that has ended.
        const legacy = state.emitClose && stream.closed === undefined;
        if (step.done && legacy && (!state.ended || state.length)) {
          throw Object.assign(new Error('Premature close'), { code: 'ERR_STREAM_PREMATURE_CLOSE' });
        }
        return step;
      } finally {
        idle = true;
        await closed();
      }
    },
    async return() {
      if (!idle) {
        stream.once('error', noop);
        stream.destroy();
      }
      const returned = iterator.return?.();
      // A `destroy` of the stream's own, as in through2, may never call back.
      await (closing ? Promise.race([returned, closing]) : returned);
      await closed();
    },
  };
}

/** A client's response is of the same class, and has no method. */
function isServerRequest(input: object): input is ServerRequest {
  const { httpVersionMajor, method } = input as Record<string, unknown>;
  return httpVersionMajor === 1 && typeof method === 'string' && has(input, 'iterator');
}

/**
 * Discards the rest of a request on an early exit, as Node does with a body that nobody reads. A
 * destroyed request would leave the rest in its connection, and the client's next request would hang.
 */
function readRequest(request: ServerRequest): AnyIterator {
  const iterator = request.iterator({ destroyOnReturn: false });
  return {
    next: () => iterator.next(),
    // Not waited for, since a pending read ends only when the client sends more.
    return: () => void iterator.return().then(() => request.resume(), noop),
  };
}

/** How to read `input`, if it is a web or a Node stream. */
export function streamOpener(input: unknown): (() => AnyIterator) | undefined {
  if (has(input, 'getReader')) return () => readWebStream(claim(input) as ReadableStream<unknown>);
  if (has(input, Symbol.asyncIterator) && has(input, 'destroy') && has(input, 'once')) {
    if (isServerRequest(input)) return () => readRequest(claim(input));
    return () => readNodeStream(claim(input) as unknown as NodeStream);
  }
  return undefined;
}
