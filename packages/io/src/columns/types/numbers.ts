import { Refusal, type CellEvidence, type Parser } from '../refusal.js';

/** The sign before a number's fraction. */
export type Decimal = '.' | ',';

const SPACES = " \u00a0\u202f\u2009'’";

/** Captures the whole part, the fraction and the exponent. Grouped digits take no exponent. */
function grammar(point: string, grouped: string): RegExp {
  return new RegExp(
    `^[-+−]?(?=${point}?\\d)(?:(\\d*)|(${grouped})(?!.*e))(?:${point}(\\d*))?(?:e([-+]?\\d+))?$`,
    'i',
  );
}

function groups(separator: string): string {
  return String.raw`[1-9]\d{0,2}(?:(?:${separator}\d{3})+|(?:[${SPACES}]\d{3})+)`;
}

/** Lakhs and crores: `12,34,567`. */
const INDIAN = String.raw`[1-9]\d?(?:,\d\d)+,\d{3}`;

const GRAMMARS = {
  '.': grammar('\\.', `${groups(',')}|${INDIAN}`),
  ',': grammar(',', groups('\\.')),
};

const AMBIGUOUS = new Refusal('a number', 'pass `decimal` as "." or ","', true);
const UNSAFE = "it is too large to be exact, so use the type 'bigint' or 'string'";
const SHORTENED = new Refusal(
  'an integer',
  "its last digits are lost, as when a spreadsheet shortens an id: export the column as text, or use the type 'number' if it is a rounded quantity",
);
/** Beyond this an exponent would make a `bigint` or a decimal string of absurd size. */
const MOST_ZEROS = 400;
/** A spreadsheet writes a whole number in full up to this many digits. */
const MOST_UNSHORTENED_DIGITS = 11;

/** The cell in JavaScript's own spelling, if it is a number under this convention. */
function spelled(cell: string, decimal: Decimal): string | undefined {
  const match = GRAMMARS[decimal].exec(cell);
  if (!match) return undefined;
  const [, plain, grouped = '', fraction, exponent] = match;
  const sign = cell[0] === '-' || cell[0] === '−' ? '-' : '';
  const whole = plain ?? grouped.replace(/\D/g, '');
  return `${sign}${whole || '0'}${fraction ? `.${fraction}` : ''}${exponent ? `e${exponent}` : ''}`;
}

/** Whether a cell is a number under either convention. */
export function isNumber(cell: string): boolean {
  return GRAMMARS['.'].test(cell) || GRAMMARS[','].test(cell);
}

export function decimalEvidence(cell: string): CellEvidence<Decimal> {
  if (!/[.,]/.test(cell)) return undefined;
  const [point, comma] = [spelled(cell, '.'), spelled(cell, ',')];
  if (point && comma) return 'ambiguous';
  return point ? '.' : comma ? ',' : undefined;
}

/**
 * Like `decimalEvidence`, but a cell that looks like a mistake has no vote: it ends in its decimal
 * sign, or has a fraction in a column of integers.
 */
export function decimalVote(cell: string, integer: boolean): CellEvidence<Decimal> {
  const evidence = decimalEvidence(cell);
  if (!evidence || evidence === 'ambiguous') return evidence;
  const fraction = integer && exactInteger(spelled(cell, evidence) as string) === undefined;
  return fraction || cell.endsWith(evidence) ? undefined : evidence;
}

/** A number as its sign, its digits, and the power of ten by which they are multiplied. */
function partsOf(number: string): { sign: string; digits: string; zeros: number } {
  const [mantissa = '', exponent = '0'] = number.split('e');
  const sign = mantissa.startsWith('-') ? '-' : '';
  const [whole = '', fraction = ''] = mantissa.slice(sign.length).split('.');
  return { sign, digits: whole + fraction, zeros: Number(exponent) - fraction.length };
}

/** The integer that a number is exactly, if it is one. */
function exactInteger(number: string): bigint | undefined {
  const { sign, digits, zeros } = partsOf(number);
  if (Math.abs(zeros) > MOST_ZEROS) return undefined;
  const [value, scale] = [BigInt(sign + digits), 10n ** BigInt(Math.abs(zeros))];
  if (zeros >= 0) return value * scale;
  return value % scale ? undefined : value / scale;
}

/** Whether an exponent stands for digits that were cut off. `1e15`, as programs write it, is exact. */
function isShortened(number: string, cell: string): boolean {
  const { digits, zeros } = partsOf(number);
  const long = zeros > 0 && digits.length + zeros > MOST_UNSHORTENED_DIGITS;
  return long && (cell.includes('E+') || digits.length >= 5);
}

