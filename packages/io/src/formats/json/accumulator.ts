import { Block } from '../../text/block.js';
import { UTF8, type Codec } from '../../text/codec.js';
import { isSpace } from './syntax.js';

/**
 * Whether a block has no fault, and `offsetOf` is right for every index of its text, not only for
 * line ends.
 */
export function isCountable({ fault, codec, size, text }: Block): boolean {
  return !fault && (codec === UTF8 || size === text.length * codec.unit);
}

/**
 * The offset in the file of a value that starts at `index`. In a block that is not countable only
 * ASCII comes before a value, so each character there takes one unit.
 */
export function startOffset(block: Block, index: number): number {
  return isCountable(block) ? block.offsetOf(index) : block.offset + index * block.codec.unit;
}

export function trimmedEnd(text: string, start: number, end: number): number {
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return end;
}

type Part = readonly [block: Block, start: number, end: number];

function bytesOf([block, start, end]: Part): Uint8Array {
  const { bytes, offset } = block;
  if (!bytes) return block.bytesOf(start, end);
  return bytes.subarray(startOffset(block, start) - offset, block.offsetOf(end) - offset);
}

/**
 * Collects the parts of a value that spans blocks. Once the value is longer than `limit`, only its
 * size is kept.
 */
export class Accumulator {
  readonly #parts: Part[] = [];
  /** The value's size in bytes, up to its last character that is not white space. */
  #size = 0;
  #codec: Codec = UTF8;
  readonly #offset: number;
  readonly #limit: number;

  constructor(offset: number, limit: number) {
    this.#offset = offset;
    this.#limit = limit;
  }

  add(block: Block, start: number, end: number): void {
    if (start === end) return;
    this.#codec = block.codec;
    const last = trimmedEnd(block.text, start, end);
    if (last > start) this.#size = block.offsetOf(last) - this.#offset;
    if (this.#size > this.#limit) this.#parts.length = 0;
    else if (block.offset - this.#offset < this.#limit) this.#parts.push([block, start, end]);
  }

  /** The value as a block of its own. */
  block(): Block {
    const [parts, size, codec] = [this.#parts, this.#size, this.#codec];
    if (size > this.#limit)
      return new Block('', this.#offset, size, codec, false, 'record-too-long');
    const texts = parts.map(([block, start, end]) => block.text.slice(start, end));
    const joined = texts.join('');
    const text = joined.slice(0, trimmedEnd(joined, 0, joined.length));
    // The bad bytes of a block may lie outside the value.
    if (!parts.some(([block], index) => block.fault && texts[index]?.includes('\ufffd'))) {
      return new Block(text, this.#offset, size, codec);
    }
    const bytes = new Uint8Array(size);
    let filled = 0;
    for (const part of parts) {
      const more = bytesOf(part).subarray(0, size - filled);
      bytes.set(more, filled);
      filled += more.length;
    }
    return new Block(text, this.#offset, size, codec, false, 'invalid-bytes', bytes);
  }
}
