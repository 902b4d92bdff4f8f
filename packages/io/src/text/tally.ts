import { awaited, type Waiting } from '../base/waiting.js';
import type { Feed } from './feed.js';
import { LineScanner, type Scanner } from './line-scanner.js';

/** A count of the rows that have been passed. */
export interface Tally {
  rows: number;
  blanks: number;
}

/** Adds the scanner's current row to a tally. */
export function countRow(tally: Tally, scanner: Scanner): void {
  tally.rows++;
  if (scanner.isBlank()) tally.blanks++;
}

/** A scanner that has passed the `skipLines`. */
export function* openLines(feed: Feed): Waiting<{ scanner: LineScanner; tally: Tally }> {
  const scanner = new LineScanner(feed);
  const tally = { rows: 0, blanks: 0 };
  while (scanner.line < feed.options.skipLines && !(yield* awaited(() => scanner.scan()))) {
    countRow(tally, scanner);
  }
  return { scanner, tally };
}
