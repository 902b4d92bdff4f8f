/** Gives a time as the ISO text that a schema's pattern asks for. */
import type { Parser } from '../refusal.js';
import { datetimeParser, type TimeStyle } from './dates.js';

/** Whether a pattern is that of an ISO time which may lack its offset. */
export function takesLocalTime(pattern: RegExp): boolean {
  const takes = (day: string): boolean =>
    ['10:20', '10:20:30', '10:20:30.000'].some((time) => pattern.test(day + time));
  return takes('2024-01-31T') && !takes('2024-01-31 ') && !takes('2024-02-30T');
}

/** Drops zero milliseconds, and then zero seconds, if that makes the text fit the pattern. */
function fitted(text: string, pattern: RegExp): string {
  const spellings = [text, text.replace(/\.000(?=Z?$)/, ''), text.replace(/:00\.000(?=Z?$)/, '')];
  return spellings.find((spelling) => pattern.test(spelling)) ?? text;
}

/** A time without an offset stays without one, since the file does not say which instant it is. */
function localParser(style: TimeStyle, pattern: RegExp): Parser {
  const parse = datetimeParser(style, (wall) => {
    const text = new Date(wall).toISOString().slice(0, -1);
    const short = text.replace(/\.000$/, '');
    return pattern.test(short) ? short : fitted(text, pattern);
  });
  return (cell) => {
    if (pattern.test(cell)) return cell;
    const value = parse(cell);
    if (value instanceof Date) return fitted(value.toISOString(), pattern);
    // The cell's own text is preferred, since it keeps any digits beyond milliseconds.
    const joined = cell.replace(' ', 'T');
    return typeof value === 'string' && pattern.test(joined) ? joined : value;
  };
}

/**
 * A parser that gives ISO text. A cell that fits the pattern already is kept as it is, with its
 * offset and all its digits.
 */
export function isoTextParser(style: TimeStyle, pattern: RegExp): Parser {
  if (takesLocalTime(pattern)) return localParser(style, pattern);
  const parse = datetimeParser(style);
  return (cell) => {
    if (!style.timeZone && pattern.test(cell)) return cell;
    const value = parse(cell);
    return value instanceof Date ? fitted(value.toISOString(), pattern) : value;
  };
}
