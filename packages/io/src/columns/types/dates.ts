import { Refusal, type Parser } from '../refusal.js';
import { DAY, midnightOf, NO_DATE, parseDay, type DateStyle } from './days.js';
import { isIsoDate, isoInstant } from './iso.js';
import { mayBeSpan, type Offsets } from './spans.js';
import { zoneOf } from './zones.js';

const MIDNIGHT =
  /^(?:(?:T|\s+)(?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)?\s?AM)\s?(?:Z|UTC|GMT|[-+]00(?::?00)?)?)?$/i;
/** Captures the clock, AM or PM, and the zone. An offset may be followed by its name, which adds nothing. */
const TIME =
  /^(?:[T:]|,?\s+(?:at\s)?)(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?\s?([AP]M)?\s?(Z|(?:UTC?|GMT)?(?:([-+])([01]\d|2[0-3])(?::?([0-5]\d))?(?: \([^()]+\)| (?![AP]M)[A-Z]{3,5})?)?)$/i;

const SERIAL = /^(\d{1,7})(?:[.,](\d+))?$/;
/** Spreadsheets agree on their day numbers from 1 March 1900, and end with the year 9999. */
const [FIRST_SERIAL, LAST_SERIAL] = [61, 2_958_465];
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);

const HAS_TIME = new Refusal('a date', "for a date with a time use the type 'datetime'");
const NO_TIME = new Refusal('a date and time');
const SPAN = new Refusal(
  NO_TIME.expected,
  'that may be a span of time: write one time, with its seconds if an offset follows, or give the column a function as its `type`',
);
const MINUTE = 60_000;

/** How a column writes its dates and times. */
export interface TimeStyle extends DateStyle {
  /** A plain number is a spreadsheet's day number. */
  readonly serials: boolean;
  /** The zone of a time without an offset, if not UTC. */
  readonly timeZone: string | undefined;
  readonly offsets: Offsets | undefined;
}

function padded(value: number, length: number): string {
  return String(value).padStart(length, '0');
}

/** What a clock shows in milliseconds, and its offset if the text gives one. */
function timeOf(text: string): { clock: number; offset: number | undefined } | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hours, minutes, seconds = 0, fraction = '', half, zone, sign, east = 0, extra = 0] =
    match;
  let hour = Number(hours);
  if (half ? hour < 1 || hour > 12 : hour > 23) return undefined;
  if (half) hour = (hour % 12) + (half.toUpperCase() === 'PM' ? 12 : 0);
  const milliseconds = Number(seconds) * 1000 + Number(fraction.slice(0, 3).padEnd(3, '0'));
  const offset = (Number(east) * 60 + Number(extra)) * (sign === '-' ? -MINUTE : MINUTE);
  const clock = (hour * 60 + Number(minutes)) * MINUTE + milliseconds;
  return { clock, offset: zone ? offset : undefined };
}

/** The wall time that a spreadsheet's day number stands for, if the cell is one. */
export function serialTime(cell: string): number | undefined {
  const [, days = 0, fraction = ''] = SERIAL.exec(cell) ?? [];
  if (Number(days) < FIRST_SERIAL || Number(days) > LAST_SERIAL) return undefined;
  // Fewer than eight decimals of a day cannot hold milliseconds.
  const unit = fraction.length < 8 ? 1000 : 1;
  const clock = Math.round((Number(`0.${fraction}`) * DAY) / unit) * unit;
  return SERIAL_EPOCH + Number(days) * DAY + clock;
}

export function dateParser(style: TimeStyle): Parser {
  return (cell) => {
    if (cell.length === 10 && isIsoDate(cell, 0)) return cell;
    const serial = style.serials ? serialTime(cell) : undefined;
    if (serial !== undefined) {
      return serial % DAY ? HAS_TIME : new Date(serial).toISOString().slice(0, 10);
    }
    const day = parseDay(cell, style);
    if (day instanceof Refusal) return day;
    // Spreadsheets and databases write a bare date with a time of zero.
    if (!MIDNIGHT.test(day.rest)) return TIME.test(day.rest) ? HAS_TIME : NO_DATE;
    return `${padded(day.year, 4)}-${padded(day.month, 2)}-${padded(day.day, 2)}`;
  };
}

/** Makes the value of a time that has no offset. `wall` is its time value as if it were in UTC. */
type Local = (wall: number, bareDate?: boolean) => unknown;

function inTimeZone(style: TimeStyle): Local {
  const zone = style.timeZone === undefined ? undefined : zoneOf(style.timeZone);
  const skipped = new Refusal(
    NO_TIME.expected,
    `the clocks of ${style.timeZone ?? ''} skip that time, so check \`timeZone\``,
  );
  return (wall, bareDate = false) => {
    const instant = zone ? zone(wall, bareDate) : wall;
    return instant === undefined ? skipped : new Date(instant);
  };
}

export function datetimeParser(style: TimeStyle, local: Local = inTimeZone(style)): Parser {
  return (cell) => {
    const iso = isoInstant(cell, 0, cell.length);
    if (!Number.isNaN(iso)) return cell.endsWith('Z') ? new Date(iso) : local(iso);
    const serial = style.serials ? serialTime(cell) : undefined;
    if (serial !== undefined) return local(serial, serial % DAY === 0);
    const day = parseDay(cell, style);
    if (day instanceof Refusal) return day === NO_DATE ? NO_TIME : day;
    const midnight = midnightOf(day.year, day.month, day.day);
    if (!day.rest) return local(midnight, true);
    const time = timeOf(day.rest);
    if (!time) return NO_TIME;
    const wall = midnight + time.clock;
    if (time.offset === undefined) return local(wall);
    const isSpan = time.offset <= 0 && mayBeSpan(day.rest, style.offsets);
    return isSpan ? SPAN : new Date(wall - time.offset);
  };
}
