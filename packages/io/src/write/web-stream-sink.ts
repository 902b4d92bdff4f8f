import { noop } from '@seq/core/engine';
import { platform } from '../platform/index.js';
import { cutShort, type OnBroken, type Sink } from '../platform/sink.js';

/** Writes to a web stream. If it `ends` the stream on success, it aborts it on failure. */
export function webStreamSink(
  stream: WritableStream<Uint8Array>,
  ends: boolean,
  onBroken: OnBroken,
): Sink {
  const writer = stream.getWriter();
  let released = false;
  writer.closed.catch((cause: unknown) => released || onBroken(cause));
  const release = (): Promise<void> => {
    released = true;
    writer.releaseLock();
    return Promise.resolve();
  };
  return {
    live: true,
    write: (chunk) => writer.write(typeof chunk === 'string' ? platform.encodeUtf8(chunk) : chunk),
    seal: () => (ends ? writer.close() : Promise.resolve()),
    commit: release,
    discard() {
      // Not awaited: an abort settles only after the write in flight, which may be never.
      if (ends) writer.abort(cutShort()).catch(noop);
      return release();
    },
  };
}
