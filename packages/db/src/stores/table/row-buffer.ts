import { copyOf } from './values.js';
import { WrittenBytes, type ColumnKind } from './written-bytes.js';

/** In place of a value: the row lacks this key, and the column gets its default. */
export const ABSENT: unique symbol = Symbol('absent');

/** Holds the rows of a batch in the form that suits its database. */
export interface RowBuffer {
  /** About how many bytes the rows take. */
  readonly size: number;
  /** Whether the form of some value depends on its column's type, so that `resolve` must be called. */
  readonly ambiguous: boolean;
  /**
   * Takes a row: for each column `ABSENT`, or what `storable` and `encode` have made of its value.
   * The array and the objects in it may change once this has returned.
   */
  add(values: readonly unknown[]): void;
  /** Converts each ambiguous value to the form that its column's kind needs. */
  resolve(kinds: readonly ColumnKind[]): void;
  /** The parameters for a range of rows. One row's parameters can be passed to `add` again. */
  valuesOf(from: number, to: number): unknown[];
  /** Drops the rows, and keeps the memory for the next ones. */
  clear(): void;
}

/** Holds the values themselves, one row after another. */
export class ValueList implements RowBuffer {
  size = 0;
  ambiguous = false;

  readonly #values: unknown[] = [];
  /** How much of `#values` is in use. */
  #length = 0;
  #width = 0;

  add(values: readonly unknown[]): void {
    this.#width = values.length;
    for (const value of values) {
      if (typeof value === 'string') this.size += value.length;
      this.#values[this.#length++] = typeof value === 'object' && value ? this.#keep(value) : value;
    }
  }

  resolve(kinds: readonly ColumnKind[]): void {
    this.#values.forEach((value, i) => {
      if (value instanceof WrittenBytes) this.#values[i] = value.formIn(kinds[i % kinds.length]);
    });
    this.ambiguous = false;
  }

  valuesOf(from: number, to: number): unknown[] {
    const start = from * this.#width;
    const end = to * this.#width;
    return end - start === this.#values.length ? this.#values : this.#values.slice(start, end);
  }

  clear(): void {
    this.#values.fill(undefined);
    this.#length = this.size = 0;
    this.ambiguous = false;
  }

  #keep(value: object): object {
    if (ArrayBuffer.isView(value)) this.size += value.byteLength;
    else if (value instanceof WrittenBytes) {
      this.size += value.text.length;
      this.ambiguous = true;
    }
    return copyOf(value);
  }
}
