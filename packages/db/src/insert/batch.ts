import { messageOf, misuse, type Mark } from '@seq/core/engine';
import type { RowError } from '../errors.js';
import { PLAIN_NUMBER, type Encoding } from './dialect.js';
import { isRecord, storable } from './values.js';

/** A batch is sent early when its text and bytes pass this size. */
const MAX_SIZE = 4 * 1024 * 1024;

type Row = Record<string, unknown>;

function unknownColumn(what: string, columns: readonly string[]): RowError {
  const message = `${what} is outside the columns (${columns.join(', ')}): drop it from the row, or list it in the option columns`;
  return { kind: 'unknown-column', message };
}

function refuseRow(row: unknown): never {
  return misuse(
    'insertRows',
    'each row to be an array, or an object with the columns as its keys',
    row,
  );
}

/** The rows of one statement, with their values copied out in the order of the columns. */
export class Batch {
  /** How many rows it holds. The arrays may be longer, as growing them costs more than filling. */
  count = 0;
  readonly rows: unknown[];
  readonly marks: (Mark | undefined)[];
  readonly values: unknown[];
  /** Empty until a row has named them. */
  columns: readonly string[] = [];
  /** Why the last row cannot be sent. Such a row ends its batch. */
  flaw: RowError | undefined;

  readonly #batchSize: number;
  readonly #encoding: Encoding;
  #capacity = 0;
  #size = 0;

  constructor(columns: readonly string[], batchSize: number, encoding: Encoding, expected = 0) {
    this.#batchSize = batchSize;
    this.#encoding = encoding;
    this.#name(columns);
    this.rows = new Array<unknown>(expected);
    this.marks = new Array<Mark | undefined>(expected);
    this.values = new Array<unknown>(expected * columns.length);
  }

  /** An empty batch with the same columns. */
  following(): Batch {
    return new Batch(this.columns, this.#batchSize, this.#encoding, this.count);
  }

  /** The values of a range of rows. */
  valuesOf(from: number, to: number): unknown[] {
    const { values, columns } = this;
    const [start, end] = [from * columns.length, to * columns.length];
    return end - start === values.length ? values : values.slice(start, end);
  }

  /** Takes a row, and says whether there is room for another. */
  add(row: unknown, mark: Mark | undefined): boolean {
    if (typeof row !== 'object' || !row || typeof (row as Row).isOk === 'function') refuseRow(row);
    const index = this.count++;
    this.rows[index] = row;
    this.marks[index] = mark;
    if (!this.#copyInOrder(row as Row, index)) this.flaw = this.#copyAny(row, index);
    return index + 1 < this.#capacity && this.#size < MAX_SIZE && !this.flaw;
  }

  #name(columns: readonly string[]): void {
    this.columns = columns;
    const fitting = Math.floor(this.#encoding.maxParameters / columns.length);
    this.#capacity = Math.min(this.#batchSize, fitting);
  }

  /** Nearly every row has just the columns as its keys, in order, and `for…in` reads those fastest. */
  #copyInOrder(row: Row, index: number): boolean {
    const { columns, values } = this;
    const start = index * columns.length;
    let size = 0;
    let column = 0;
    for (const key in row) {
      if (key !== columns[column]) return false;
      const value = row[key];
      if (typeof value === 'string') size += value.length;
      if (
        typeof value === 'string' ||
        (typeof value === 'number' && Math.abs(value) < PLAIN_NUMBER)
      ) {
        values[start + column] = value;
      } else if (this.#put(start + column, value)) return false;
      column++;
    }
    this.#size += size;
    return column > 0 && column === columns.length;
  }

  #copyAny(row: object, index: number): RowError | undefined {
    if (!Array.isArray(row) && !isRecord(row)) refuseRow(row);
    const values = Array.isArray(row) ? this.#byPlace(row) : this.#byName(row as Row);
    if (!Array.isArray(values)) return values;
    const { columns } = this;
    for (const [i, column] of columns.entries()) {
      const reason = this.#put(index * columns.length + i, values[i]);
      if (reason) return { kind: 'rejected-row', message: `${column}: ${reason}` };
    }
    return undefined;
  }

  #byName(row: Row): unknown[] | RowError {
    const keys = Object.keys(row);
    if (!this.columns.length) this.#name(keys);
    const { columns } = this;
    if (!columns.length) return { kind: 'rejected-row', message: 'the row has no keys' };
    let found = 0;
    const values = columns.map((column) => {
      if (Object.hasOwn(row, column)) found++;
      else if (column in Object.prototype) return undefined;
      return row[column];
    });
    if (found === keys.length) return values;
    const extra = keys.find((key) => row[key] !== undefined && !columns.includes(key));
    return extra === undefined
      ? values
      : unknownColumn(`the key ${JSON.stringify(extra)}`, columns);
  }

  #byPlace(row: unknown[]): unknown[] | RowError {
    const { columns } = this;
    if (!columns.length) misuse('insertRows', 'the option columns for a row that is an array', row);
    return row.length > columns.length ? unknownColumn(`value ${row.length}`, columns) : row;
  }

  /** Stores any value, or says why it cannot be sent. */
  #put(place: number, given: unknown): string | undefined {
    let value;
    try {
      value = storable(given);
      value = this.#encoding.encode?.(value) ?? value;
    } catch (error) {
      return messageOf(error);
    }
    if (typeof value === 'string') this.#size += value.length;
    else if (ArrayBuffer.isView(value)) this.#size += value.byteLength;
    this.values[place] = value;
    return undefined;
  }
}
