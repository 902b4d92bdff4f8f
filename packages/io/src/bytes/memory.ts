import { END, WAIT, type Scope } from '@seq/core/engine';
import { CHUNK_BYTES, type Bytes, type OnRead } from '../platform/bytes.js';

export function memoryBytes(scope: Scope, bytes: Uint8Array, onRead: OnRead): Bytes {
  let position = 0;
  return {
    info: { size: bytes.length },
    next() {
      if (position >= bytes.length) return END;
      if (scope.pace.rests(scope.wake)) return WAIT;
      const chunk = bytes.subarray(position, position + CHUNK_BYTES);
      position += chunk.length;
      onRead(position, bytes.length);
      return chunk;
    },
    seek(offset) {
      position = offset;
      return true;
    },
  };
}
