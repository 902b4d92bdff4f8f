/** Tells titles above a table from its header, without knowing the names. */
import type { Waiting } from '../../../base/waiting.js';
import { textOf } from '../../../text/line-scanner.js';
import type { RowScanner } from '../parse/row-scanner.js';
import type { Edition } from './edition.js';
import { OPENING_ROWS, sample } from './sample.js';

const MOST_TITLES = 30;
/** A number, an amount, a date or a time. */
const FIGURE = /^[-+(]?\p{Sc}?\s?\d[\d\s.,:/'+TZ-]*[%)\p{Sc}]?$/u;
/** What a record holds where a figure is missing. */
const GAP = /^\s*(n\/?a|nan|null|none|unknown|\W*)\s*$/i;
const YEAR = /^(19|20)\d\d$/;

/** What is needed of a row to tell whether it is a title, a header or a record. */
export interface RowSummary {
  readonly line: number;
  readonly lastLine: number;
  readonly count: number;
  /** The cells, without the void cells at the end. A row that cannot be split is a single cell. */
  readonly cells: readonly string[];
}

export function summaryOf(row: RowScanner): RowSummary {
  const { line, flaw, cells } = row;
  const used = flaw ? [textOf(row)] : cells.all().slice(0, cells.used());
  return { line, lastLine: row.lines.line, count: flaw ? 1 : cells.count, cells: used };
}

const filled = ({ cells }: RowSummary): string[] =>
  cells.map((cell) => cell.trim()).filter(Boolean);
export const isFigure = (cell: string): boolean => FIGURE.test(cell.trim());
const words = (row: RowSummary): number => filled(row).join(' ').split(/\s+/).length;
/** Whether a row has gaps between its cells, like headings that each span several columns. */
const isSparse = (row: RowSummary): boolean => filled(row).length + 2 <= row.cells.length;
/** Whether a space follows a delimiter, so that the delimiters may be the commas of a sentence. */
const isProse = ({ cells }: RowSummary): boolean =>
  cells.slice(1).some((cell) => cell.startsWith(' '));

/**
 * Whether a row looks like a header: mostly distinct names, with at most one blank. It may hold
 * figures only if they are a series of years.
 */
function hasNames(row: RowSummary): boolean {
  const names = filled(row);
  const figures = names.filter(isFigure);
  const areYears = figures.length > 1 && figures.every((figure) => YEAR.test(figure));
  if (names.length < Math.max(2, row.cells.length - 1)) return false;
  return new Set(names).size * 2 > names.length && (!figures.length || areYears);
}

/** Whether some column has a name in `header` and mostly figures in `body`. */
function headsFigures(header: RowSummary, body: readonly RowSummary[]): boolean {
  return header.cells.some(
    (name, index) =>
      !isFigure(name) &&
      body.filter((row) => isFigure(row.cells[index] ?? '')).length * 2 > body.length,
  );
}

/** Whether a blank line stands between every two rows. */
function haveGaps(rows: readonly RowSummary[]): boolean {
  return rows.slice(1).every((row, index) => row.line > (rows[index] as RowSummary).lastLine + 1);
}

function isHeaderBelow(
  titles: readonly RowSummary[],
  header: RowSummary,
  rest: readonly RowSummary[],
  edition: Edition,
): boolean {
  const wide = titles.filter((title) => title.cells.length >= header.cells.length);
  if (!wide.every(isSparse)) return false;
  const fits = (row: RowSummary): boolean =>
    row.cells.length <= header.count && row.count >= header.cells.length;
  const body = rest.filter(fits);
  if (!hasNames(header) || !body.length || body.length * 2 < rest.length) return false;

  // A title as wide as the table could itself be the header, and `header` a record with gaps. So
  // figures must stand under `header`, and it must have no gap.
  if (wide.length)
    return headsFigures(header, body) && !header.cells.some((cell) => GAP.test(cell));

  const [first] = titles as [RowSummary];
  // Words or figures, one to a line, are a table of one column.
  const isValue = (title: RowSummary): boolean =>
    words(title) === 1 || filled(title).every(isFigure);
  if (titles.length > 1 && titles.slice(1).every(isValue) && words(first) === 1) return false;
  const isDoubleSpaced = edition > 2 && haveGaps([header, ...rest]);
  const apart = header.line > (titles.at(-1) as RowSummary).lastLine + 1 && !isDoubleSpaced;
  if (apart || titles.every((title) => title.cells[0]?.startsWith('#'))) return true;

  if (titles.length > body.length + (words(first) > 1 ? 4 : 1)) return false;
  if (headsFigures(header, body)) {
    // In a table with a space after each delimiter, the header looks like a sentence too.
    return !hasNames(first) || (isProse(first) && !(edition > 2 && isProse(header)));
  }
  // With text in the body too, the file could be a single column whose values hold the delimiter.
  // Only a title that a spreadsheet has padded to the table's width rules that out.
  if (edition > 2 && first.count !== header.count) return false;
  const reads =
    words(first) >= (header.cells.length > 2 ? 2 : 3) || /[\d:]/.test(first.cells.join());
  return reads && !isProse(header) && titles.every((title) => filled(title).length === 1);
}

/** The row that is clearly the header although others stand above it. */
export function headerBelowTitles(
  rows: readonly RowSummary[],
  edition: Edition,
): RowSummary | undefined {
  if (edition === 1) return undefined;
  return rows
    .slice(0, MOST_TITLES + 1)
    .find(
      (row, index) =>
        index && isHeaderBelow(rows.slice(0, index), row, rows.slice(index + 1), edition),
    );
}

/**
 * The candidate that looks most like the header. It serves only to list the file's names in an
 * error.
 */
export function likeliestHeader<Row extends RowSummary>(
  candidates: readonly Row[],
  rows: readonly RowSummary[],
): Row | undefined {
  const alike = (row: RowSummary): number => rows.filter(({ count }) => count === row.count).length;
  let header = candidates[0];
  for (const row of candidates) {
    if (!header || filled(row).length <= filled(header).length) continue;
    // A wider row below may be the header under a title, or a record with a cell too many under the
    // header.
    const isRecord = hasNames(header) && (!hasNames(row) || alike(row) < alike(header));
    if (!isRecord) header = row;
  }
  return header;
}

/** Whether two rows show an ordinary table, so that a live stream need not wait for more. */
function opensTable(first: RowSummary, second: RowSummary, sampled: boolean): boolean {
  if (second.count !== first.count || second.cells.length > first.cells.length) return false;
  if (first.count === 1) return !sampled && words(first) === 1 && words(second) === 1;
  return (
    first.cells.length > 1 &&
    !isSparse(first) &&
    !filled(first).some((cell) => /^#.|:$|\d{3}/.test(cell))
  );
}

/**
 * The line of the header, if titles stand above it. `sampled` says that the delimiter was guessed,
 * so the opening rows have been read already and cost no waiting.
 */
export function* detectTitles(
  scanner: RowScanner,
  sampled: boolean,
  edition: Edition,
): Waiting<number | undefined> {
  const rows: RowSummary[] = [];
  yield* sample(scanner, (row, count) => {
    rows.push(summaryOf(row));
    const [first, second] = rows as [RowSummary, RowSummary];
    return count === 2 ? !opensTable(first, second, sampled) : count < OPENING_ROWS;
  });
  return headerBelowTitles(rows, edition)?.line;
}
