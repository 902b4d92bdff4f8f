import { ByteBuffer } from '@seq/core/engine';
import type { RolledBack } from '../import/advance.js';
import type { Binding } from '../stores/table/backend.js';
import { ABSENT, type RowBuffer } from '../stores/table/row-buffer.js';
import type { ColumnKind } from '../stores/table/written-bytes.js';
import { DateWriter } from './date-text.js';
import { Parameters, sizeOf, Undecided, Unsendable } from './parameters.js';

/** The options with which `COPY` reads what `copyData` gives. */
export const COPY_FORMAT = `(FORMAT csv, ESCAPE E'\\\\', NULL 'null')`;

/** A string that would take the text past this size is kept aside. The text must fit into one string. */
const MAX_TEXT = 8 * 1024 * 1024;

const LINE_FEED = 10;
const QUOTE = 34;
const COMMA = 44;
const BACKSLASH = 92;

/** Marks the characters that get a backslash before them. */
const ESCAPED = new Uint8Array(128).map((_, code) => Number(code === QUOTE || code === BACKSLASH));
// eslint-disable-next-line no-control-regex -- JSON must escape exactly these
const CONTROL = /[\0-\x1f]/g;

type Scalar = string | number | bigint | boolean | Date;

/**
 * Turns each row into bytes as it comes, so that a batch keeps none of its values alive.
 *
 * A row is a line such as `"7","say \"hi\"",null`, which `COPY` reads as CSV. With commas for the
 * line ends and with its control characters escaped, the same text is JSON, which serves the sieve
 * and `INSERT`. A value that has no text is kept aside, and its index stands in the line, unquoted.
 */
export class TextRows implements RowBuffer {
  ambiguous = false;

  readonly #bytes = new ByteBuffer();
  /** Where each row starts, and then where the last one ends. */
  #starts = [0];
  #aside: unknown[] = [];
  #asideSize = 0;
  #hasUnsendable = false;
  /** Once these are known, later rows need no `resolve`. */
  #kinds: readonly ColumnKind[] = [];
  readonly #parameters: Parameters;
  readonly #dates: DateWriter;

  /** `textOf` gives what the driver would send for an object. */
  constructor(textOf: (value: object) => unknown, binding: Binding) {
    this.#parameters = new Parameters(textOf, binding);
    this.#dates = new DateWriter(textOf);
  }

  get size(): number {
    return this.#bytes.length + this.#asideSize;
  }

  /** Whether every value is in the text. If not, only `INSERT` can send the rows. */
  get complete(): boolean {
    return !this.#aside.length;
  }

  add(values: readonly unknown[]): void {
    const bytes = this.#bytes;
    for (let column = 0; column < values.length; column++) {
      if (column) bytes.addByte(COMMA);
      const value = values[column];
      const isObject = typeof value === 'object' && value && !(value instanceof Date);
      this.#addValue(isObject ? this.#parameterFor(value, column) : value);
    }
    bytes.addByte(LINE_FEED);
    bytes.endRecord();
    this.#starts.push(bytes.length);
  }

