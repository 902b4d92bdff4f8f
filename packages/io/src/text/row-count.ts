import { awaited, type Waiting } from '../base/waiting.js';
import type { Feed } from './feed.js';
import { LineScanner, type Scanner } from './line-scanner.js';

/** A count of the rows that have been passed. */
export interface RowCount {
  rows: number;
  blanks: number;
}

/** Adds the scanner's current row to a count. */
export function countRow(rowCount: RowCount, scanner: Scanner): void {
  rowCount.rows++;
  if (scanner.isBlank()) rowCount.blanks++;
}

/** A scanner that has passed the `skipLines`. */
export function* openLines(feed: Feed): Waiting<{ scanner: LineScanner; rowCount: RowCount }> {
  const scanner = new LineScanner(feed);
  const rowCount = { rows: 0, blanks: 0 };
  while (scanner.line < feed.options.skipLines && !(yield* awaited(() => scanner.scan()))) {
    countRow(rowCount, scanner);
  }
  return { scanner, rowCount };
}
