import { createGunzip } from 'node:zlib';
import { END, isHalt, Queue, WAIT, type Halt, type Scope } from '@seq/core/engine';
import { sourceFailure } from '../failure.js';
import type { Bytes } from './bytes.js';

/** How much is inflated at once. Deflate packs at most 1,032 to 1, which bounds the queue. */
const SLICE_BYTES = 16 * 1024;
const TRAILER_BYTES = 8;

type Pull = () => Buffer | Halt;

/** Drains zlib into a queue of its own, since a stream's error would overtake its buffered output. */
function inflate(scope: Scope, name: string, first: Buffer, pull: Pull): Pull {
  const zlib = createGunzip({ chunkSize: 64 * 1024 });
  const output = new Queue<Buffer>();
  let input = first;
  let busy = false;
  let ending: Halt | undefined;

  const finish = (outcome: Halt): void => {
    ending ??= outcome;
    scope.wakeSoon();
  };
  zlib.on('data', (chunk: Buffer) => output.push(chunk));
  zlib.on('end', () => finish(END));
  zlib.on('error', (cause: NodeJS.ErrnoException) => {
    const fault = cause.code === 'Z_BUF_ERROR' ? 'cut short' : `corrupt (${cause.message})`;
    const reason = `the gzip data is ${fault}: get a whole copy of the file`;
    finish(sourceFailure('corrupt-gzip', name, reason, { cause }));
  });
  scope.defer(() => void zlib.destroy());

  const write = (): void => {
    // zlib discards the output of a write that fails, so what may be the checksum goes in alone.
    const body = input.length - TRAILER_BYTES;
    const slice = input.subarray(0, body > 0 ? Math.min(body, SLICE_BYTES) : input.length);
    input = input.subarray(slice.length);
    zlib.write(slice, () => {
      busy = false;
      scope.wakeSoon();
    });
  };

  return () => {
    if (output.size) return output.shift();
    if (ending) return ending;
    if (busy || zlib.destroyed) return WAIT;
    if (!input.length) {
      const chunk = pull();
      if (!isHalt(chunk)) input = chunk;
      else if (chunk.reason !== 'end') return chunk;
    }
    busy = true;
    if (input.length) write();
    else zlib.end();
    return WAIT;
  };
}

/** The same bytes, inflated if they start as gzip does. */
export function gunzipped(scope: Scope, name: string, stored: Bytes): Bytes {
  const { facts } = stored;
  const plain: Pull = () => stored.next();
  let opening = Buffer.alloc(0);

  let pull: Pull = () => {
    while (!opening.length || (opening.length === 1 && opening[0] === 0x1f)) {
      const chunk = plain();
      if (!isHalt(chunk)) opening = Buffer.concat([opening, chunk]);
      else if (chunk.reason === 'wait' || !opening.length) return chunk;
      else {
        pull = () => chunk;
        return opening;
      }
    }
    facts.gzip = opening[0] === 0x1f && opening[1] === 0x8b;
    pull = facts.gzip ? inflate(scope, name, opening, plain) : plain;
    return facts.gzip ? pull() : opening;
  };

  return { facts, next: () => pull(), seek: (offset) => !facts.gzip && stored.seek(offset) };
}