  resolve(kinds: readonly ColumnKind[]): void {
    const values = this.valuesOf(0, this.#starts.length - 1);
    this.clear();
    this.#kinds = kinds;
    for (let i = 0; i < values.length; i += kinds.length) {
      this.add(values.slice(i, i + kinds.length));
    }
  }

  valuesOf(from: number, to: number): unknown[] {
    const values = JSON.parse(this.json(from, to)) as unknown[];
    if (this.complete) return values;
    return values.map((value) => (typeof value === 'number' ? this.#aside[value] : value));
  }

  clear(): void {
    this.#bytes.clear();
    this.#starts = [0];
    this.#aside = [];
    this.#asideSize = 0;
    this.ambiguous = this.#hasUnsendable = false;
  }

  /** The first `count` rows for `COPY`. The memory is valid until `clear`. */
  copyData(count: number): Buffer {
    return this.#slice(0, count);
  }

  /** The values of a range of rows, one after another in a JSON array. */
  json(from: number, to: number): string {
    const copy = Buffer.from(this.#slice(from, to));
    const start = this.#startOf(from);
    for (let row = from + 1; row < to; row++) copy[this.#startOf(row) - start - 1] = COMMA;
    return jsonArray(copy);
  }

  /** Like `json`, for the rows with these indexes. */
  jsonOf(rows: readonly number[]): string {
    const source = this.#slice(0, this.#starts.length - 1);
    const size = rows.reduce((sum, row) => sum + this.#startOf(row + 1) - this.#startOf(row), 0);
    const copy = Buffer.allocUnsafe(size);
    let end = 0;
    for (const row of rows) {
      end += source.copy(copy, end, this.#startOf(row), this.#startOf(row + 1));
      copy[end - 1] = COMMA;
    }
    return jsonArray(copy);
  }

  /** One column of a range of rows, in a form that is only good for comparing. NULL is `null`. */
  column(place: number, from: number, to: number): (string | null)[] {
    const text = this.#slice(from, to).toString('latin1');
    const cells = [];
    for (let row = from; row < to; row++) {
      let start = this.#startOf(row) - this.#startOf(from);
      for (let skipped = 0; skipped < place; skipped++) start = endOfCell(text, start) + 1;
      const cell = text.slice(start, endOfCell(text, start));
      cells.push(cell === 'null' ? null : cell);
    }
    return cells;
  }

  /** The first of these rows that holds a NUL, or `to`. The server refuses any text with a NUL. */
  firstWithNul(from: number, to: number): number {
    const found = this.#slice(from, to).indexOf(0);
    if (found < 0) return to;
    let row = from;
    while (this.#startOf(row + 1) <= this.#startOf(from) + found) row++;
    return row;
  }

  /** The error of the first value in these rows that cannot be sent, if there is one. */
  unsendable(from: number, to: number, columns: readonly string[]): RolledBack | undefined {
    if (!this.#hasUnsendable) return undefined;
    const values = this.valuesOf(from, to);
    const place = values.findIndex((value) => value instanceof Unsendable);
    const column = columns[place % columns.length] as string;
    return place < 0 ? undefined : { error: (values[place] as Unsendable).errorIn(column) };
  }

  #startOf(row: number): number {
    return this.#starts[row] as number;
  }

  #slice(from: number, to: number): Buffer {
    const { buffer, byteOffset } = this.#bytes.view();
    const start = this.#startOf(from);
    return Buffer.from(buffer, byteOffset + start, this.#startOf(to) - start);
  }

  #parameterFor(value: object, column: number): unknown {
    return column < this.#kinds.length
      ? this.#parameters.formIn(this.#kinds[column], value)
      : this.#parameters.formsOf(value);
  }

  #addValue(value: unknown): void {
    if (value === null) this.#bytes.add('null');
    else if (hasText(value, MAX_TEXT - this.#bytes.end)) this.#addQuoted(value);
    else this.#setAside(value);
  }

  #addQuoted(value: Scalar): void {
    const bytes = this.#bytes;
    bytes.addByte(QUOTE);
    if (typeof value === 'string') {
      if (!bytes.addAscii(value, ESCAPED)) bytes.add(value.replace(/["\\]/g, '\\$&'));
    } else if (typeof value === 'object') this.#dates.add(bytes, value);
    else if (typeof value !== 'number' || !bytes.addSmallNumber(value)) bytes.add(String(value));
    bytes.addByte(QUOTE);
  }

  #setAside(value: unknown): void {
    this.#bytes.add(String(this.#aside.push(value) - 1));
    this.#asideSize += sizeOf(value);
    this.ambiguous ||= value instanceof Undecided;
    this.#hasUnsendable ||= value instanceof Unsendable;
  }
}

/** Makes JSON of rows that are joined by commas. It drops the last byte, which ends the last row. */
function jsonArray(rows: Buffer): string {
  const text = rows.toString('utf8', 0, rows.length - 1);
  return `[${text.replace(CONTROL, (character) => JSON.stringify(character).slice(1, -1))}]`;
}

/** The place of the comma or the line feed after the cell at `start`. */
function endOfCell(text: string, start: number): number {
  for (let at = start, quoted = false; ; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH) at++;
    else if (code === QUOTE) quoted = !quoted;
    else if (!quoted && (code === COMMA || code === LINE_FEED)) return at;
  }
}

function hasText(value: unknown, room: number): value is Scalar {
  if (typeof value === 'string') return value.length < room;
  return typeof value === 'object' ? value instanceof Date : value !== ABSENT;
}
