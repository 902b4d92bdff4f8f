import { find } from '../../../text/line-scanner.js';
import type { CellList } from './cell-list.js';
import type { Dialect } from './dialect.js';
import type { Ending, Splitter } from './splitter.js';

/** The fast path, for the syntax of RFC 4180 with a delimiter of one character. */
export class StandardSplitter implements Splitter {
  // Where the next delimiter and the next quote are. They are kept so that a text which has none is
  // searched only once.
  #delimiterAt = -1;
  #quoteAt = -1;

  readonly #delimiter: string;
  readonly #delimiterCode: number;
  readonly #quote: string;
  readonly #quoteCode: number;
  readonly #cells: CellList;

  constructor(cells: CellList, { delimiter, quote }: Dialect) {
    this.#cells = cells;
    this.#delimiter = delimiter;
    this.#delimiterCode = delimiter.charCodeAt(0);
    this.#quote = quote || '';
    this.#quoteCode = quote ? quote.charCodeAt(0) : -1;
  }

  reset(text: string): void {
    this.#cells.text = text;
    this.#delimiterAt = this.#quoteAt = -1;
  }

  split(start: number, end: number): Ending {
    const cells = this.#cells;
    const delimiter = this.#delimiter;
    const delimiterCode = this.#delimiterCode;
    const quoteCode = this.#quoteCode;
    const { text } = cells;
    let { bounds } = cells;
    let delimiterAt = this.#delimiterAt;
    let used = 0;
    let ending: Ending = 'whole';
    for (let position = start; ; position++) {
      if (used === bounds.length) bounds = cells.grow();
      if (position < end && text.charCodeAt(position) === quoteCode) {
        const first = find(text, this.#quote, position + 1);
        const close = this.#closingQuote(first, end);
        bounds[used++] = close === first ? position + 1 : ~(position + 1);
        bounds[used++] = close;
        position = close + 1;
        if (position === end) break;
        if (position < end && text.charCodeAt(position) === delimiterCode) continue;
        ending = position > end ? 'open' : 'broken';
        break;
      }
      if (delimiterAt < position) delimiterAt = find(text, delimiter, position);
      bounds[used++] = position;
      position = delimiterAt < end ? delimiterAt : end;
      bounds[used++] = position;
      if (position === end) break;
    }
    this.#delimiterAt = delimiterAt;
    cells.count = used >> 1;
    return ending;
  }

  resume(start: number, end: number): Ending {
    const { text } = this.#cells;
    if (this.#quoteAt < start) this.#quoteAt = find(text, this.#quote, start);
    const after = this.#closingQuote(this.#quoteAt, end) + 1;
    if (after >= end) return after > end ? 'open' : 'whole';
    return text.charCodeAt(after) === this.#delimiterCode ? this.split(after + 1, end) : 'broken';
  }

  /**
   * The index of the first quote that is not doubled, starting with the quote at `index`. It is
   * `end` or more if there is none.
   */
  #closingQuote(index: number, end: number): number {
    const quote = this.#quote;
    const quoteCode = this.#quoteCode;
    const { text } = this.#cells;
    while (index + 1 < end && text.charCodeAt(index + 1) === quoteCode) {
      index = find(text, quote, index + 2);
    }
    return index;
  }
}
