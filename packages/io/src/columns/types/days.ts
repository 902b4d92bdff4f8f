import { Refusal, type CellEvidence } from '../refusal.js';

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

const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

/** A date with points may end in one too, as in Hungary, Croatia and Korea. */
const YEAR_FIRST = /^(\d{4})([-/.]) ?(\d\d?)\2 ?(\d\d?)(?!\d)(?:(?=\.)\2)?/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)(?:(?=\.)\2)?/;
/** Eight digits, which the six of a time may follow at once. */
const COMPACT = /^\d{8}(?=(?:\d{6})?(?!\d))/;
const DAY_THEN_NAME =
  /^(\d\d?)(?:\.|st|nd|rd|th)?[-/\s]?([a-z]{3,9})\.?,?[-/\s]?(\d{4}|\d\d)(?!\d)/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.?[-/\s](\d\d?)(?:st|nd|rd|th)?,?[-/\s](\d{4})(?!\d)/i;
const YEAR_THEN_NAME = /^(\d{4})[-/\s]([a-z]{3,9})[-/\s](\d\d?)(?!\d)/i;
/** As C's `ctime` and the `date` command write it, with the year after the time. */
const TIME_THEN_YEAR = /^([a-z]{3}) {1,2}(\d\d?)( \d\d:\d\d:\d\d(?: \S+)?) (\d{4})$/i;
const WEEKDAY = /^((?:sun|mon|tue|wed|thu|fri|sat)[a-z]{0,6})\.?,?\s+/i;

/** The milliseconds in a day. */
export const DAY = 86_400_000;
/** From 1 March of the year -400 to 1 January 1970. */
const DAYS_TO_EPOCH = 865_565;

export const NO_DATE = new Refusal('a date');
const NO_SUCH_DAY = new Refusal('a date', 'there is no such day');
const AMBIGUOUS = new Refusal('a date', 'pass `dateOrder` as "dmy" or "mdy"', true);
const SHORT_YEAR = 'to read a two-digit year, pass `dateOrder` as "dmy", "mdy" or "ymd"';
const WRONG_WEEKDAY = new Refusal('a date', 'that date falls on another day of the week');
const COMPACT_ORDER = new Refusal('a date', 'if the year comes last, pass `dateOrder`');
const ORDER_NAMES = { dmy: 'day', mdy: 'month', ymd: 'year' };

