/**
 * Finds where to cut text whose records are not lines. A piece ends after a comma or a line end,
 * which no encoding but UTF-16 and ISO-2022-JP has within a character.
 */
import type { Halt } from '@seq/core/engine';
import type { Waiting } from '../base/waiting.js';
import { afterBreak, aligned, isBreak, unitAt } from './breaks.js';
import type { ByteWindow } from './byte-window.js';
import type { Codec } from './codec.js';

const COMMA = 44;
/** The most code units in a character. */
const LONGEST_CHARACTER = 4;

/**
 * The index just after the comma or line end at `index`, or 0 if no piece is known to end there.
 */
function endAt(bytes: Uint8Array, index: number, codec: Codec): number {
  const unit = unitAt(bytes, index, codec);
  if (unit === COMMA) return index + codec.unit;
  return isBreak(unit) ? afterBreak(bytes, index, codec) : 0;
}

/** The length of the whole pieces whose text ends at or before `limit`. */
export function wholePieces(bytes: Uint8Array, limit: number, codec: Codec): number {
  for (let index = aligned(Math.min(limit, bytes.length), codec); index >= 0; index -= codec.unit) {
    const end = endAt(bytes, index, codec);
    if (end) return end;
  }
  return 0;
}

/** The most bytes up to `limit` that do not end within a character. */
function wholeCharacters(bytes: Uint8Array, limit: number, codec: Codec): number {
  for (let less = 0; less < LONGEST_CHARACTER; less++) {
    const length = limit - less * codec.unit;
    if (codec.decode(bytes.subarray(0, length)) !== undefined) return length;
  }
  return limit;
}

/** Reads to the end of one piece and gives its length. A piece longer than `limit` is cut there. */
export function* firstPiece(
  window: ByteWindow,
  limit: number,
  codec: Codec,
): Waiting<number | Halt> {
  for (let index = 0; ; yield* window.fill()) {
    const { bytes, ending } = window;
    // The last unit is looked at again, since it may be a CR whose LF has yet to come.
    for (
      index = Math.max(index - codec.unit, 0);
      index + codec.unit <= bytes.length;
      index += codec.unit
    ) {
      if (index === limit) return wholeCharacters(bytes, limit, codec);
      const end = endAt(bytes, index, codec);
      if (end) return end;
    }
    if (ending) return ending.reason === 'end' && bytes.length ? bytes.length : ending;
  }
}
