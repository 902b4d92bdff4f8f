/* Parsers for the values that PostgreSQL sends as text, for both of its drivers. */
import type { Parse } from '../read/rows.js';
import { exactBytes, zoneless } from '../read/stored.js';

const BOOL = 16;
const BYTEA = 17;
const INT2 = 21;
const INT4 = 23;
/** `date` and `timestamp`, and their arrays. */
const ZONELESS = [1082, 1114];
const ZONELESS_ARRAYS = [1182, 1115];

/** With `bytea_output = escape` the text is kept, and PostgreSQL takes that back as well. */
function parseBytes(text: string): unknown {
  return text.startsWith('\\x') ? exactBytes(Buffer.from(text.slice(2), 'hex')) : text;
}

/** The parser for `exact`. A type that has none stays the server's text. */
export function exactParser(type: number): Parse<string> | undefined {
  if (type === INT2 || type === INT4) return Number;
  if (type === BOOL) return (text) => text === 't';
  return type === BYTEA ? parseBytes : undefined;
}

/** No element of an array of dates holds a brace, a comma or a quote. */
function zonelessArray(value: unknown, text: string): unknown {
  if (!Array.isArray(value)) return value;
  const texts = text.slice(text.indexOf('{')).match(/[^{},"]+/g) ?? [];
  const elements: unknown[] = value.flat(Infinity);
  if (elements.length === texts.length) texts.forEach((one, i) => zoneless(elements[i], one));
  return value;
}

/**
 * Wraps the driver's parser, so that the `Date` for a day or a zoneless time remembers the server's
 * text.
 */
export function keepingText(type: number, parse: Parse<string>): Parse<string> {
  if (ZONELESS.includes(type)) return (text) => zoneless(parse(text), text);
  return ZONELESS_ARRAYS.includes(type) ? (text) => zonelessArray(parse(text), text) : parse;
}
