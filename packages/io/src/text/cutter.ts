import { END, halt, libraryError, type Halt } from '@seq/core/engine';
import type { Waiting } from '../base/waiting.js';
import { Block } from './block.js';
import { afterBreak, aligned, firstBreak, wholeLines } from './breaks.js';
import type { ByteWindow } from './byte-window.js';
import { UTF8 } from './codec.js';
import type { Encoding } from './encoding.js';
import { firstPiece, wholePieces } from './pieces.js';

/**
 * Blocks are small because a line that is kept keeps its whole block alive, and V8 grows its young
 * generation by what survives there.
 */
const BLOCK_BYTES = 16 * 1024;

export interface CutterOptions {
  readonly maxRecordBytes: number;
  /** These lines may hold anything, so they have no say in the encoding. */
  readonly skipLines: number;
  /** The file is still being written: what is unfinished at its end is left unread. */
  readonly growing: boolean;
  /** Records are not lines: after the `skipLines`, a block ends after any piece of a line. */
  readonly inPieces?: boolean | undefined;
}

/** Cuts bytes into blocks of whole lines, and decodes them. */
export class Cutter {
  readonly #window: ByteWindow;
  readonly #encoding: Encoding;
  readonly #options: CutterOptions;
  #unjudged: number;
  /** Up to this offset, each line is decoded on its own. */
  #singlyUntil = 0;
  #heldBack = false;

  constructor(window: ByteWindow, encoding: Encoding, options: CutterOptions) {
    this.#window = window;
    this.#encoding = encoding;
    this.#options = options;
    this.#unjudged = options.skipLines;
  }

  /** An unfinished last line has been left unread. */
  get heldBack(): boolean {
    return this.#heldBack;
  }

  *cut(): Waiting<Block | Halt> {
    const window = this.#window;
    const encoding = this.#encoding;
    const { maxRecordBytes, growing } = this.#options;
    const judged = this.#unjudged-- <= 0;
    const inPieces = judged && !!this.#options.inPieces;
    const whole = inPieces ? wholePieces : wholeLines;
    for (;;) {
      const singly = !judged || window.offset < this.#singlyUntil;
      // A block within this limit cannot hold a line that is too long.
      const limit = Math.min(BLOCK_BYTES, maxRecordBytes);
      const several = singly ? 0 : whole(window.bytes, limit, encoding.codec);
      const found =
        several ||
        (yield* inPieces ? firstPiece(window, BLOCK_BYTES, encoding.codec) : this.#line());
      if (typeof found !== 'number') return found;

      let length = found;
      if (judged && encoding.candidates(window.bytes.subarray(0, length))) {
        const undecodable = yield* encoding.review(length, growing);
        if (undecodable) {
          length = whole(window.bytes, undecodable.index, UTF8);
          const { message } = undecodable;
          if (!length) return halt('fatal', libraryError({ kind: 'unknown-encoding', message }));
        }
      }
      const block = this.#decode(length, several > 0, inPieces);
      if (block) return block;
      this.#singlyUntil = window.offset + length;
    }
  }

  /**
   * Reads to the end of one line and gives its length. A line that is too long is dropped as it
   * comes, and a faulty block stands for it.
   */
  *#line(): Waiting<number | Block | Halt> {
    const window = this.#window;
    const { codec } = this.#encoding;
    const { maxRecordBytes, growing } = this.#options;
    const { offset } = window;
    for (let scanned = 0; ;) {
      const { bytes, ending } = window;
      const index = firstBreak(bytes, scanned, codec);
      const found = index >= 0;
      scanned = found ? index : ending ? bytes.length : aligned(bytes.length, codec);
      const tooLong = window.offset - offset + scanned > maxRecordBytes;
      let length = found ? afterBreak(bytes, index, codec) : 0;
      if (!length && ending) {
        if (!found && (ending.reason !== 'end' || !(scanned || tooLong))) return ending;
        this.#heldBack = !found && (growing || !!window.info.truncation);
        if (this.#heldBack) return END;
        length = found ? index + codec.unit : scanned;
      }
      if (length || ending) {
        if (!tooLong) return length;
        window.drop(length);
        return new Block('\n', offset, window.offset - offset, codec, !found, 'record-too-long');
      }
      if (tooLong) {
        window.drop(scanned);
        scanned = 0;
      }
      yield* window.fill();
    }
  }

  /**
   * The next `length` bytes as a block. Gives `undefined` if they are several lines that must be
   * decoded one by one.
   */
  #decode(length: number, several: boolean, inPieces: boolean): Block | undefined {
    const window = this.#window;
    const { codec } = this.#encoding;
    const bytes = window.bytes.subarray(0, length);
    const valid = codec.decode(bytes);
    if (several && (valid === undefined || (!codec.encode && valid.length !== length))) {
      return undefined;
    }
    const text = valid ?? codec.decodeLossily(bytes);
    const { offset } = window;
    const last = text.charCodeAt(text.length - 1);
    const fault = valid === undefined ? 'invalid-bytes' : undefined;
    const kept = fault || !codec.encode ? new Uint8Array(bytes) : undefined;
    window.drop(length);
    const unterminated = !inPieces && last !== 10 && last !== 13;
    return new Block(text, offset, length, codec, unterminated, fault, kept);
  }
}
