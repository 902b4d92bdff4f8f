import { awaited, type Waiting } from '../../../base/waiting.js';
import type { RowScanner } from '../parse/row-scanner.js';

/** The most text that a look ahead reads, since all of it stays in memory. */
export const SAMPLE_LENGTH = 4 * 1024 * 1024;

/** How many rows are looked at for the header, the delimiter and the shape of the table. */
export const OPENING_ROWS = 100;

/** With this many rows or fewer, a row that differs cannot be dismissed as an exception. */
export const FEW_ROWS = 3;

/** How many lines are watched for signs of the quoting. */
export const WATCHED_LINES = 1000;

/**
 * Shows `visit` each coming row that is neither blank nor a comment, until it answers `false`. The scanner itself
 * stays where it is. Gives `true` if the sample ran out of room before the table ended.
 */
export function* sample(
  scanner: RowScanner,
  visit: (row: RowScanner, count: number) => boolean,
): Waiting<boolean> {
  const row = scanner.fork();
  const step = (): unknown => row.step();
  for (let length = 0, count = 0; length < SAMPLE_LENGTH; length += row.end - row.start + 1) {
    if (yield* awaited(step)) return false;
    if (!row.isComment && !row.isBlank() && !visit(row, ++count)) return false;
  }
  return true;
}
