import { concat } from '../platform/bytes.js';
import { platform } from '../platform/index.js';
import type { RecordFile, Rehearsal } from '../base/record-mark.js';
import { guessEncoding } from '../text/guess.js';

/** The encoding is guessed from so many bytes. */
const HELD_BYTES = 64 * 1024;

/**
 * The first records of a rejects file. They are held back until it is known what must stand above
 * them, so that they read as they did in their source. That takes no more than a reader looks ahead.
 */
export class Opening {
  readonly #file: RecordFile | undefined;
  readonly #rehearsal: Rehearsal | undefined;
  readonly #held: Uint8Array[] = [];
  #length = 0;
  #hasStrayBytes = false;

  constructor(file: RecordFile | undefined, rehearsal: Rehearsal | undefined) {
    this.#file = file;
    this.#rehearsal = rehearsal;
  }

  /** Bytes are those of a record that could not be decoded. */
  add(part: string | Uint8Array): Uint8Array {
    const bytes = typeof part === 'string' ? platform.encodeUtf8(part) : part;
    this.#hasStrayBytes ||= bytes === part;
    this.#held.push(bytes);
    this.#length += bytes.length;
    return bytes;
  }

  /** The start of the file, once it is certain. It always is when the records have `ended`. */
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

  /** Among few rows, a stray byte passes for a letter of Windows-1252. */
  #hidesUtf8(records: Uint8Array): boolean {
    return this.#hasStrayBytes || guessEncoding(platform.decodeLatin1(records)) !== 'utf-8';
  }
}
