import { platform } from '../platform/index.js';
import { UTF8, type Codec } from './codec.js';

/** Why a line has no trustworthy text. */
export type TextFault = 'invalid-bytes' | 'record-too-long';

/**
 * Whole lines or pieces of text, and their place in the file. A block never changes, so a mark may keep it.
 * It holds a single line where bytes cannot be counted from text: a faulty line, or GBK and the like.
 */
export class Block {
  #knownIndex = 0;
  #knownBytes = 0;

  constructor(
    readonly text: string,
    /** Counted in the content, that is after inflating. */
    readonly offset: number,
    readonly size: number,
    readonly codec: Codec,
    /** The file ends here without a line end. */
    readonly unterminated = false,
    readonly fault?: TextFault,
    /** Kept if the text cannot be encoded again. */
    readonly bytes?: Uint8Array,
  ) {}

  /** The offset in the file of the start or the end of a line. */
  offsetOf(index: number): number {
    const { text, offset, size, codec } = this;
    if (index === 0) return offset;
    if (codec !== UTF8 || this.fault || size === text.length) {
      return offset + size - (text.length - index) * codec.unit;
    }
    const known = this.#knownIndex;
    const between = platform.utf8Length(text.substring(known, index));
    this.#knownIndex = index;
    return offset + (this.#knownBytes += index < known ? -between : between);
  }

  /** The bytes from which a stretch of the text was decoded. */
  bytesOf(start: number, end: number): Uint8Array {
    const { bytes, offset, codec, text } = this;
    if (bytes) return bytes.subarray(this.offsetOf(start) - offset, this.offsetOf(end) - offset);
    return codec.encode?.(text.slice(start, end)) ?? new Uint8Array(0);
  }
}
