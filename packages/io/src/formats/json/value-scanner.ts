import type { Halt } from '@seq/core/engine';
import { NO_BLOCK, type LineScanner, type Span } from '../../text/line-scanner.js';
import { Accumulator, isCountable, startOffset, trimmedEnd } from './accumulator.js';
import {
  BACKSLASH,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  CR,
  isSpace,
  LF,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
} from './syntax.js';

/** No code unit of text takes more bytes than this. */
const MOST_BYTES_PER_UNIT = 4;

/**
 * Walks JSON text from one value to the next. It follows only quotes and brackets, and leaves the
 * rest of the syntax to `JSON.parse`. It is itself the span of the last value that it has kept.
 */
export class ValueScanner implements Span {
  block = NO_BLOCK;
  start = 0;
  end = 0;
  /** The line on which the last value starts. */
  line = 0;
  /** The line that the scanner has reached. */
  currentLine: number;

  #text = '';
  #position = 0;
  #depth = 0;
  #inString = false;
  /**
   * The previous block ended in a backslash within a string, which escapes this block's first
   * character.
   */
  #escaping = false;
  /** A value has begun, and has not ended yet. */
  #within = false;
  #accumulator: Accumulator | undefined;

  /** `lines` supplies the blocks, and must have passed the `skipLines`. */
  constructor(readonly lines: LineScanner) {
    this.currentLine = lines.line + 1;
  }

  /** The offset in the file of the character that `peek` has found. */
  get offset(): number {
    return startOffset(this.lines.block, this.#position);
  }

  /** Whether the text has ended within a value's quotes or brackets. */
  get unclosed(): boolean {
    return this.#inString || this.#depth > 0;
  }

  /** Passes white space, and gives the code of the next character. */
  peek(): number | Halt {
    for (;;) {
      const text = this.#text;
      for (; this.#position < text.length; this.#position++) {
        const code = text.charCodeAt(this.#position);
        if (!isSpace(code)) return code;
        this.#count(code, this.#position);
      }
      const halt = this.#load();
      if (halt) return halt;
    }
  }

  /** Passes the character that `peek` or `value` has found. */
  take(): void {
    this.#position++;
  }

  /**
   * Drops the rest of the current block, after the feed has jumped to a value that starts on
   * `line`.
   */
  moved(line: number): void {
    this.#position = this.#text.length;
    this.currentLine = line;
  }

  /**
   * Passes a value, and gives the code of the comma, colon or closing bracket after it. With
   * `keep`, the scanner becomes the span of that value, even of a value that the end of the text
   * cuts short. Without `keep`, none of the value's text is held.
   */
  value(keep: boolean): number | Halt {
    if (!this.#within) {
      const first = this.peek();
      this.line = this.currentLine;
      if (typeof first !== 'number') return this.#ended(first);
      this.#within = true;
    }
    for (;;) {
      const start = this.#position;
      const text = this.#text;
      const end = this.#advance();
      if (keep) this.#keep(start, end);
      if (end < text.length) {
        this.#finish();
        return text.charCodeAt(end);
      }
      const halt = this.#load();
      if (halt) return this.#ended(halt);
    }
  }

  #ended(halt: Halt): Halt {
    if (halt.reason === 'wait') return halt;
    this.start = this.end = 0;
    this.block = NO_BLOCK;
    this.#finish();
    return halt;
  }

  #keep(start: number, end: number): void {
    const { block, feed } = this.lines;
    const { maxRecordBytes } = feed.options;
    const isWhole = end < block.text.length && !this.#accumulator;
    if (isWhole && isCountable(block) && (end - start) * MOST_BYTES_PER_UNIT <= maxRecordBytes) {
      this.block = block;
      this.start = start;
      this.end = trimmedEnd(block.text, start, end);
    } else {
      this.#accumulator ??= new Accumulator(startOffset(block, start), maxRecordBytes);
      this.#accumulator.add(block, start, end);
    }
  }

  #finish(): void {
    this.#within = false;
    if (!this.#accumulator) return;
    const block = (this.block = this.#accumulator.block());
    this.start = 0;
    this.end = block.text.length;
    this.#accumulator = undefined;
  }

  /** Moves to the end of the value, or to the end of the block if that comes first. */
  #advance(): number {
    const text = this.#text;
    let position = this.#position;
    let depth = this.#depth;
    let inString = this.#inString;
    if (this.#escaping && position < text.length) position += this.#escapes(position);
    for (; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (code === QUOTE) inString = !inString;
      else if (code <= CR) this.#count(code, position);
      else if (inString) {
        if (code === BACKSLASH) position += this.#escapes(position + 1);
      } else if (code === OPEN_OBJECT || code === OPEN_ARRAY) depth++;
      else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) {
        if (!depth) break;
        depth--;
      } else if (!depth && (code === COMMA || code === COLON)) break;
    }
    this.#depth = depth;
    this.#inString = inString;
    return (this.#position = position);
  }

  /**
   * How many characters to skip at `index`, which follows a backslash: 1 for a quote or a
   * backslash, otherwise 0.
   */
  #escapes(index: number): number {
    this.#escaping = index === this.#text.length;
    const code = this.#escaping ? 0 : this.#text.charCodeAt(index);
    return code === QUOTE || code === BACKSLASH ? 1 : 0;
  }

  /**
   * Counts a line end. A CRLF counts once, which is safe because no block ends between a CR and its
   * LF.
   */
  #count(code: number, index: number): void {
    if (code === CR || (code === LF && (!index || this.#text.charCodeAt(index - 1) !== CR))) {
      this.currentLine++;
    }
  }

  #load(): Halt | undefined {
    const { lines } = this;
    const halt = lines.load();
    if (halt) {
      lines.feed.endLine = this.currentLine;
      return halt;
    }
    this.#text = lines.block.text;
    this.#position = 0;
    return undefined;
  }
}
