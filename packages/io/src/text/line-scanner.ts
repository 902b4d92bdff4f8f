import { isHalt, type Halt } from '@seq/core/engine';
import type { Waiting } from '../base/waiting.js';
import { Block } from './block.js';
import { UTF8 } from './codec.js';
import type { Feed } from './feed.js';

/** A record's text: a stretch of a block. */
export interface Span {
  readonly block: Block;
  readonly start: number;
  readonly end: number;
  /** The physical line on which it starts. */
  readonly line: number;
}

/** Walks the records of a feed. It is itself the span of the current one. */
export interface Scanner extends Span {
  readonly lines: LineScanner;
  /** Moves to the next record, or says why it cannot. */
  scan(): Halt | undefined;
  isBlank(): boolean;
  /** Whether `scan` met the end because an unfinished record is left for a later run. */
  holdsBack(): boolean;
  /**
   * A scanner that looks ahead from here, and leaves this scanner where it is. Formats whose
   * records are not made of lines need none.
   */
  fork?(): Scanner;
  /** Replaces `lines.jump` in formats whose records may start within a line. */
  jump?(offset: number, line: number): Waiting<boolean>;
}

export const NO_BLOCK = new Block('', 0, 0, UTF8);

export function textOf({ block, start, end }: Span): string {
  return block.text.slice(start, end);
}

/**
 * Like `indexOf`, but gives the text's length if there is no match, so that callers need no test
 * for -1.
 */
export function find(text: string, search: string, from: number): number {
  const index = text.indexOf(search, from);
  return index < 0 ? text.length : index;
}

/** Whether a span holds only spaces, tabs and the character `filler`. */
export function isBlank({ block, start, end }: Span, filler: number): boolean {
  const { text } = block;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code !== 32 && code !== 9 && code !== filler) return false;
  }
  return !block.fault;
}

/** Walks physical lines. */
export class LineScanner implements Scanner {
  readonly lines: LineScanner = this;
  block = NO_BLOCK;
  start = 0;
  end = 0;
  line = 0;
  /** The block's number in the feed. */
  number = -1;
  /** Where the next line starts. */
  position = 0;

  // Where the next LF and the next CR are. They are kept so that a block which has none is searched
  // only once.
  #feedAt = -1;
  #returnAt = -1;
  readonly #leading: boolean;

  /**
   * Only the `leading` scanner, the reader's own, releases blocks. Its forks look ahead, and it has
   * yet to read what they pass.
   */
  constructor(
    readonly feed: Feed,
    leading = true,
  ) {
    this.#leading = leading;
  }

  scan(): Halt | undefined {
    if (this.position >= this.block.text.length) {
      const halt = this.load();
      if (halt) return halt;
    }
    const { position } = this;
    const { text } = this.block;
    if (this.#feedAt < position) this.#feedAt = find(text, '\n', position);
    if (this.#returnAt < position) this.#returnAt = find(text, '\r', position);
    const feedAt = this.#feedAt;
    const returnAt = this.#returnAt;
    const end = returnAt < feedAt ? returnAt : feedAt;
    this.start = position;
    this.end = end;
    this.position = (end + 1 === feedAt ? feedAt : end) + 1;
    this.line++;
    return undefined;
  }

  isBlank(): boolean {
    return isBlank(this, 32);
  }

  holdsBack(): boolean {
    return this.feed.heldBack;
  }

  fork(): LineScanner {
    return new LineScanner(this.feed, false).moveTo(this);
  }

  moveTo(other: LineScanner): this {
    this.block = other.block;
    this.start = other.start;
    this.end = other.end;
    this.line = other.line;
    this.number = other.number;
    this.position = other.position;
    this.#feedAt = other.#feedAt;
    this.#returnAt = other.#returnAt;
    return this;
  }

  /**
   * Moves forward, so that the next line is the one at `offset` and has the number `line`. Answers
   * `false` if that is known not to be the start of a line.
   */
  *jump(offset: number, line: number): Waiting<boolean> {
    const { window } = this.feed;
    for (;;) {
      const { block, position } = this;
      if (offset < block.offset + block.size) {
        if (position >= block.text.length || block.offsetOf(position) > offset) return false;
        if (block.offsetOf(position) === offset) break;
        this.scan();
      } else if (this.feed.kept(this.number + 1)) this.load();
      else {
        if (offset < window.offset) return false;
        yield* window.skipTo(offset);
        this.position = block.text.length;
        break;
      }
    }
    this.line = line - 1;
    return true;
  }

  /** Moves to the start of the next block. */
  load(): Halt | undefined {
    const block = this.feed.get(this.number + 1);
    if (isHalt(block)) {
      this.feed.endLine = this.line + 1;
      return block;
    }
    this.block = block;
    this.number++;
    this.position = 0;
    this.#feedAt = this.#returnAt = -1;
    if (this.#leading) this.feed.release(this.number);
    return undefined;
  }
}
