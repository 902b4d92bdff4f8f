import { concat } from '../platform/bytes.js';
import { platform } from '../platform/index.js';
import type { RecordFile, Rehearsal } from '../base/record-mark.js';
import { guessEncoding } from '../text/guess.js';

/** The reader guesses the encoding from this many bytes. */
const HELD_BYTES = 64 * 1024;

/**
 * The first records of a rejects file. They are held back until it is known which lines must stand
 * above them, so that they read as they did in their source. No more is held than a reader looks
 * ahead.
 */
export class HeldRecords {
  readonly #file: RecordFile | undefined;
  readonly #rehearsal: Rehearsal | undefined;
  readonly #held: Uint8Array[] = [];
  #length = 0;
  #hasStrayBytes = false;

  constructor(file: RecordFile | undefined, rehearsal: Rehearsal | undefined) {
    this.#file = file;
    this.#rehearsal = rehearsal;
  }

  /**
   * Holds a part, and gives its bytes. A part comes as bytes only if it is a record that could not
   * be decoded.
   */
  add(part: string | Uint8Array): Uint8Array {
    const bytes = typeof part === 'string' ? platform.encodeUtf8(part) : part;
    this.#hasStrayBytes ||= bytes === part;
    this.#held.push(bytes);
    this.#length += bytes.length;
    return bytes;
  }

  /**
   * The whole start of the file, or `undefined` while it is not yet known. It is always known once
   * the records have `ended`.
   */
  release(ended: boolean): Uint8Array | undefined {
    if (!ended && this.#length < HELD_BYTES) return undefined;
    const declaration = this.#rehearsal ? this.#rehearsal.declaration(ended) : '';
    if (declaration === undefined) return undefined;
    const records = concat(this.#held);
    const mark = this.#file?.guessesEncoding && this.#hidesUtf8(records) ? '\ufeff' : '';
    return concat([
      platform.encodeUtf8(mark + (this.#file?.preamble ?? '') + declaration),
      records,
    ]);
  }

  /**
   * Whether the reader might guess another encoding than UTF-8. Among few rows, a stray byte passes
   * for a letter of Windows-1252.
   */
  #hidesUtf8(records: Uint8Array): boolean {
    return this.#hasStrayBytes || guessEncoding(platform.decodeLatin1(records)) !== 'utf-8';
  }
}