export function exists(year: number, month: number, day: number): boolean {
  if (day >= 1 && day <= 28) return month >= 1 && month <= 12;
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = month === 2 ? (leap ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
  return month >= 1 && month <= 12 && day >= 1 && day <= length;
}

/** The time value of a day's start in UTC. `Date.UTC` is slower, and takes the year 50 for 1950. */
export function midnightOf(year: number, month: number, day: number): number {
  // Counted from March, the leap day is the last of its year.
  const years = year + (month > 2 ? 400 : 399);
  const centuries = (years / 100) | 0;
  const leapDays = (years >> 2) - centuries + (centuries >> 2);
  const ofYear = (((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0) + day - 1;
  return (years * 365 + leapDays + ofYear - DAYS_TO_EPOCH) * DAY;
}

function dayOf(year: string, month: number, day: string, rest: string): Day | Refusal {
  // As in POSIX, the years 69 to 99 are in the 1900s.
  const century = year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900;
  const parts = { year: century + Number(year), month, day: Number(day), rest };
  return exists(parts.year, month, parts.day) ? parts : NO_SUCH_DAY;
}

function monthOf(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

/**
 * Reads a date such as `20240131`. If the fifth and sixth digits are over 12, they are no month but
 * may be a century, as in `31012024`.
 */
function compactDay(cell: string, { order, given }: DateStyle): Day | Refusal {
  const rest = cell.slice(8).replace(/^T?(\d\d)(\d\d)(\d\d)/, 'T$1:$2:$3');
  const [a = '', b = '', c = '', d = ''] = [0, 2, 4, 6].map((at) => cell.slice(at, at + 2));
  if (Number(c) <= 12) return a < '10' ? NO_DATE : dayOf(a + b, Number(c), d, rest);
  const [dmy, mdy] = [dayOf(c + d, Number(b), a, rest), dayOf(c + d, Number(a), b, rest)];
  if (given && order !== 'ymd') return order === 'dmy' ? dmy : mdy;
  return dmy instanceof Refusal && mdy instanceof Refusal ? NO_DATE : COMPACT_ORDER;
}

/** A date with the month's name. */
function namedDay(cell: string, style: DateStyle): Day | Refusal {
  const yearFirst = YEAR_THEN_NAME.exec(cell);
  if (yearFirst) {
    const [{ length }, year = '', name = '', day = ''] = yearFirst;
    return dayOf(year, monthOf(name), day, cell.slice(length));
  }
  cell = cell.replace(TIME_THEN_YEAR, '$1 $2 $4$3');
  const dayFirst = DAY_THEN_NAME.exec(cell);
  const named = dayFirst ?? NAME_THEN_DAY.exec(cell);
  if (!named) return NO_DATE;
  const [{ length }, first = '', second = '', last = ''] = named;
  const [day, month] = dayFirst ? [first, monthOf(second)] : [second, monthOf(first)];
  if (!month) return NO_DATE;
  if (last.length > 2) return dayOf(last, month, day, cell.slice(length));
  if (!style.given) return new Refusal('a date', SHORT_YEAR, !style.order);
  return style.order === 'ymd'
    ? dayOf(day, month, last, cell.slice(length))
    : dayOf(last, month, day, cell.slice(length));
}

/** A date whose order shows in its spelling. */
function selfEvident(cell: string, style: DateStyle): Day | Refusal {
  const numeric = YEAR_FIRST.exec(cell);
  if (!numeric) return COMPACT.test(cell) ? compactDay(cell, style) : namedDay(cell, style);
  const [{ length }, year = '', , month, day = ''] = numeric;
  return dayOf(year, Number(month), day, cell.slice(length));
}

function inOrder(match: RegExpExecArray, order: DateOrder): Day | Refusal {
  const [{ length }, first = '', , second = '', last = ''] = match;
  const rest = match.input.slice(length);
  if (order === 'dmy') return dayOf(last, Number(second), first, rest);
  if (order === 'mdy') return dayOf(last, Number(first), second, rest);
  return last.length > 2 ? NO_SUCH_DAY : dayOf(first, Number(second), last, rest);
}

export function orderEvidence(cell: string): CellEvidence<DateOrder> {
  const match = YEAR_LAST.exec(cell.replace(WEEKDAY, ''));
  if (!match) return YEAR_FIRST.test(cell) || COMPACT.test(cell) ? 'ymd' : undefined;
  if (match[4]?.length === 2) return undefined;
  const [dmy, mdy] = [inOrder(match, 'dmy'), inOrder(match, 'mdy')];
  if (dmy instanceof Refusal) return mdy instanceof Refusal ? undefined : 'mdy';
  if (mdy instanceof Refusal) return 'dmy';
  return dmy.month === mdy.month ? undefined : 'ambiguous';
}

function bareDay(cell: string, style: DateStyle): Day | Refusal {
  const match = YEAR_LAST.exec(cell);
  if (!match) return selfEvident(cell, style);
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

/** The day with which a cell starts. A day of the week before it must be the right one. */
export function parseDay(cell: string, style: DateStyle): Day | Refusal {
  const [prefix = '', name] = WEEKDAY.exec(cell) ?? [];
  const day = bareDay(cell.slice(prefix.length), style);
  if (day instanceof Refusal) return day;
  // In `1 Jun 10:20:30`, what was taken for the year is the hour.
  if (day.rest.startsWith(':') && /\s\d\d?$/.test(cell.slice(0, -day.rest.length))) return NO_DATE;
  if (!name) return day;
  const weekday = new Date(midnightOf(day.year, day.month, day.day)).getUTCDay();
  return WEEKDAYS[weekday]?.startsWith(name.toLowerCase()) ? day : WRONG_WEEKDAY;
}
