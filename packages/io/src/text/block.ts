import { platform } from '../platform/index.js';
import { UTF8, type Codec } from './codec.js';

/** Why a line has no trustworthy text. */
export type TextFault = 'invalid-bytes' | 'record-too-long';

/**
 * Decoded text of whole lines or pieces, and its place in the file. A block never changes, so a
 * mark may keep it. Where offsets cannot be worked out from the text, as in a faulty line or in
 * GBK, a block holds a single line.
 */
export class Block {
  #knownIndex = 0;
  #knownBytes = 0;

  constructor(
    readonly text: string,
    /** Where the block starts, in bytes, counted after inflating. */
    readonly offset: number,
    readonly size: number,
    readonly codec: Codec,
    /** The file ends here without a line end. */
    readonly unterminated = false,
    readonly fault?: TextFault,
    /** The original bytes, kept only if encoding the text would not give them back. */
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
