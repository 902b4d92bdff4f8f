import type { Mark } from '@seq/core/engine';
import type { ByteBuffer } from './byte-buffer.js';

export const BOM = '\uFEFF';

/** Why a value cannot be written as one record, and the way out. */
export class Unwritable {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

/** Turns the values of one run into text. */
export interface Encoder {
  /** What the output starts with, even if there are no values. */
  readonly opening?: string;
  /**
   * The value's text, with its line end. `mark` gives its origin. An encoder may instead add every
   * record to `buffer`, and then gives `''`.
   */
  readonly encode: (
    value: unknown,
    buffer: ByteBuffer,
    mark: (() => Mark | undefined) | undefined,
  ) => string | Unwritable;
}

/** The text as it is, unless UTF-8 would turn a part of it into U+FFFD. */
export function wellFormed(text: string): string | Unwritable {
  return (text as unknown as { isWellFormed(): boolean }).isWellFormed()
    ? text
    : new Unwritable('its text has half of a surrogate pair; mend it with toWellFormed()');
}

/** The name of a value's type, for a message. */
export function typeOf(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  if (value instanceof Date && Number.isNaN(value.getTime())) return 'an invalid Date';
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  const name = typeof value !== 'object' || /^(Object|Array)$/.test(tag) ? tag.toLowerCase() : tag;
  return `${/^[aeio]/i.test(name) ? 'an' : 'a'} ${name}`;
}

/** Whether an object keeps its data in its properties, which a `Map` or a promise does not. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return (
    typeof value === 'object' &&
    value !== null &&
    (Object.getPrototypeOf(value) === Object.prototype ||
      Object.prototype.toString.call(value) === '[object Object]')
  );
}
