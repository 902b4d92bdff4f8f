/** Finds the integers of a JSON text that a `number` cannot be trusted to hold. */
import { isDigit } from '../../base/digits.js';
import { BACKSLASH, QUOTE } from './syntax.js';

/** No integer with fewer digits is unsafe. */
const LEAST_DIGITS = 16;

type Range = readonly [start: number, end: number];

/**
 * A quick test of whether a stretch of text has `LEAST_DIGITS` digits in a row, other than after a
 * point or a quote. It skips most of the characters.
 */
export function mayHaveBigInteger(text: string, from: number, to: number): boolean {
  // A window of `LEAST_DIGITS` characters is read backwards. At the first character that is no
  // digit, the window moves on to start just after it.
  for (let start = from; start + LEAST_DIGITS <= to;) {
    let index = start + LEAST_DIGITS - 1;
    while (index >= start && isDigit(text.charCodeAt(index))) index--;
    if (index < start) {
      const before = start > from ? text[start - 1] : '';
      if (before !== '.' && before !== '"') return true;
      index = start + LEAST_DIGITS;
      while (index < to && isDigit(text.charCodeAt(index))) index++;
    }
    start = index + 1;
  }
  return false;
}

const NUMBER = /-?\d+([.e][-+e\d]*)?/iy;

/**
 * Where the unsafe integers of a valid JSON text are. Numbers with a fraction or an exponent are
 * left out.
 */
export function bigIntegersIn(text: string): Range[] {
  const found: Range[] = [];
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) inString = !inString;
    else if (code === BACKSLASH) index++;
    else if (!inString && (code === 45 || isDigit(code))) {
      NUMBER.lastIndex = index;
      const [number, rest] = NUMBER.exec(text) as RegExpExecArray;
      const end = index + number.length;
      if (!rest && !Number.isSafeInteger(Number(number))) found.push([index, end]);
      index = end - 1;
    }
  }
  return found;
}

/** The value of a text, with the integers in these ranges as strings. */
export function withStrings(text: string, ranges: readonly Range[]): unknown {
  let [quoted, done] = ['', 0];
  for (const [start, end] of ranges) {
    quoted += `${text.slice(done, start)}"${text.slice(start, end)}"`;
    done = end;
  }
  return JSON.parse(quoted + text.slice(done));
}

type Container = Record<string, unknown>;

/**
 * `rounded` and `exact` are the same text, parsed plainly and by `withStrings`. Wherever `rounded`
 * has a number and `exact` a string, this turns that string into a bigint.
 */
export function withBigints(rounded: unknown, exact: unknown): unknown {
  const root: Container = { value: exact };
  const pending: [Container, Container][] = [[{ value: rounded }, root]];
  for (let pair; (pair = pending.pop());) {
    const [numbers, strings] = pair;
    for (const key of Object.keys(strings)) {
      const [number, string] = [numbers[key], strings[key]];
      if (typeof number === 'number' && typeof string === 'string') strings[key] = BigInt(string);
      else if (typeof string === 'object' && string)
        pending.push([number as Container, string as Container]);
    }
  }
  return root.value;
}
