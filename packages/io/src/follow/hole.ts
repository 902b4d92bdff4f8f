import { isHalt, type Halt } from '@seq/core/engine';
import type { Bytes } from '../platform/bytes.js';

/** UTF-16 and UTF-32 may start with this many zeros. */
const MOST_ZEROS_IN_TEXT = 3;

/**
 * The same bytes, without zeros at their start. A writer that does not append, as after a shell's
 * `>`, goes on at its old offset when its file is truncated, and leaves such a hole before it.
 */
export function withoutHole(bytes: Bytes): Bytes {
  let hole = 0;
  let passed = false;
  const next = (): Uint8Array | Halt => {
    for (;;) {
      const chunk = bytes.next();
      if (passed || isHalt(chunk)) return chunk;
      const zeros = chunk.findIndex((byte) => byte !== 0);
      passed = zeros >= 0;
      if (passed && !hole && zeros <= MOST_ZEROS_IN_TEXT) return chunk;
      hole += passed ? zeros : chunk.length;
      if (passed) return chunk.subarray(zeros);
    }
  };
  return { info: bytes.info, next, seek: (offset) => bytes.seek(hole + offset) };
}
