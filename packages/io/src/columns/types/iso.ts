/** Reads the ISO 8601 forms that programs write, in place and without a regular expression. */
import { exists, midnightOf } from './days.js';

/** The number that two digits spell, or a negative number unless both are digits. */
function twoDigits(text: string, index: number): number {
  const tens = text.charCodeAt(index) - 48;
  const ones = text.charCodeAt(index + 1) - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : -10_000;
}

function yearAt(text: string, start: number): number {
  return twoDigits(text, start) * 100 + twoDigits(text, start + 2);
}

/** Whether the ten characters at `start` are a day that exists, as `YYYY-MM-DD`. */
export function isIsoDate(text: string, start: number): boolean {
  if (text.charCodeAt(start + 4) !== 45 || text.charCodeAt(start + 7) !== 45) return false;
  const year = yearAt(text, start);
  return year >= 0 && exists(year, twoDigits(text, start + 5), twoDigits(text, start + 8));
}

/** The time value of `YYYY-MM-DDTHH:MM:SS`, with or without milliseconds and `Z`, or else `NaN`. */
export function isoInstant(text: string, start: number, end: number): number {
  const length = end - start - (text.charCodeAt(end - 1) === 90 ? 1 : 0);
  if ((length !== 19 && length !== 23) || !isIsoDate(text, start)) return NaN;
  const between = text.charCodeAt(start + 10);
  if (between !== 84 && between !== 32) return NaN;
  if (text.charCodeAt(start + 13) !== 58 || text.charCodeAt(start + 16) !== 58) return NaN;
  const hour = twoDigits(text, start + 11);
  const minute = twoDigits(text, start + 14);
  const second = twoDigits(text, start + 17);
  if ((hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 59) return NaN;
  let time = ((hour * 60 + minute) * 60 + second) * 1000;
  if (length === 23) {
    const front = twoDigits(text, start + 20);
    const back = twoDigits(text, start + 21);
    if (text.charCodeAt(start + 19) !== 46 || (front | back) < 0) return NaN;
    time += front * 10 + (back % 10);
  }
  const month = twoDigits(text, start + 5);
  return midnightOf(yearAt(text, start), month, twoDigits(text, start + 8)) + time;
}
