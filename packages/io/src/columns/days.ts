import { Refusal, type Evidence } from './refusal.js';

/** The order of day, month and year in a date that is all numbers. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** How a column writes its dates. */
export interface DateStyle {
  readonly order: DateOrder | undefined;
  /** The user named the order. Only then is a two-digit year read. */
  readonly given: boolean;
}

/** A day of the calendar, and the text that followed it in the cell. */
export interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly rest: string;
}

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/;
const DAY_THEN_NAME = /^(\d\d?)\.?[-\s]([a-z]{3,9})\.?,?[-\s](\d{4}|\d\d)(?!\d)/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.?\s(\d\d?),?\s(\d{4})(?!\d)/i;

export const NO_DATE = new Refusal('a date');
const NO_SUCH_DAY = new Refusal('a date', 'there is no such day');
const AMBIGUOUS = new Refusal('a date', 'pass `dateOrder` as "dmy" or "mdy"', true);
const SHORT_YEAR = 'to read a two-digit year, pass `dateOrder` as "dmy", "mdy" or "ymd"';
const ORDER_NAMES = { dmy: 'day', mdy: 'month', ymd: 'year' };

export function exists(year: number, month: number, day: number): boolean {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = month === 2 ? (leap ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
  return month >= 1 && month <= 12 && day >= 1 && day <= length;
}

function dayOf(year: string, month: number, day: string, rest: string): Day | Refusal {
  // As in POSIX, 69 to 99 are of the last century.
  const century = year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900;
  const parts = { year: century + Number(year), month, day: Number(day), rest };
  return exists(parts.year, month, parts.day) ? parts : NO_SUCH_DAY;
}

function monthOf(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

/** A date whose order shows in its spelling. */
function selfEvident(cell: string, style: DateStyle): Day | Refusal | undefined {
  const numeric = YEAR_FIRST.exec(cell);
  if (numeric) {
    const [{ length }, year = '', , month, day = ''] = numeric;
    return dayOf(year, Number(month), day, cell.slice(length));
  }
  const dayFirst = DAY_THEN_NAME.exec(cell);
  const named = dayFirst ?? NAME_THEN_DAY.exec(cell);
  if (!named) return undefined;
  const [{ length }, first = '', second = '', last = ''] = named;
  const [day, month] = dayFirst ? [first, monthOf(second)] : [second, monthOf(first)];
  if (!month) return NO_DATE;
  if (last.length > 2) return dayOf(last, month, day, cell.slice(length));
  if (!style.given) return new Refusal('a date', SHORT_YEAR, !style.order);
  return style.order === 'ymd'
    ? dayOf(day, month, last, cell.slice(length))
    : dayOf(last, month, day, cell.slice(length));
}

function inOrder(match: RegExpExecArray, order: DateOrder): Day | Refusal {
  const [{ length }, first = '', , second = '', last = ''] = match;
  const rest = match.input.slice(length);
  if (order === 'dmy') return dayOf(last, Number(second), first, rest);
  if (order === 'mdy') return dayOf(last, Number(first), second, rest);
  return last.length > 2 ? NO_SUCH_DAY : dayOf(first, Number(second), last, rest);
}

export function orderEvidence(cell: string): Evidence<DateOrder> {
  const match = YEAR_LAST.exec(cell);
  if (!match) return YEAR_FIRST.test(cell) ? 'ymd' : undefined;
  if (match[4]?.length === 2) return undefined;
  const [dmy, mdy] = [inOrder(match, 'dmy'), inOrder(match, 'mdy')];
  if (dmy instanceof Refusal) return mdy instanceof Refusal ? undefined : 'mdy';
  if (mdy instanceof Refusal) return 'dmy';
  return dmy.month === mdy.month ? undefined : 'ambiguous';
}

/** The day with which a cell starts. */
export function parseDay(cell: string, style: DateStyle): Day | Refusal {
  const match = YEAR_LAST.exec(cell);
  if (!match) return selfEvident(cell, style) ?? NO_DATE;
  if (match[4]?.length === 2 && !style.given) {
    return new Refusal('a date', SHORT_YEAR, !style.order);
  }
  const order = style.order ?? orderEvidence(cell) ?? 'dmy';
  if (order === 'ambiguous') return AMBIGUOUS;
  const day = inOrder(match, order);
  if (!(day instanceof Refusal)) return day;
  const foreign = (['dmy', 'mdy'] as const).some(
    (other) => !(inOrder(match, other) instanceof Refusal),
  );
  if (!foreign) return day;
  return new Refusal('a date', `the column's dates start with the ${ORDER_NAMES[order]}`);
}
