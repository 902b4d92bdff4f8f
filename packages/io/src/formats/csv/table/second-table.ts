/*
 * Finds where a second table starts within a file, as in the rejects of several files that are
 * written in different ways. Its rows would get wrong values under the first table's header and
 * guesses, so the run ends there.
 */
import type { Halt } from '@seq/core/engine';
import { sourceFailure } from '../../../errors/failure.js';
import { textOf } from '../../../text/line-scanner.js';
import { parseReading } from '../detect/reading.js';
import { READING_PREFIX } from '../parse/fence.js';
import type { RowScanner } from '../parse/row-scanner.js';

/** Whether two headers are the same text, but for the order of their names. */
export function isReordered(header: string, other: string, delimiter: string): boolean {
  const sorted = (text: string): string => text.split(delimiter).sort().join(delimiter);
  return header !== other && header.length === other.length && sorted(header) === sorted(other);
}

function declaresReading(row: RowScanner): boolean {
  const { block, start } = row;
  // A spreadsheet may have put the line in quotes.
  const mayDeclare = [start, start + 1].some((at) => block.text.startsWith(READING_PREFIX, at));
  return mayDeclare && !!parseReading(textOf(row));
}

function reorders(row: RowScanner, header: string): boolean {
  if (row.flaw || row.end - row.start !== header.length) return false;
  return (
    header.includes(row.cells.cell(0)) && isReordered(header, textOf(row), row.dialect.delimiter)
  );
}

/**
 * The fatal error for a row that opens a second table. `header` is given only if the user's
 * `columns` have confirmed it, since otherwise it may be a record like the row.
 */
export function checkSecondTable(row: RowScanner, header: string | undefined): Halt | undefined {
  const opening = declaresReading(row)
    ? 'is written in another way'
    : header !== undefined && reorders(row, header) && 'has its columns in another order';
  if (!opening) return undefined;
  const reason = `a second table starts on line ${row.line}, and ${opening}: split the file above that line, and read each part`;
  return sourceFailure('invalid-header', row.lines.feed.name, reason);
}
