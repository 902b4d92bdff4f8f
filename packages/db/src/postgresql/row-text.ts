/** The text of a value. A number stays as it is, since its digits can go straight into a buffer. */
export type Text = string | number | null;

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const QUOTE = 34;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const BACKSLASH = 92;

/** For each ASCII character, what follows the backslash that escapes it, or 0. */
function escapes(pairs: Readonly<Record<number, string>>): Uint8Array {
  const table = new Uint8Array(128);
  for (const [code, letter] of Object.entries(pairs)) table[Number(code)] = letter.charCodeAt(0);
  return table;
}

const IN_COPY = escapes({ [TAB]: 't', [LINE_FEED]: 'n', [RETURN]: 'r', [BACKSLASH]: '\\' });
const IN_ARRAY = escapes({ [QUOTE]: '"', [BACKSLASH]: '\\' });
const NOTHING = escapes({});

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

function putDigits(buffer: Buffer, start: number, n: number): number {
  let end = start + 1;
  for (let rest = n; rest > 9; rest = (rest / 10) | 0) end++;
  for (let at = end, rest = n; at > start; rest = (rest / 10) | 0)
    buffer[--at] = ZERO + (rest % 10);
  return end;
}

/** Writes what `String` gives. Whole numbers and amounts with a few decimals are spared that call. */
function putNumber(buffer: Buffer, start: number, n: number): number {
  const size = Math.abs(n);
  const whole = size | 0;
  const fraction = Math.round((size - whole) * 1e4);
  if (size >= 2 ** 31 || (whole * 1e4 + fraction) / 1e4 !== size)
    return put(buffer, start, String(n), NOTHING);
  if (n < 0) buffer[start++] = MINUS;
  const point = putDigits(buffer, start, whole);
  if (!fraction) return point;
  // The leading 1 keeps the zeros after the point, and gives way to it.
  let end = putDigits(buffer, point, 1e4 + fraction);
  buffer[point] = POINT;
  while (buffer[end - 1] === ZERO) end--;
  return end;
}

/** Writes rows in PostgreSQL's text formats. What it gives is valid until its next call. */
export class RowEncoder {
  /** A buffer for each batch would pile up outside the heap, and force full collections. */
  #buffer: Buffer = Buffer.allocUnsafeSlow(0);

  /** The rows in the text format of `COPY`. */
  copyData(texts: readonly Text[], width: number, rows: number): Buffer {
    let buffer = this.#buffer;
    let at = 0;
    let column = 0;
    for (let i = 0; i < rows * width; i++) {
      const text = texts[i] as Text;
      buffer = this.#room(at, text);
      if (typeof text === 'string') at = put(buffer, at, text, IN_COPY);
      else at = text === null ? put(buffer, at, '\\N', NOTHING) : putNumber(buffer, at, text);
      if (++column === width) column = 0;
      buffer[at++] = column ? TAB : LINE_FEED;
    }
    return buffer.subarray(0, at);
  }

  /** Some of the rows, one after another in a literal of `text[]`. */
  arrayLiteral(texts: readonly Text[], width: number, rows: Iterable<number>): string {
    let at = 0;
    for (const row of rows) {
      for (let i = row * width, end = i + width; i < end; i++) {
        const text = texts[i] as Text;
        const buffer = this.#room(at, text);
        buffer[at++] = COMMA;
        if (typeof text === 'string') {
          buffer[at++] = QUOTE;
          at = put(buffer, at, text, IN_ARRAY);
          buffer[at++] = QUOTE;
        } else at = text === null ? put(buffer, at, 'NULL', NOTHING) : putNumber(buffer, at, text);
      }
    }
    return `{${this.#buffer.toString('utf8', 1, at)}}`;
  }

  /** Makes room for any form of a text: three bytes for each UTF-16 unit, and its punctuation. */
  #room(at: number, text: Text): Buffer {
    const needed = at + 32 + (typeof text === 'string' ? text.length * 3 : 0);
    if (needed > this.#buffer.length) {
      const larger = Buffer.allocUnsafeSlow(needed + Math.max(at, 16_384));
      this.#buffer.copy(larger, 0, 0, at);
      this.#buffer = larger;
    }
    return this.#buffer;
  }
}
