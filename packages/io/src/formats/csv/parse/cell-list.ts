import type { Cells } from '../../../columns/cells.js';
import { find } from '../../../text/line-scanner.js';
import type { Dialect } from './dialect.js';

/**
 * What each character means after a backslash, in the dumps of MySQL and PostgreSQL. Their null
 * marker, `\N`, is left as it is.
 */
export const BACKSLASH_ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    n: '\n',
    r: '\r',
    t: '\t',
    b: '\b',
    f: '\f',
    v: '\v',
    0: '\0',
    Z: '\x1a',
    N: '\\N',
  }),
);

function isVisible(code: number): boolean {
  return code > 32 && code < 127;
}

/**
 * The cells of one row. A splitter records where each cell lies in `text`, and a string is made
 * only when a cell is asked for.
 */
export class CellList implements Cells {
  text = '';
  count = 0;
  /**
   * Each cell's start and end in `text`. A cell that holds an escape or a doubled quote has
   * `~start`, which is negative.
   */
  bounds = new Int32Array(64);

  #quote = '';
  #quoteCode = -1;
  #escape = '';

  follow({ quote, escape }: Dialect): void {
    this.#quote = quote || '';
    this.#quoteCode = quote ? quote.charCodeAt(0) : -1;
    this.#escape = escape || '';
  }

  start(index: number): number {
    return this.bounds[index * 2] as number;
  }

  end(index: number): number {
    return this.bounds[index * 2 + 1] as number;
  }

  cell(index: number): string {
    const start = this.bounds[index * 2] as number;
    const end = this.bounds[index * 2 + 1] as number;
    if (start >= 0) return this.text.slice(start, end);
    return this.#escape ? this.#unescaped(~start, end) : this.#undoubled(~start, end);
  }

  trimmed(index: number): string {
    const cell = this.cell(index);
    const isBare =
      cell && isVisible(cell.charCodeAt(0)) && isVisible(cell.charCodeAt(cell.length - 1));
    return isBare ? cell : cell.trim();
  }

  all(): string[] {
    const cells = new Array<string>(this.count);
    for (let index = 0; index < cells.length; index++) cells[index] = this.cell(index);
    return cells;
  }

  isQuoted(index: number): boolean {
    const start = this.start(index);
    return this.#followsQuote(start < 0 ? ~start : start);
  }

  isLiteral(index: number): boolean {
    const start = this.start(index);
    return start < 0 || this.#followsQuote(start);
  }

  /** Whether a cell is unquoted, and holds spaces at most. */
  isVoid(index: number): boolean {
    return !this.isLiteral(index) && !this.trimmed(index);
  }

  /** The number of cells without the void cells at the end, but at least 1. */
  used(): number {
    let used = this.count;
    while (used > 1 && this.isVoid(used - 1)) used--;
    return used;
  }

  /** The text of the cells that are not quoted, as the file has it. */
  unquoted(): string[] {
    const texts: string[] = [];
    for (let index = 0; index < this.count; index++) {
      const start = this.start(index);
      if (!this.isQuoted(index)) {
        texts.push(this.text.slice(start < 0 ? ~start : start, this.end(index)));
      }
    }
    return texts;
  }

  /** Keeps the first `kept` cells, and adds empty ones up to `count`. */
  pad(kept: number, count: number): void {
    while (this.bounds.length < count * 2) this.grow();
    this.bounds.fill(0, kept * 2, count * 2);
    this.count = count;
  }

  grow(): Int32Array<ArrayBuffer> {
    const bounds = new Int32Array(this.bounds.length * 2);
    bounds.set(this.bounds);
    return (this.bounds = bounds);
  }

  /**
   * Whether the cell at `start` is quoted. An unquoted cell follows a delimiter or a line end, and
   * neither can hold a quote.
   */
  #followsQuote(start: number): boolean {
    return start > 0 && this.text.charCodeAt(start - 1) === this.#quoteCode;
  }

  #undoubled(start: number, end: number): string {
    const { text } = this;
    const quote = this.#quote;
    let cell = '';
    for (let index; (index = find(text, quote, start)) < end; start = index + 2) {
      cell += text.slice(start, index + 1);
    }
    return cell + text.slice(start, end);
  }

  #unescaped(start: number, end: number): string {
    const { text } = this;
    const escape = this.#escape;
    const doubled = this.#followsQuote(start) ? this.#quote : '';
    let cell = '';
    for (let index = start; index < end; index++) {
      const character = text[index];
      if (character !== escape && character !== doubled) continue;
      const next = text.charAt(index + 1);
      cell +=
        text.slice(start, index) + ((character === '\\' && BACKSLASH_ESCAPES.get(next)) || next);
      start = ++index + 1;
    }
    return cell + text.slice(start, end);
  }
}
