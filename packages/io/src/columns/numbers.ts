import { Refusal, type Evidence, type Parser } from './refusal.js';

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
/** Beyond this an exponent would make a `bigint` of absurd size. */
const MOST_ZEROS = 400;

/** The cell in JavaScript's own spelling, if it is a number under this convention. */
function spelled(cell: string, decimal: Decimal): string | undefined {
  const match = GRAMMARS[decimal].exec(cell);
  if (!match) return undefined;
  const [, plain, grouped = '', fraction, exponent] = match;
  const sign = cell[0] === '-' || cell[0] === '−' ? '-' : '';
  const whole = plain ?? grouped.replace(/\D/g, '');
  return `${sign}${whole || '0'}${fraction ? `.${fraction}` : ''}${exponent ? `e${exponent}` : ''}`;
}

export function decimalEvidence(cell: string): Evidence<Decimal> {
  if (!/[.,]/.test(cell)) return undefined;
  const [point, comma] = [spelled(cell, '.'), spelled(cell, ',')];
  if (point && comma) return 'ambiguous';
  return point ? '.' : comma ? ',' : undefined;
}

/** The evidence of a cell, unless it looks like a mistake: a sign at the end, or a fraction where none may be. */
export function decimalVote(cell: string, integer: boolean): Evidence<Decimal> {
  const evidence = decimalEvidence(cell);
  if (!evidence || evidence === 'ambiguous') return evidence;
  const fraction = integer && exactInteger(spelled(cell, evidence) as string) === undefined;
  return fraction || cell.endsWith(evidence) ? undefined : evidence;
}

/** The integer that a number is exactly, if it is one. */
function exactInteger(number: string): bigint | undefined {
  const [mantissa = '', exponent = '0'] = number.split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  const digits = whole + fraction;
  const zeros = Number(exponent) - fraction.length;
  if (Math.abs(zeros) > MOST_ZEROS) return undefined;
  const [value, scale] = [BigInt(digits), 10n ** BigInt(Math.abs(zeros))];
  if (zeros >= 0) return value * scale;
  return value % scale ? undefined : value / scale;
}

/**
 * Reads the usual spelling without a regular expression, and gives `NaN` for any other. Up to 15
 * digits and their power of ten are both exact, so their quotient is rounded correctly.
 */
function plainNumber(cell: string, pointCode: number): number {
  const first = cell.charCodeAt(0) === 45 ? 1 : 0;
  if (cell.length === first || cell.length > 15) return NaN;
  let value = 0;
  let scale = 0;
  for (let index = first; index < cell.length; index++) {
    const code = cell.charCodeAt(index);
    if (code >= 48 && code <= 57) {
      value = value * 10 + (code - 48);
      scale *= 10;
    } else if (code === pointCode && !scale && index > first) scale = 1;
    else return NaN;
  }
  if (scale) value /= scale;
  return first ? -value : value;
}

/** A parser that hands `convert` the number as JavaScript spells it. */
function parserOf(
  expected: string,
  decimal: Decimal | undefined,
  convert: (number: string) => unknown,
): Parser {
  const refusal = new Refusal(expected);
  const foreign = new Refusal(expected, `the column's decimal sign is "${decimal ?? ''}"`);
  return (cell) => {
    const convention = decimal ?? decimalEvidence(cell) ?? '.';
    if (convention === 'ambiguous') return AMBIGUOUS;
    const number = spelled(cell, convention);
    if (number) return convert(number) ?? refusal;
    return decimal && decimalEvidence(cell) ? foreign : refusal;
  };
}

export function numberParser(decimal: Decimal | undefined): Parser {
  const unsafe = new Refusal('a number', UNSAFE);
  const pointCode = decimal?.charCodeAt(0) ?? -1;
  const parse = parserOf('a number', decimal, (number) => {
    const value = Number(number);
    if (!Number.isFinite(value)) return undefined;
    const whole =
      Math.abs(value) > Number.MAX_SAFE_INTEGER && /^(-?\d+)(?:\.0+)?$/.exec(number)?.[1];
    return whole && String(value) !== whole && BigInt(value) !== BigInt(whole) ? unsafe : value;
  });
  return (cell) => {
    const value = plainNumber(cell, pointCode);
    return Number.isNaN(value) ? parse(cell) : value;
  };
}

export function integerParser(decimal: Decimal | undefined): Parser {
  const unsafe = new Refusal('an integer', UNSAFE);
  const parse = parserOf('an integer', decimal, (number) => {
    const exact = exactInteger(number);
    if (exact === undefined) return undefined;
    return Number.isSafeInteger(Number(exact)) ? Number(exact) : unsafe;
  });
  // Zero takes the long way too, which drops the sign of "-0".
  return (cell) => (cell === '0' ? 0 : plainNumber(cell, -1) || parse(cell));
}

export function bigintParser(decimal: Decimal | undefined): Parser {
  const parse = parserOf('an integer', decimal, exactInteger);
  return (cell) => (/^-?\d+$/.test(cell) ? BigInt(cell) : parse(cell));
}
