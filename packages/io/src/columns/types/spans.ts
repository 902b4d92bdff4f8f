/** Tells a time with an offset, `10:00-05:00`, from a span of time, `10:00-11:00`. */
import type { CellEvidence } from '../refusal.js';

/** What follows the minus sign in a column's times: real offsets, or the ends of spans. */
export type Offsets = 'real' | 'spans';

/**
 * A time that may be a span. Nobody writes a span with a `T` before it, or with seconds on only one
 * side, so those do not match.
 */
const TWO_CLOCKS = /\s(\d\d?):(\d\d)(\s?[AP]M)?([-+])(\d\d):(\d\d)(?: .*)?$/i;
const DAY_MINUTES = 24 * 60;
/** A night shift or a day's opening hours may be this long. */
const LONGEST_SPAN_MINUTES = 16 * 60;
/** A span that starts at a minute such as 16:12 and ends on the hour is a lesson or a meeting, at most this long. */
const LONGEST_ODD_SPAN_MINUTES = 4 * 60;

export function offsetEvidence(cell: string): CellEvidence<Offsets> {
  const match = TWO_CLOCKS.exec(cell);
  if (!match) return undefined;
  const [, hours, minutes, half, sign, endHours, endMinutes] = match;
  if (sign === '+') return 'real';
  const end = Number(endHours) * 60 + Number(endMinutes);
  // No zone is further west than -12:00, and those in the west lie on whole or half hours.
  if (end > 12 * 60 || end % 30) return 'spans';
  const length = (end - Number(hours) * 60 - Number(minutes) + DAY_MINUTES) % DAY_MINUTES;
  const longest = Number(minutes) % 5 ? LONGEST_ODD_SPAN_MINUTES : LONGEST_SPAN_MINUTES;
  return half || length <= longest ? 'ambiguous' : 'real';
}

/** Whether a cell's offset may be the end of a span, in a column that has shown these `offsets`. */
export function mayBeSpan(cell: string, offsets: Offsets | undefined): boolean {
  const evidence = offsetEvidence(cell);
  // Among spans, `09:00-05:00` is a working day on a clock of twelve hours.
  if (offsets === 'spans') return !!evidence;
  return evidence === 'spans' || (evidence === 'ambiguous' && offsets !== 'real');
}
