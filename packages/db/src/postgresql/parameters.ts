import { isUtf8 } from 'node:buffer';
import { has } from '@seq/core/engine';
import type { Binding } from '../stores/table/backend.js';
import { copyOf, jsonText, storable } from '../stores/table/values.js';
import { revived, WrittenBytes, type ColumnKind } from '../stores/table/written-bytes.js';

/** This many bytes or more are sent as they are, since their hexadecimal text is twice as long. */
const MANY_BYTES = 4 * 1024 * 1024;

/** In place of a value that has no text. Its row is refused when its turn comes. */
export class Unsendable {
  readonly #error: unknown;

  constructor(error: unknown) {
    this.#error = error;
  }

  /** Why the row is refused, with the column named as it is for any other value that cannot be stored. */
  errorIn(column: string): unknown {
    const cause = this.#error;
    if (!(cause instanceof TypeError || cause instanceof RangeError)) return cause;
    return Object.assign(new TypeError(`${column}: ${cause.message}`, { cause }), { column });
  }
}

/** What is sent for a value. A `Buffer` goes in binary form. */
export type Parameter = string | Buffer | null | Unsendable;

/** A value whose form depends on its column's kind, and that came before the kinds were known. */
export class Undecided {
  readonly size: number;
  readonly formIn: (kind: ColumnKind) => Parameter;

  constructor(size: number, formIn: (kind: ColumnKind) => Parameter) {
    this.size = size;
    this.formIn = formIn;
  }
}

export function sizeOf(value: unknown): number {
  if (typeof value === 'string' || Buffer.isBuffer(value)) return value.length;
  return value instanceof Undecided ? value.size : 0;
}

function bytesIn(kind: ColumnKind, bytes: Buffer): Parameter {
  if (kind === 'text') {
    if (isUtf8(bytes)) return bytes.toString();
    return new Unsendable(new TypeError('expected UTF-8 for a text column, got other bytes'));
  }
  return kind === 'binary' && bytes.length < MANY_BYTES ? `\\x${bytes.toString('hex')}` : bytes;
}

/** Turns arrays, bytes and objects with `toPostgres` into parameters that no source can change. */
export class Parameters {
  readonly #textOf: (value: object) => unknown;
  readonly #binding: Binding;

  constructor(textOf: (value: object) => unknown, binding: Binding) {
    this.#textOf = textOf;
    this.#binding = binding;
  }

  /** The parameter for a column of a known kind. */
  formIn(kind: ColumnKind, value: object): Parameter {
    if (value instanceof Unsendable) return value;
    if (value instanceof Undecided) return value.formIn(kind);
    try {
      const form = this.#textOrBytes(kind, value);
      if (!ArrayBuffer.isView(form)) return form as string | null;
      return bytesIn(kind, copyOf(form) as Buffer);
    } catch (error) {
      return new Unsendable(error);
    }
  }

  /**
   * The parameter, if it is the same for every kind of column. Otherwise an `Undecided` that can
   * give each form.
   */
  formsOf(value: object): Parameter | Undecided {
    if (value instanceof Undecided) return value;
    if (value instanceof WrittenBytes) {
      return new Undecided(value.text.length, (kind) => this.formIn(kind, value));
    }
    const usual = this.formIn(undefined, value);
    if (Buffer.isBuffer(usual)) return new Undecided(usual.length, (kind) => bytesIn(kind, usual));
    if (!Array.isArray(value)) return usual;
    const json = this.formIn('json', value);
    const size = Math.max(sizeOf(usual), sizeOf(json));
    return new Undecided(size, (kind) => (kind === 'json' ? json : usual));
  }

  #textOrBytes(kind: ColumnKind, value: object): unknown {
    if (value instanceof WrittenBytes) return value.formIn(kind);
    if (ArrayBuffer.isView(value)) return value;
    if (!Array.isArray(value)) return this.#textOf(value);
    // A JSON column would refuse PostgreSQL's syntax for an array, or take an empty one for `{}`.
    return kind === 'json' ? jsonText(value) : this.#textOf(this.#elementsOf(value));
  }

  /** The driver would write any object by `JSON.stringify`, so each is checked as a column's value is. */
  #elementsOf(array: readonly unknown[]): unknown[] {
    return array.map((element) => {
      if (typeof element === 'string') return element;
      const value = storable(element, this.#binding);
      if (Array.isArray(value)) return this.#elementsOf(value);
      if (value instanceof WrittenBytes) return revived(element) ?? value.text;
      // A URL or a decimal keeps the quotes of its JSON, without which `jsonb[]` would refuse it.
      const isJson = has(element, 'toJSON') && !(element instanceof Date);
      return typeof value === 'string' && isJson ? jsonText(element) : value;
    });
  }
}
