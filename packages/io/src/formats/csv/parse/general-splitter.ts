import type { CellList } from './cell-list.js';
import type { Dialect } from './dialect.js';
import type { Ending, Splitter, Unfinished } from './splitter.js';

/** The ending of a row, or `undefined` if another field follows. */
type FieldEnd = Ending | undefined;

/** Splits any dialect, character by character. */
export class GeneralSplitter implements Splitter {
  /** Where the next field starts. */
  #next = 0;

  readonly #quoteCode: number;
  readonly #escapeCode: number;
  readonly #delimiterCode: number;
  readonly #cells: CellList;
  readonly #dialect: Dialect;

  constructor(cells: CellList, dialect: Dialect) {
    this.#cells = cells;
    this.#dialect = dialect;
    const { quote, escape, delimiter } = dialect;
    this.#quoteCode = quote ? quote.charCodeAt(0) : -1;
    this.#escapeCode = escape ? escape.charCodeAt(0) : -1;
    this.#delimiterCode = delimiter.charCodeAt(0);
  }

  reset(text: string): void {
    this.#cells.text = text;
  }

  split(start: number, end: number): Ending {
    this.#cells.count = 0;
    return this.#field(start, end) ?? this.#rest(end);
  }

  resume(start: number, end: number, from: Unfinished): Ending {
    this.#cells.count = 0;
    return (
      (from === 'open' ? this.#quoted(start, end) : this.#unquoted(start, end)) ?? this.#rest(end)
    );
  }

  #rest(end: number): Ending {
    for (;;) {
      const ending = this.#field(this.#next, end);
      if (ending) return ending;
    }
  }

  #field(start: number, end: number): FieldEnd {
    const cells = this.#cells;
    const first = this.#pastSpaces(start, end);
    if (first === end || cells.text.charCodeAt(first) !== this.#quoteCode) {
      return this.#unquoted(start, end);
    }
    const step = this.#quoted(first + 1, end);
    if (step !== 'broken' || first === start) return step;
    // After a space, a field that goes on past its closing quote is unquoted text: `1, "Big" Joe`.
    cells.count--;
    return this.#unquoted(start, end);
  }

  #quoted(start: number, end: number): FieldEnd {
    const quoteCode = this.#quoteCode;
    const escapeCode = this.#escapeCode;
    const { text } = this.#cells;
    let escaped = false;
    let index = start;
    for (; index < end; index++) {
      const code = text.charCodeAt(index);
      if (code !== quoteCode && code !== escapeCode) continue;
      if (code === quoteCode && (index + 1 === end || text.charCodeAt(index + 1) !== code)) break;
      escaped = true;
      index++;
    }
    this.#add(escaped ? ~start : start, Math.min(index, end));
    if (index >= end) return 'open';
    const after = this.#pastSpaces(index + 1, end);
    return after === end || this.#isDelimiter(after) ? this.#close(after, end) : 'broken';
  }

  #unquoted(start: number, end: number): FieldEnd {
    const escapeCode = this.#escapeCode;
    const { text } = this.#cells;
    let escaped = false;
    let index = start;
    for (; index < end && !this.#isDelimiter(index); index++) {
      if (text.charCodeAt(index) !== escapeCode) continue;
      escaped = true;
      index++;
    }
    const isNull = escaped && index === start + 2 && text.startsWith('\\N', start);
    this.#add(escaped && !isNull ? ~start : start, Math.min(index, end));
    return index > end ? 'continued' : this.#close(index, end);
  }

  /** Ends the field at `index`, which is the end of the row or a delimiter to step over. */
  #close(index: number, end: number): FieldEnd {
    this.#next = index + this.#dialect.delimiter.length;
    return index === end ? 'whole' : undefined;
  }

  #isDelimiter(index: number): boolean {
    const { text } = this.#cells;
    return (
      text.charCodeAt(index) === this.#delimiterCode &&
      text.startsWith(this.#dialect.delimiter, index)
    );
  }

  #pastSpaces(index: number, end: number): number {
    if (!this.#dialect.spaceAroundQuotes) return index;
    const { text } = this.#cells;
    for (; index < end && !this.#isDelimiter(index); index++) {
      const code = text.charCodeAt(index);
      if (code !== 32 && code !== 9) break;
    }
    return index;
  }

  #add(start: number, end: number): void {
    const cells = this.#cells;
    const used = cells.count++ * 2;
    const bounds = used === cells.bounds.length ? cells.grow() : cells.bounds;
    bounds[used] = start;
    bounds[used + 1] = end;
  }
}
