import { createGunzip } from 'node:zlib';
import { END, isHalt, Queue, WAIT, type Halt, type Scope } from '@seq/core/engine';
import type { Pull } from '../bytes.js';
import type { GzipFailure } from '../platform.js';

/** How much is inflated at once. Deflate packs at most 1,032 to 1, which bounds the queue. */
const SLICE_BYTES = 16 * 1024;
const TRAILER_BYTES = 8;

/**
 * Inflates gzip data with zlib. The output goes into a queue here, since a stream that fails drops
 * the output that it has buffered.
 */
export function inflate(scope: Scope, first: Uint8Array, pull: Pull, failure: GzipFailure): Pull {
  const zlib = createGunzip({ chunkSize: 64 * 1024 });
  const output = new Queue<Buffer>();
  let input = first;
  let busy = false;
  /** zlib has stopped at a zero after the last member, and would ignore whatever follows. */
  let padding = false;
  let ending: Halt | undefined = undefined;

  const finish = (outcome: Halt): void => {
    ending ??= outcome;
    scope.wakeSoon();
  };
  zlib.on('data', (chunk: Buffer) => output.push(chunk));
  zlib.on('error', (cause: NodeJS.ErrnoException) => {
    const fault = cause.code === 'Z_BUF_ERROR' ? 'cut short' : `corrupt (${cause.message})`;
    finish(failure(fault, { cause }));
  });
  scope.defer(() => void zlib.destroy());

  const write = (): void => {
    // zlib discards the output of a write that fails. So the last bytes, which may be a bad
    // checksum, are written separately.
    const body = input.length - TRAILER_BYTES;
    const length = body > 0 ? Math.min(body, SLICE_BYTES) : input.length;
    const before = zlib.bytesWritten;
    zlib.write(input.subarray(0, length), (error) => {
      if (error) return;
      const taken = zlib.bytesWritten - before;
      input = input.subarray(taken);
      padding = taken < length;
      busy = false;
      scope.wakeSoon();
    });
  };

  return () => {
    if (output.size) return output.shift();
    if (ending) return ending;
    if (busy || scope.closed) return WAIT;
    while (!input.length || padding) {
      if (input.some(Boolean)) return failure('corrupt (zeros interrupt it)');
      const chunk = pull();
      if (!isHalt(chunk)) input = chunk;
      else if (chunk.reason === 'end' && !padding) break;
      else {
        input = input.subarray(0, 0);
        return chunk;
      }
    }
    busy = true;
    if (input.length) write();
    else zlib.on('end', () => finish(END)).end();
    return WAIT;
  };
}
