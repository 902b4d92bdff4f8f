import { noop } from '@seq/core/engine';
import { finished } from 'node:stream/promises';
import { promisify } from 'node:util';
import { createGzip, gzipSync } from 'node:zlib';
import type { Chunk, Sink } from '../sink.js';

/** Compresses all that is written to `sink`. */
export function gzipped(sink: Sink): Sink {
  const compressed: Buffer[] = [];
  // An error reaches the callback of `write`, or `finished`.
  const gzip = createGzip()
    .on('data', (piece: Buffer) => compressed.push(piece))
    .on('error', noop);
  const compress = promisify((chunk: Chunk, done: (error?: Error | null) => void) => {
    gzip.write(chunk, done);
  });
  const forward = async (): Promise<void> => {
    for (const piece of compressed.splice(0)) await sink.write(piece);
  };

  return {
    ...sink,
    write: (chunk) => compress(chunk).then(forward),
    // A gzip file may have several members, which are read as one text.
    prepend: async (bytes) => sink.prepend?.(gzipSync(bytes)),
    async seal() {
      await finished(gzip.end());
      await forward();
      await sink.seal();
    },
    discard() {
      gzip.destroy();
      return sink.discard();
    },
  };
}
