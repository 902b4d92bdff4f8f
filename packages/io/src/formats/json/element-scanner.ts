import { END, isHalt, type Halt } from '@seq/core/engine';
import type { Reporter } from '../../errors/reporter.js';
import { textOf, type LineScanner, type Scanner } from '../../text/line-scanner.js';
import { awaited, type Waiting } from '../../base/waiting.js';
import { Document, type Step } from './document.js';
import { CLOSE_ARRAY, COMMA } from './syntax.js';
import { ValueScanner } from './value-scanner.js';

/** Walks the elements of a document's array. */
export class ElementScanner extends ValueScanner implements Scanner {
  readonly document: Document;

  /** Checks the rest of the document, once the array has closed. */
  #rest: Waiting<Halt> | undefined;
  #ending: Halt | undefined;

  constructor(lines: LineScanner, path: readonly Step[], reporter: Reporter) {
    super(lines);
    this.document = new Document(this, path, reporter);
  }

  /** Moves to the first element. */
  *open(): Waiting<Halt | undefined> {
    const failure = yield* this.document.open();
    if (!failure && (yield* awaited(() => this.peek())) === CLOSE_ARRAY) this.#close();
    return failure;
  }

  scan(): Halt | undefined {
    const { document } = this;
    if (this.#ending) return document.stopped(this.#ending);
    if (this.#rest) return this.#rest.next().value;
    const after = this.value(true);
    if (after === COMMA) this.take();
    else if (after === CLOSE_ARRAY) this.#close();
    else if (typeof after === 'number') return document.unexpected(after, 'a comma or "]"');
    else {
      // An element that ends in its closing quote or bracket is whole, even if the file ends there.
      // A number may have been cut short.
      const isWhole = after.reason !== 'wait' && !this.unclosed && /["\]}]$/.test(textOf(this));
      if (!isWhole) return document.stopped(after);
      this.#ending = after;
    }
    return undefined;
  }

  /**
   * Moves forward, so that the next element starts at `offset`. Answers `false` if no element
   * starts there.
   */
  *jump(offset: number, line: number): Waiting<boolean> {
    const { feed } = this.lines;
    while (!this.#rest) {
      if (offset >= feed.window.offset && !feed.kept(this.lines.number + 1)) {
        yield* feed.window.skipTo(offset);
        this.moved(line);
        return feed.window.offset === offset || feed.window.ending !== END;
      }
      if (isHalt(yield* awaited(() => this.peek())) || this.offset > offset) return false;
      if (this.offset === offset) return true;
      if ((yield* awaited(() => this.value(false))) !== COMMA) return false;
      this.take();
    }
    return false;
  }

  isBlank(): boolean {
    return false;
  }

  holdsBack(): boolean {
    return false;
  }

  #close(): void {
    this.take();
    this.#rest = this.document.close();
  }
}
