import type { CellList } from './cell-list.js';
import type { Dialect } from './dialect.js';
import type { Ending, Splitter, Unfinished } from './splitter.js';

/** The ending of a row, or `undefined` if another field follows. */
type Step = Ending | undefined;

/** Splits any dialect, character by character. */
export class GeneralSplitter implements Splitter {
  /** Where the next field starts. */
  private next = 0;

  private readonly quoteCode: number;
  private readonly escapeCode: number;
  private readonly delimiterCode: number;

  constructor(
    private readonly cells: CellList,
    private readonly dialect: Dialect,
  ) {
    const { quote, escape, delimiter } = dialect;
    this.quoteCode = quote ? quote.charCodeAt(0) : -1;
    this.escapeCode = escape ? escape.charCodeAt(0) : -1;
    this.delimiterCode = delimiter.charCodeAt(0);
  }

  reset(text: string): void {
    this.cells.text = text;
  }

  split(start: number, end: number): Ending {
    this.cells.count = 0;
    return this.field(start, end) ?? this.rest(end);
  }

  resume(start: number, end: number, from: Unfinished): Ending {
    this.cells.count = 0;
    return (
      (from === 'open' ? this.quoted(start, end) : this.unquoted(start, end)) ?? this.rest(end)
    );
  }

  private rest(end: number): Ending {
    for (;;) {
      const ending = this.field(this.next, end);
      if (ending) return ending;
    }
  }

  private field(start: number, end: number): Step {
    const { cells } = this;
    const first = this.pastSpaces(start, end);
    if (first === end || cells.text.charCodeAt(first) !== this.quoteCode) {
      return this.unquoted(start, end);
    }
    const step = this.quoted(first + 1, end);
    if (step !== 'broken' || first === start) return step;
    // After a space, a quotation that is only the start of its field is text: `1, "Big" Joe`.
    cells.count--;
    return this.unquoted(start, end);
  }

  private quoted(start: number, end: number): Step {
    const { quoteCode, escapeCode } = this;
    const { text } = this.cells;
    let escaped = false;
    let index = start;
    for (; index < end; index++) {
      const code = text.charCodeAt(index);
      if (code !== quoteCode && code !== escapeCode) continue;
      if (code === quoteCode && (index + 1 === end || text.charCodeAt(index + 1) !== code)) break;
      escaped = true;
      index++;
    }
    this.add(escaped ? ~start : start, Math.min(index, end));
    if (index >= end) return 'open';
    const after = this.pastSpaces(index + 1, end);
    return after === end || this.isDelimiter(after) ? this.close(after, end) : 'broken';
  }

  private unquoted(start: number, end: number): Step {
    const { escapeCode } = this;
    const { text } = this.cells;
    let escaped = false;
    let index = start;
    for (; index < end && !this.isDelimiter(index); index++) {
      if (text.charCodeAt(index) !== escapeCode) continue;
      escaped = true;
      index++;
    }
    const isNull = escaped && index === start + 2 && text.startsWith('\\N', start);
    this.add(escaped && !isNull ? ~start : start, Math.min(index, end));
    return index > end ? 'continued' : this.close(index, end);
  }

  /** Passes the delimiter at `index`, if the row goes on. */
  private close(index: number, end: number): Step {
    this.next = index + this.dialect.delimiter.length;
    return index === end ? 'whole' : undefined;
  }

  private isDelimiter(index: number): boolean {
    const { text } = this.cells;
    return (
      text.charCodeAt(index) === this.delimiterCode &&
      text.startsWith(this.dialect.delimiter, index)
    );
  }

  private pastSpaces(index: number, end: number): number {
    if (!this.dialect.spaceAroundQuotes) return index;
    const { text } = this.cells;
    for (; index < end && !this.isDelimiter(index); index++) {
      const code = text.charCodeAt(index);
      if (code !== 32 && code !== 9) break;
    }
    return index;
  }

  private add(start: number, end: number): void {
    const { cells } = this;
    const used = cells.count++ * 2;
    const bounds = used === cells.bounds.length ? cells.grow() : cells.bounds;
    bounds[used] = start;
    bounds[used + 1] = end;
  }
}
