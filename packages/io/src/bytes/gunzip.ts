import { isHalt, type Scope } from '@seq/core/engine';
import { gzipFailure } from '../errors/failure.js';
import { concat, type Bytes, type Pull } from '../platform/bytes.js';
import { platform } from '../platform/index.js';
import type { GzipFailure } from '../platform/platform.js';

/** The same bytes, inflated if they start as gzip does. */
export function gunzipped(scope: Scope, name: string, stored: Bytes): Bytes {
  const { info } = stored;
  const plain: Pull = () => stored.next();
  const failure: GzipFailure = (fault, fields) => gzipFailure(name, fault, fields);
  let opening: Uint8Array = new Uint8Array(0);

  let pull: Pull = () => {
    while (!opening.length || (opening.length === 1 && opening[0] === 0x1f)) {
      const chunk = plain();
      if (!isHalt(chunk)) opening = concat([opening, chunk]);
      else if (chunk.reason === 'wait' || !opening.length) return chunk;
      else {
        pull = () => chunk;
        return opening;
      }
    }
    const gzip = opening[0] === 0x1f && opening[1] === 0x8b;
    // A followed log inflates its rotated files itself, and may have set `info.gzip` already.
    info.gzip ||= gzip;
    pull = gzip ? platform.inflate(scope, opening, plain, failure) : plain;
    return gzip ? pull() : opening;
  };

  return { info, next: () => pull(), seek: (offset) => !info.gzip && stored.seek(offset) };
}
