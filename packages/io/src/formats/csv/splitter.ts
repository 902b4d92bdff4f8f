import { find } from '../../text/line-scanner.js';

export interface Dialect {
  readonly delimiter: string;
  readonly quote: string | false;
}

/** How a stretch of text ends: as a whole row, within quotes, or with text after a closing quote. */
export type Ending = 'whole' | 'open' | 'broken';

function isVisible(code: number): boolean {
  return code > 32 && code < 127;
}

/** Finds the cells of a row. It notes where they lie, and makes strings only of those asked for. */
export class Splitter {
  count = 0;

  text = '';
  /** Each cell's start and end. The start of one with doubled quotes is stored inverted. */
  private bounds = new Int32Array(64);
  // The next of each, kept so that a text without one is searched only once.
  private delimiterAt = -1;
  private quoteAt = -1;

  private readonly delimiter: string;
  private readonly delimiterCode: number;
  private readonly quote: string;
  private readonly quoteCode: number;

  constructor({ delimiter, quote }: Dialect) {
    this.delimiter = delimiter;
    this.delimiterCode = delimiter.charCodeAt(0);
    this.quote = quote || '';
    this.quoteCode = quote ? quote.charCodeAt(0) : -1;
  }

  /** Takes a text, whose rows must then be split in order. */
  reset(text: string): void {
    this.text = text;
    this.delimiterAt = this.quoteAt = -1;
  }

  split(start: number, end: number): Ending {
    const { text, delimiter, delimiterCode, quoteCode } = this;
    let { bounds, delimiterAt } = this;
    let used = 0;
    let ending: Ending = 'whole';
    for (let position = start; ; position++) {
      if (used === bounds.length) bounds = this.grow();
      if (position < end && text.charCodeAt(position) === quoteCode) {
        const first = find(text, this.quote, position + 1);
        const close = this.closingQuote(first, end);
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
    this.delimiterAt = delimiterAt;
    this.count = used >> 1;
    return ending;
  }

  /** How a line ends that starts within quotes. It leaves no cells worth reading. */
  resume(start: number, end: number): Ending {
    if (this.quoteAt < start) this.quoteAt = find(this.text, this.quote, start);
    const after = this.closingQuote(this.quoteAt, end) + 1;
    if (after >= end) return after > end ? 'open' : 'whole';
    return this.text.charCodeAt(after) === this.delimiterCode
      ? this.split(after + 1, end)
      : 'broken';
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
    return start >= 0 ? this.text.slice(start, end) : this.unescape(~start, end);
  }

  trimmed(index: number): string {
    const cell = this.cell(index);
    const isBare =
      cell && isVisible(cell.charCodeAt(0)) && isVisible(cell.charCodeAt(cell.length - 1));
    return isBare ? cell : cell.trim();
  }

  cells(): string[] {
    const cells = new Array<string>(this.count);
    for (let index = 0; index < cells.length; index++) cells[index] = this.cell(index);
    return cells;
  }

  isLiteral(index: number): boolean {
    const end = this.bounds[index * 2 + 1] as number;
    return end > 0 && this.text.charCodeAt(end) === this.quoteCode;
  }

  /** Whether a cell is unquoted, and holds spaces at most. */
  isVoid(index: number): boolean {
    const following = this.text.charCodeAt(this.bounds[index * 2 + 1] as number);
    return following !== this.quoteCode && !this.trimmed(index);
  }

  /** Makes the row one of `count` empty cells. */
  clear(count: number): void {
    while (this.bounds.length < count * 2) this.grow();
    this.bounds.fill(0, 0, count * 2);
    this.count = count;
  }

  /** The first quote that is not doubled, from the one at `index` on. It is `end` or more if none. */
  private closingQuote(index: number, end: number): number {
    const { text, quote, quoteCode } = this;
    while (index + 1 < end && text.charCodeAt(index + 1) === quoteCode) {
      index = find(text, quote, index + 2);
    }
    return index;
  }

  private unescape(start: number, end: number): string {
    const { text, quote } = this;
    let cell = '';
    for (let index; (index = find(text, quote, start)) < end; start = index + 2) {
      cell += text.slice(start, index + 1);
    }
    return cell + text.slice(start, end);
  }

  private grow(): Int32Array<ArrayBuffer> {
    const bounds = new Int32Array(this.bounds.length * 2);
    bounds.set(this.bounds);
    return (this.bounds = bounds);
  }
}
