import type { ValueBatch } from '../../insert/value-batch.js';
import type { Session } from './session.js';

/** The text of each value of a batch, row after row. */
export type Texts = readonly (string | null)[];

/**
 * The text that the driver would send for each value. Gives nothing if a value has no such text:
 * bytes go in binary form, which only `bytea` reads as it reads hexadecimal text.
 */
export function textsOf(
  batch: ValueBatch,
  binary: readonly boolean[],
  session: Session,
): Texts | undefined {
  const { values } = batch;
  const texts = new Array<string | null>(batch.sound * binary.length);
  for (let i = 0; i < texts.length; i++) {
    const value = values[i];
    if (typeof value === 'string' || value === null) texts[i] = value;
    else if (typeof value !== 'object') texts[i] = String(value as number);
    else {
      let text;
      try {
        text = session.textOf(value);
      } catch {
        return undefined;
      }
      if (typeof text === 'string' || text === null) texts[i] = text;
      else if (binary[i % binary.length] && Buffer.isBuffer(text))
        texts[i] = `\\x${text.toString('hex')}`;
      else return undefined;
    }
  }
  return texts;
}

const [TAB, LINE_FEED, RETURN, QUOTE, COMMA, BACKSLASH] = [9, 10, 13, 34, 44, 92];

/** For each ASCII character, what follows the backslash that escapes it, or 0. */
function escapes(pairs: Readonly<Record<number, string>>): Uint8Array {
  const table = new Uint8Array(128);
  for (const [code, letter] of Object.entries(pairs)) table[Number(code)] = letter.charCodeAt(0);
  return table;
}

const IN_COPY = escapes({ [TAB]: 't', [LINE_FEED]: 'n', [RETURN]: 'r', [BACKSLASH]: '\\' });
const IN_ARRAY = escapes({ [QUOTE]: '"', [BACKSLASH]: '\\' });

/** Beyond this length, a text is quicker to search and to encode natively. */
const SHORT = 64;

function escaped(text: string, table: Uint8Array): string {
  return text.replace(/[\t\n\r"\\]/g, (character) => {
    const letter = table[character.charCodeAt(0)];
    return letter ? `\\${String.fromCharCode(letter)}` : character;
  });
}

/** Writes a text as escaped UTF-8, and gives the offset after it. */
function put(buffer: Buffer, start: number, text: string, table: Uint8Array): number {
  const { length } = text;
  if (length <= SHORT) {
    let i = 0;
    for (let code; i < length && (code = text.charCodeAt(i)) < 128 && !table[code]; i++) {
      buffer[start + i] = code;
    }
    if (i === length) return start + length;
  }
  return start + buffer.write(escaped(text, table), start);
}

/** Room for any form of the texts: three bytes for each UTF-16 unit, and five around each value. */
function roomFor(texts: Texts): number {
  let size = 2;
  for (const text of texts) size += (text?.length ?? 0) * 3 + 5;
  return size;
}

/** The rows in the text format of `COPY`. */
export function copyData(texts: Texts, width: number): Buffer {
  const buffer = Buffer.allocUnsafe(roomFor(texts));
  let at = 0;
  let column = 0;
  for (const text of texts) {
    at = text === null ? put(buffer, at, '\\N', NOTHING) : put(buffer, at, text, IN_COPY);
    if (++column === width) column = 0;
    buffer[at++] = column ? TAB : LINE_FEED;
  }
  return buffer.subarray(0, at);
}

const NOTHING = escapes({});

/** Some of the rows, one after another in a literal of `text[]`. */
export function arrayLiteral(texts: Texts, width: number, rows: readonly number[]): string {
  const buffer = Buffer.allocUnsafe(roomFor(texts));
  let at = 0;
  for (const row of rows) {
    for (let i = row * width, end = i + width; i < end; i++) {
      const text = texts[i] as string | null;
      buffer[at++] = COMMA;
      if (text === null) at = put(buffer, at, 'NULL', NOTHING);
      else {
        buffer[at++] = QUOTE;
        at = put(buffer, at, text, IN_ARRAY);
        buffer[at++] = QUOTE;
      }
    }
  }
  return `{${buffer.toString('utf8', 1, at)}}`;
}

/** The first of these rows that holds a NUL, which the server refuses before any statement runs. */
export function firstWithNul(texts: Texts, width: number, from: number, to: number): number {
  for (let i = from * width; i < to * width; i++) {
    if (texts[i]?.includes('\0')) return Math.floor(i / width);
  }
  return to;
}
