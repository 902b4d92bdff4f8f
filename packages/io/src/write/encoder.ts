import type { ByteBuffer, Mark } from '@seq/core/engine';

export const BOM = '\uFEFF';

/** Why a value cannot be written as one record, with advice. */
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