/** A number with every digit that it was written with, and no exponent. */
function exactDecimal(number: string): string | undefined {
  const { sign, digits, zeros } = partsOf(number);
  if (Math.abs(zeros) > MOST_ZEROS + digits.length) return undefined;
  const all = zeros < 0 ? digits.padStart(1 - zeros, '0') : digits + '0'.repeat(zeros);
  const text = zeros < 0 ? `${all.slice(0, zeros)}.${all.slice(zeros)}` : all;
  return (/[1-9]/.test(digits) ? sign : '') + text.replace(/^0+(?=\d)/, '');
}

/** The same number with its point moved to the left. Dividing would round: 7.1 / 100 is not 0.071. */
function shifted(number: string, places: number): string {
  const [mantissa = '', exponent = '0'] = number.split('e');
  return `${mantissa}e${BigInt(exponent) - BigInt(places)}`;
}

/**
 * The fast path: reads the usual spelling without a regular expression, and gives `NaN` for any
 * other. An integer of up to 15 digits and its power of ten are both exact as numbers, so their
 * quotient is rounded correctly.
 */
export function plainNumber(text: string, start: number, end: number, pointCode: number): number {
  if (end <= start || end - start > 15) return NaN;
  const first = text.charCodeAt(start) === 45 ? start + 1 : start;
  if (first === end) return NaN;
  let value = 0;
  let scale = 0;
  for (let index = first; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) {
      value = value * 10 + (code - 48);
      scale *= 10;
    } else if (code === pointCode && !scale && index > first) scale = 1;
    else return NaN;
  }
  if (scale) value /= scale;
  return first > start ? -value : value;
}

/**
 * The fast path for up to nine digits and nothing else, which need no floating point. It gives -1
 * for any other text.
 */
export function smallInteger(text: string, start: number, end: number): number {
  if (end <= start || end - start > 9) return -1;
  let value = 0;
  for (let index = start; index < end; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = (value * 10 + digit) | 0;
  }
  return value;
}

/** How a column's numbers are written, and what they become. */
export interface NumberStyle {
  /** What the column holds, for messages. */
  readonly expected: string;
  readonly decimal: Decimal | undefined;
  /** The value is a string with every digit. */
  readonly exact: boolean;
  /** The places by which the point moves to the left. */
  readonly shift?: number;
}

/** A parser that hands `convert` the number as JavaScript spells it. */
function parserOf(
  { expected, decimal, shift }: NumberStyle,
  convert: (number: string, cell: string) => unknown,
): Parser {
  const refusal = new Refusal(expected);
  const foreign = new Refusal(expected, `the column's decimal sign is "${decimal ?? ''}"`);
  return (cell) => {
    const convention = decimal ?? decimalEvidence(cell) ?? '.';
    if (convention === 'ambiguous') return AMBIGUOUS;
    const number = spelled(cell, convention);
    if (number) return convert(shift ? shifted(number, shift) : number, cell) ?? refusal;
    return decimal && decimalEvidence(cell) ? foreign : refusal;
  };
}

export function numberParser(style: NumberStyle): Parser {
  if (style.exact) return parserOf(style, exactDecimal);
  const unsafe = new Refusal(style.expected, `${UNSAFE}, or pass \`exact: true\``);
  const pointCode = style.decimal?.charCodeAt(0) ?? -1;
  const parse = parserOf(style, (number) => {
    const value = Number(number);
    if (!Number.isFinite(value)) return undefined;
    const whole =
      Math.abs(value) > Number.MAX_SAFE_INTEGER && /^(-?\d+)(?:\.0+)?$/.exec(number)?.[1];
    return whole && String(value) !== whole && BigInt(value) !== BigInt(whole) ? unsafe : value;
  });
  if (style.shift) return parse;
  return (cell) => {
    const value = plainNumber(cell, 0, cell.length, pointCode);
    return Number.isNaN(value) ? parse(cell) : value;
  };
}

function wholeParser(style: NumberStyle, convert: (value: bigint) => unknown): Parser {
  return parserOf(style, (number, cell) => {
    const value = exactInteger(number);
    if (value === undefined) return undefined;
    if (isShortened(number, cell)) return SHORTENED;
    return style.exact ? String(value) : convert(value);
  });
}

export function integerParser(style: NumberStyle): Parser {
  const unsafe = new Refusal(style.expected, UNSAFE);
  const parse = wholeParser(style, (value) =>
    Number.isSafeInteger(Number(value)) ? Number(value) : unsafe,
  );
  if (style.exact) return parse;
  // `plainNumber` gives -0 for "-0". Being falsy, that falls through to `parse`, which drops the
  // sign.
  return (cell) => (cell === '0' ? 0 : plainNumber(cell, 0, cell.length, -1) || parse(cell));
}

export function bigintParser(style: NumberStyle): Parser {
  const parse = wholeParser(style, (value) => value);
  return style.exact ? parse : (cell) => (/^-?\d+$/.test(cell) ? BigInt(cell) : parse(cell));
}
