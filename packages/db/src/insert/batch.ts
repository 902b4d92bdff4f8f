import { describe, has, isThenable, misuse, type Mark } from '@seq/core/engine';
import type { RowError } from '../errors.js';

/** A batch is sent early when its text and bytes pass this size. */
const MAX_SIZE = 4 * 1024 * 1024;

type Row = Record<string, unknown>;

function isStorable(value: unknown): boolean {
  if (typeof value !== 'object') return typeof value !== 'function' && typeof value !== 'symbol';
  if (value instanceof Date) return !Number.isNaN(value.getTime());
  // As JSON these would all be stored as `{}`, or as their wrapper.
  return !(value instanceof Map || value instanceof Set || isThenable(value) || has(value, 'isOk'));
}

function unknownColumn(what: string, columns: readonly string[]): RowError {
  const message = `${what} is outside the columns (${columns.join(', ')}): drop it from the row, or list it in the option columns`;
  return { kind: 'unknown-column', message };
}

/** The rows of one statement, with their values copied out in the order of the columns. */
export class Batch {
  readonly rows: unknown[] = [];
  readonly marks: (Mark | undefined)[] = [];
  readonly values: unknown[] = [];
  /** Empty until a row has named them. */
  columns: readonly string[];
  /** Why the last row cannot be sent. Such a row ends its batch. */
  flaw: RowError | undefined;

  readonly #maxRows: number;
  readonly #maxValues: number;
  #size = 0;

  constructor(columns: readonly string[], maxRows: number, maxValues: number) {
    this.columns = columns;
    this.#maxRows = maxRows;
    this.#maxValues = maxValues;
  }

  /** An empty batch with the same columns. */
  following(): Batch {
    return new Batch(this.columns, this.#maxRows, this.#maxValues);
  }

  /** Takes a row, and says whether there is room for another. */
  add(row: unknown, mark: Mark | undefined): boolean {
    if (typeof row !== 'object' || !row || has(row, 'isOk') || isThenable(row)) {
      return misuse('insertRows', 'each row to be an object or an array', row);
    }
    const start = this.values.length;
    const flaw = Array.isArray(row) ? this.#copyArray(row) : this.#copyObject(row as Row, start);
    this.flaw = flaw ?? this.#inspect(start);
    this.marks.push(mark);
    return (
      this.rows.push(row) < this.#maxRows &&
      this.values.length + this.columns.length <= this.#maxValues &&
      this.#size < MAX_SIZE &&
      !this.flaw
    );
  }

  #copyObject(row: Row, start: number): RowError | undefined {
    const { columns, values } = this;
    // Nearly every row has just these keys in this order, and `for…in` reads those fastest.
    let matched = 0;
    for (const key in row) {
      if (key !== columns[matched++]) {
        matched = -1;
        break;
      }
      values.push(row[key] ?? null);
    }
    if (matched && matched === columns.length) return undefined;
    values.length = start;
    return this.#copyByName(row);
  }

  #copyByName(row: Row): RowError | undefined {
    const keys = Object.keys(row);
    if (!this.columns.length) this.columns = keys;
    const { columns, values } = this;
    if (!columns.length) return { kind: 'rejected-row', message: 'the row has no keys' };
    let found = 0;
    for (const column of columns) {
      const own = Object.hasOwn(row, column);
      if (own) found++;
      values.push(own || !(column in Object.prototype) ? (row[column] ?? null) : null);
    }
    if (found === keys.length) return undefined;
    const extra = keys.find((key) => row[key] !== undefined && !columns.includes(key));
    return extra === undefined ? extra : unknownColumn(`the key ${JSON.stringify(extra)}`, columns);
  }

  #copyArray(row: unknown[]): RowError | undefined {
    const { columns, values } = this;
    if (!columns.length) misuse('insertRows', 'the option columns for a row that is an array', row);
    if (row.length > columns.length) return unknownColumn(`value ${row.length}`, columns);
    for (let i = 0; i < columns.length; i++) values.push(row[i] ?? null);
    return undefined;
  }

  /** Measures the values from `start` on, and looks for one that no database can store. */
  #inspect(start: number): RowError | undefined {
    const { values } = this;
    for (let i = start; i < values.length; i++) {
      const value = values[i];
      if (typeof value === 'string') this.#size += value.length;
      else if (typeof value === 'number' || value === null) continue;
      else if (ArrayBuffer.isView(value)) this.#size += value.byteLength;
      else if (!isStorable(value)) {
        const what = value instanceof Date ? 'an invalid Date' : describe(value);
        const message = `${String(this.columns[i - start])}: expected a value that can be stored, got ${what}`;
        return { kind: 'rejected-row', message };
      }
    }
    return undefined;
  }
}
