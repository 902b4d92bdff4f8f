import { exists, NO_DATE, parseDay, type DateStyle } from './days.js';
import { Refusal, type Parser } from './refusal.js';

const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
const MIDNIGHT =
  /^(?:(?:T|\s+)(?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)?\s?AM)\s?(?:Z|UTC|GMT|[-+]00(?::?00)?)?)?$/i;
const TIME =
  /^(?:T|,?\s+)(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?\s?([AP]M)?\s?(?:Z|(?:UTC|GMT)?(?:([-+])([01]\d|2[0-3])(?::?([0-5]\d))?)?)$/i;

const HAS_TIME = new Refusal('a date', "for a date with a time use the type 'datetime'");
const NO_TIME = new Refusal('a date and time');
const MINUTE = 60_000;
/** The calendar repeats after 400 years, which gets round `Date.UTC` taking year 50 for 1950. */
const CYCLE = 146_097 * 24 * 60 * MINUTE;

function twoDigits(text: string, index: number): number {
  return (text.charCodeAt(index) - 48) * 10 + text.charCodeAt(index + 1) - 48;
}

function isIsoDate(cell: string): boolean {
  if (!ISO_DATE.test(cell)) return false;
  const year = twoDigits(cell, 0) * 100 + twoDigits(cell, 2);
  return exists(year, twoDigits(cell, 5), twoDigits(cell, 8));
}

function padded(value: number, length: number): string {
  return String(value).padStart(length, '0');
}

/** The milliseconds from midnight UTC to a time, or `undefined` if the text is none. */
function sinceMidnight(text: string): number | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hours, minutes, seconds = 0, fraction = '', half, sign, east = 0, eastMinutes = 0] =
    match;
  let hour = Number(hours);
  if (half ? hour < 1 || hour > 12 : hour > 23) return undefined;
  if (half) hour = (hour % 12) + (half.toUpperCase() === 'PM' ? 12 : 0);
  const offset = (Number(east) * 60 + Number(eastMinutes)) * (sign === '-' ? -1 : 1);
  const milliseconds = Number(seconds) * 1000 + Number(fraction.slice(0, 3).padEnd(3, '0'));
  return (hour * 60 + Number(minutes) - offset) * MINUTE + milliseconds;
}

export function dateParser(style: DateStyle): Parser {
  return (cell) => {
    if (isIsoDate(cell)) return cell;
    const day = parseDay(cell, style);
    if (day instanceof Refusal) return day;
    // Spreadsheets and databases write a bare date with a time of zero.
    if (!MIDNIGHT.test(day.rest)) return TIME.test(day.rest) ? HAS_TIME : NO_DATE;
    return `${padded(day.year, 4)}-${padded(day.month, 2)}-${padded(day.day, 2)}`;
  };
}

export function datetimeParser(style: DateStyle): Parser {
  return (cell) => {
    const day = parseDay(cell, style);
    if (day instanceof Refusal) return day === NO_DATE ? NO_TIME : day;
    const time = day.rest ? sinceMidnight(day.rest) : 0;
    if (time === undefined) return NO_TIME;
    return new Date(Date.UTC(day.year + 400, day.month - 1, day.day) - CYCLE + time);
  };
}
