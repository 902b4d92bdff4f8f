import { warn } from '@seq/core/engine';
import { platform } from '../platform/index.js';
import type { Waiting } from '../base/waiting.js';
import { firstBreak } from './breaks.js';
import type { ByteWindow } from './byte-window.js';
import { codecOf, UTF8, type Codec } from './codec.js';
import { firstContradiction, guessEncoding, isCutUtf8, provesUtf8, type Guess } from './guess.js';
import { binaryFormat, byteOrderMark, unmarkedUtf16 } from './signature.js';

const SIGNATURE_BYTES = 512;
const SAMPLE_BYTES = 64 * 1024;
const ADVICE = 'pass its `encoding`, such as "windows-1251", "gbk" or "shift_jis"';

/**
 * Text that ends the run because its encoding is unknown: where it starts in the window, and why.
 */
export interface DecodeFailure {
  readonly index: number;
  readonly message: string;
}

/**
 * The encoding of one run. No guess is made for as long as the text is ASCII. Each guess looks at a
 * fixed stretch of the content, so it does not depend on where the chunks break.
 */
export class Encoding {
  codec: Codec;
  /** The user gave the encoding, and no byte-order mark has overridden it. */
  given: boolean;
  onGuess: (() => void) | undefined;

  readonly #name: string;
  readonly #window: ByteWindow;
  #settled: boolean;
  /** Each guess and where it was made, the latest first. Only a followed log can have several. */
  readonly #guesses: { readonly guess: Guess; readonly offset: number }[] = [];

  constructor(name: string, window: ByteWindow, label: string | undefined) {
    this.#name = name;
    this.#window = window;
    this.codec = label === undefined ? UTF8 : codecOf(label);
    this.#settled = this.given = label !== undefined;
  }

  /** Reads the signature and drops a byte-order mark. Says what the file is, if it is not text. */
  *open(decoded: () => boolean): Waiting<string | undefined> {
    const window = this.#window;
    const firstLine = (): number => window.bytes.indexOf(10, 1) + 1 || Infinity;
    while (Math.min(firstLine(), SIGNATURE_BYTES) > window.bytes.length && !window.ending) {
      yield* window.fill();
    }
    const opening = platform.decodeLatin1(
      window.bytes.subarray(0, Math.min(firstLine(), SIGNATURE_BYTES)),
    );
    const [bom = '', byBom] = byteOrderMark(opening) ?? [];
    const label = decoded() ? UTF8.name : (byBom ?? (!this.given && unmarkedUtf16(opening)));
    if (label) {
      this.given &&= this.codec.name === label;
      this.codec = codecOf(label);
      this.#settled = true;
    }
    window.drop(bom.length);
    return binaryFormat(opening);
  }

  /** The guess that the text before `offset` has led to. */
  guessBefore(offset: number): Guess | null {
    return this.#guesses.find((made) => offset > made.offset)?.guess ?? null;
  }

  /** Takes over a guess, unless the encoding is settled. */
  adopt(guess: Guess, offset: number): void {
    if (!this.#settled) this.#guess(guess, offset);
  }

  get #guessedWestern(): boolean {
    return this.#guesses[0]?.guess === 'windows-1252';
  }

  #guess(guess: Guess, offset: number): void {
    this.#settled = true;
    this.#guesses.unshift({ guess, offset });
    this.codec = codecOf(guess);
    this.onGuess?.();
  }

  /**
   * Whether `review` must look at these lines: they go beyond ASCII, and the encoding is not yet
   * certain.
   */
  candidates(lines: Uint8Array): boolean {
    return (!this.#settled || this.#guessedWestern) && !platform.isAscii(lines);
  }

  /**
   * Guesses the encoding from the first `length` bytes of the window, or checks that they agree
   * with the guess.
   */
  *review(length: number, growing: boolean): Waiting<DecodeFailure | undefined> {
    const text = platform.decodeLatin1(this.#window.bytes.subarray(0, length));
    if (!this.#settled) {
      const index = text.search(/[\x80-\xff]/);
      const guess = yield* this.#judge(index, growing);
      if (!guess) return { index, message: `the text is neither UTF-8 nor Western: ${ADVICE}` };
      this.adopt(guess, this.#window.offset + index);
    }
    const index = this.#guessedWestern ? firstContradiction(text) : -1;
    if (index < 0 || this.#turnsToUtf8(index)) return undefined;
    const message = `the file was taken for Windows-1252, but this line is not: mend it if it mixes encodings, or ${ADVICE}`;
    return { index, message };
  }

  /**
   * Switches a followed log from Windows-1252 to UTF-8, if the window's first line holds `index`
   * and proves UTF-8. The first guess rested on the few lines that the log had then. Failing would
   * not help, since a restart would meet the same line.
   */
  #turnsToUtf8(index: number): boolean {
    const { bytes, info, offset } = this.#window;
    const lineEnd = firstBreak(bytes, 0, UTF8);
    const line = lineEnd < 0 ? bytes : bytes.subarray(0, lineEnd);
    if (!info.followed || index >= line.length || !provesUtf8(line)) return false;
    warn(
      `${this.#name}: the log was taken for Windows-1252 and goes on in UTF-8, so earlier accents may be wrong: pass its \`encoding\``,
    );
    this.#guess('utf-8', offset + index);
    return true;
  }

  *#judge(index: number, growing: boolean): Waiting<Guess | undefined> {
    const window = this.#window;
    // The two bytes before `index` show whether the first accent stands in a word.
    const start = Math.max(index - 2, 0);
    const lineEnd = firstBreak(window.bytes, index, UTF8);
    if (provesUtf8(window.bytes.subarray(start, lineEnd < 0 ? undefined : lineEnd))) return 'utf-8';

    const end = index + SAMPLE_BYTES;
    yield* window.need(end + 1);
    const { bytes, ending } = window;
    let length = Math.min(end, bytes.length);
    if (bytes.length > end || growing || ending?.reason !== 'end') {
      // The sample may stop within a character.
      const floor = Math.max(length - 3, index + 1);
      while (length > floor && (bytes[length - 1] ?? 0) >> 6 === 2) length--;
      if (length > index + 1 && (bytes[length - 1] ?? 0) >= 0xc0) length--;
    }
    const sample = platform.decodeLatin1(bytes.subarray(start, length));
    // In a file that is still growing, the text that would prove UTF-8 may not have been written
    // yet.
    const unfinished = bytes.length <= end && (growing || !!window.info.followed);
    return unfinished && isCutUtf8(sample) ? 'utf-8' : guessEncoding(sample);
  }
}
