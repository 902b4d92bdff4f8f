/*
 * Attaches the database's own text to dates and bytes, so that a file or a table gets them
 * unchanged.
 */
import { withStoredText, type StoredText } from '@seq/core/engine';

class ZonelessText implements StoredText {
  readonly #time: number;
  readonly #text: string;

  constructor(date: Date, text: string) {
    this.#time = date.getTime();
    this.#text = text;
  }

  of(date: Date): string | undefined {
    return Object.is(date.getTime(), this.#time) ? this.#text : undefined;
  }
}

/** Makes the driver's `Date` for a day or a zoneless time remember the database's text. */
export function zoneless(value: unknown, text: string): unknown {
  const date = value instanceof Date && Object.isExtensible(value);
  return date ? withStoredText(value, new ZonelessText(value, text)) : value;
}

const HEX: StoredText = { of: (bytes: Buffer) => `\\x${bytes.toString('hex')}` };

/**
 * Marks bytes to be written to a file in PostgreSQL's hex format, which `insertRows` reads back
 * into any binary column.
 */
export function exactBytes(bytes: Buffer): Buffer {
  return withStoredText(bytes, HEX);
}
