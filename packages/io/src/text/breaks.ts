/**
 * Finds line ends in bytes. In every WHATWG encoding but UTF-16, the bytes 10 and 13 are never part
 * of another character.
 */
import type { Codec } from './codec.js';

const LF = 10;
const CR = 13;

export function unitAt(bytes: Uint8Array, index: number, codec: Codec): number | undefined {
  if (codec.unit === 1) return bytes[index];
  if (index + 2 > bytes.length) return undefined;
  const [first, second] = [bytes[index] ?? 0, bytes[index + 1] ?? 0];
  return codec.name === 'utf-16le' ? first | (second << 8) : (first << 8) | second;
}

export function isBreak(unit: number | undefined): boolean {
  return unit === LF || unit === CR;
}

export function aligned(index: number, codec: Codec): number {
  return index - (index % codec.unit);
}

/** The index of the first line end at or after `from`, or -1. */
export function firstBreak(bytes: Uint8Array, from: number, codec: Codec): number {
  // A loop is quickest over a short line, and a native search over a long one.
  const near = codec.unit === 1 ? Math.min(bytes.length, from + 256) : bytes.length;
  for (let index = from; index < near; index += codec.unit) {
    if (isBreak(unitAt(bytes, index, codec))) return index;
  }
  const feed = bytes.indexOf(LF, near);
  const ret = (feed < 0 ? bytes : bytes.subarray(0, feed)).indexOf(CR, near);
  return ret < 0 ? feed : ret;
}

/** The index just after the line end at `index`, or 0 for a CR whose LF may be yet to come. */
export function afterBreak(bytes: Uint8Array, index: number, codec: Codec): number {
  const after = index + codec.unit;
  if (unitAt(bytes, index, codec) === LF) return after;
  const following = unitAt(bytes, after, codec);
  if (following === undefined) return 0;
  return following === LF ? after + codec.unit : after;
}

/** The length of the whole lines whose text ends at or before `limit`. */
export function wholeLines(bytes: Uint8Array, limit: number, codec: Codec): number {
  const last = aligned(Math.min(limit, bytes.length), codec);
  for (let index = last; index >= 0; index -= codec.unit) {
    const after = isBreak(unitAt(bytes, index, codec)) && afterBreak(bytes, index, codec);
    if (after) return after;
  }
  return 0;
}
