import { isDigit } from '../../base/digits.js';
import { Refusal, type CellEvidence, type Parser } from '../refusal.js';
import { currencyOf, hasSign, isSameCurrency, jointCurrency, mayBeScaled } from './currencies.js';
import {
  decimalEvidence,
  decimalVote,
  numberParser,
  type Decimal,
  type NumberStyle,
} from './numbers.js';

/** A cell of money, taken apart. */
export interface Amount {
  /** The digits as the cell has them, after a minus if the amount is negative. */
  readonly number: string;
  readonly currency: string | undefined;
  /** What stands before the digits names the currency. */
  readonly currencyFirst?: boolean;
}

/** What stands before and after the digits. */
interface Affixes {
  readonly sign: '' | '-';
  readonly currency: string | undefined;
  readonly currencyFirst: boolean;
}

/**
 * The shapes of an amount, in which `#` is the digits and `c` a currency. There may be one plus or
 * minus sign, or one pair of brackets.
 */
const POSITIVE = /^(?:\+?c?#c?|c\+#c?|c?#(?:\+c?|c\+))$/;
const NEGATIVE = /^(?:-c?#c?|c-#c?|c?#(?:-c?|c-)|(?:\(c?|c\()#(?:c?\)|\)c))$/;
const TOKENS = /[-−–]|[+()#]|[^-−–+()#\s]+/g;
/** `5,-` is five and no cents, not minus five. */
const NO_CENTS = /^([.,])[-−–—]{1,2}/;
/** After these currencies, the comma of `1,200` is taken to group thousands. */
const GROUPED_BY_COMMAS = /^(?:(?:US)?\$|£|¥|₹|USD|GBP|JPY|INR)$/;
/**
 * Limits for the cache of parsed affixes. Real affixes are short, and a column has few different
 * ones.
 */
const LONGEST_AFFIXES = 24;
const MOST_KEPT_AFFIXES = 256;

function parseAffixes(text: string): Affixes | undefined {
  let shape = '';
  let currency: string | undefined;
  for (const token of text.match(TOKENS) ?? []) {
    if ('-−–+()#'.includes(token)) {
      shape += '−–'.includes(token) ? '-' : token;
      continue;
    }
    const found = currencyOf(token);
    currency = found && jointCurrency(currency ?? found, found);
    if (!currency) return undefined;
    // `USD $5` names one currency.
    if (!shape.endsWith('c')) shape += 'c';
  }
  const currencyFirst = /c.*#/.test(shape);
  if (POSITIVE.test(shape)) return { sign: '', currency, currencyFirst };
  return NEGATIVE.test(shape) ? { sign: '-', currency, currencyFirst } : undefined;
}

const knownAffixes = new Map<string, Affixes | undefined>();

function affixesOf(text: string): Affixes | undefined {
  if (text.length > LONGEST_AFFIXES) return undefined;
  if (!knownAffixes.has(text)) {
    if (knownAffixes.size === MOST_KEPT_AFFIXES) knownAffixes.clear();
    knownAffixes.set(text, parseAffixes(text));
  }
  return knownAffixes.get(text);
}

/** Accountants write zero as `$ -`. */
function dashedZero(cell: string): Amount | undefined {
  const { sign, currency } = affixesOf(cell.replace(/[-−–—]/, '#')) ?? {};
  return currency && !sign ? { number: '0', currency } : undefined;
}

/** The parts of a cell that looks like money. Its digits have yet to be judged. */
export function amountOf(cell: string): Amount | undefined {
  let start = 0;
  let end = cell.length;
  while (start < end && !isDigit(cell.charCodeAt(start))) start++;
  if (start === end) return dashedZero(cell);
  while (!isDigit(cell.charCodeAt(end - 1))) end--;
  // The point of `$.50` is a decimal sign, and that of `Rs.50` is not.
  const point = cell[start - 1];
  if ((point === '.' || point === ',') && !/\p{L}/u.test(cell[start - 2] ?? '')) start--;
  const noCents = end < cell.length ? NO_CENTS.exec(cell.slice(end)) : null;
  const affixes = affixesOf(
    `${cell.slice(0, start)}#${cell.slice(end + (noCents?.[0].length ?? 0))}`,
  );
  if (!affixes) return undefined;
  const number = affixes.sign + cell.slice(start, end) + (noCents ? `${noCents[1] ?? ''}00` : '');
  return { number, currency: affixes.currency, currencyFirst: affixes.currencyFirst };
}

function isGrouped({ number, currency = '', currencyFirst }: Amount): boolean {
  const likely = !!currencyFirst && number.includes(',') && GROUPED_BY_COMMAS.test(currency);
  return likely && decimalEvidence(number) === 'ambiguous';
}

/**
 * What a cell says of the decimal sign. `$1,200` is `'grouped'`: the dollar sign suggests that the
 * comma groups thousands, but does not prove it.
 */
export function moneyEvidence(cell: string): CellEvidence<Decimal | 'grouped'> {
  const amount = amountOf(cell);
  return amount && (isGrouped(amount) ? 'grouped' : decimalVote(amount.number, false));
}

export function currencyIn(cell: string): string | undefined {
  const currency = amountOf(cell)?.currency;
  return currency && !mayBeScaled(currency) ? currency : undefined;
}

/** How a column writes money. */
export interface MoneyStyle extends NumberStyle {
  /** `'any'`, or `undefined` if the opening rows name none. */
  readonly currency: string | undefined;
  /**
   * The user gave the `currency`. Only then can `$` mean a dollar other than that of the United
   * States.
   */
  readonly given: boolean;
  /** The file gives reason to doubt the decimal sign, so a currency's sign says nothing of it. */
  readonly doubtful: boolean;
}

function scaled(expected: string, sign: string): Refusal {
  const advice = `write the amount in full, or pass \`currency: '${sign}'\` to read it in that unit`;
  return new Refusal(expected, `${sign} may count in thousands or more: ${advice}`);
}

export function moneyParser(style: MoneyStyle): Parser {
  const { currency, given, expected } = style;
  const parse = numberParser(style);
  const parseGrouped = numberParser({ ...style, decimal: '.' });
  const refusal = new Refusal(expected);
  const foreign = new Refusal(
    expected,
    currency
      ? `the column's currency is ${currency}, so pass \`currency: 'any'\` if it may have several`
      : "the column's opening rows have no currency, so pass `currency`",
  );
  const trustsSigns = !style.decimal && !style.doubtful;
  const refusalOf = (found: string): Refusal | undefined => {
    if (found === currency) return undefined;
    if (mayBeScaled(found) && !(given && hasSign(currency ?? '', found)))
      return scaled(expected, found);
    if (currency === undefined) return foreign;
    const allowed =
      currency === 'any' || isSameCurrency(currency, found) || (given && hasSign(currency, found));
    return allowed ? undefined : foreign;
  };

  return (cell) => {
    const amount = amountOf(cell);
    if (!amount) return refusal;
    const value = (trustsSigns && isGrouped(amount) ? parseGrouped : parse)(amount.number);
    if (value instanceof Refusal) return value;
    const refused = amount.currency && refusalOf(amount.currency);
    if (refused) return refused;
    // Turns -0 into 0.
    return value === 0 ? 0 : value;
  };
}
