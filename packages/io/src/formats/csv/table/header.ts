/** Finds the header row below any titles, and the row at which `stopAt` ends the table. */
import { END, isHalt, type Halt } from '@seq/core/engine';
import { awaited, type Waiting } from '../../../base/waiting.js';
import { detached, sourceFailure } from '../../../errors/failure.js';
import { textOf } from '../../../text/line-scanner.js';
import { countRow, type RowCount } from '../../../text/row-count.js';
import { dialectAdvice } from '../detect/advice.js';
import { OPENING_ROWS, sample } from '../detect/sample.js';
import {
  detectTitles,
  isFigure,
  likeliestHeader,
  summaryOf,
  type RowSummary,
} from '../detect/title.js';
import type { IsStop, RowScanner } from '../parse/row-scanner.js';
import type { CsvPlan } from '../plan.js';
import { missingColumns, missingFrom, type WantedColumn } from './names.js';
import type { Table } from './table.js';

/**
 * A row with this many rows as wide below it is taken for the header, even if it looks like a
 * title.
 */
const ROWS_BELOW_TITLE = 10;

/** A file's header row. */
export interface Header {
  /** The names, without the blank cells at the end of the row. */
  readonly names: readonly string[];
  /** The number of cells, including the blank cells at the end. */
  readonly count: number;
  readonly text: string;
  readonly line: number;
  /**
   * The header lacks some of the `columns`. If a later row has more of them, this row was really a
   * title.
   */
  readonly mayBeTitle?: boolean;
}

function headerOf(scanner: RowScanner, { namesOf }: CsvPlan): Header {
  const { cells, line } = scanner;
  const names = namesOf(cells.all().slice(0, cells.used()).map(detached));
  return { names, count: cells.count, text: detached(textOf(scanner)), line };
}

/** Moves to the next row that is not blank. */
function* nextRow(scanner: RowScanner, rowCount: RowCount): Waiting<Halt | undefined> {
  do {
    const halt = yield* awaited(() => scanner.scan());
    if (halt) return halt;
    countRow(rowCount, scanner);
  } while (scanner.isBlank());
  return undefined;
}

/**
 * Reads up to the first row that has all the required names of `wanted`, and gives it as the
 * header.
 */
function* namedHeader(
  scanner: RowScanner,
  rowCount: RowCount,
  plan: CsvPlan,
  wanted: readonly WantedColumn[],
): Waiting<Header | Halt> {
  const { name, options } = scanner.lines.feed;
  const rows: (RowSummary & { names: readonly string[]; missing: number })[] = [];
  while (rowCount.rows - rowCount.blanks < OPENING_ROWS) {
    const halt = yield* nextRow(scanner, rowCount);
    if (halt === END && !(options.growing && !rows.length)) break;
    if (halt) return halt;
    const names = scanner.flaw ? [textOf(scanner)] : plan.namesOf(scanner.cells.all());
    const missing = missingFrom(names, wanted).length;
    if (!missing && !scanner.flaw) return headerOf(scanner, plan);
    rows.push({ ...summaryOf(scanner), names, missing });
  }
  const fewest = Math.min(...rows.map(({ missing }) => missing));
  const closest = rows.filter(({ missing }) => missing === fewest);
  return missingColumns(name, wanted, likeliestHeader(closest, rows)?.names ?? []);
}

/** Reads up to the first row on or after `line`, and gives it as the header. */
function* headerAt(
  scanner: RowScanner,
  rowCount: RowCount,
  plan: CsvPlan,
  line: number,
): Waiting<Header | Halt> {
  do {
    const halt = yield* nextRow(scanner, rowCount);
    if (halt) return halt;
  } while (scanner.line < line);
  if (scanner.isSound()) return headerOf(scanner, plan);
  const fault = scanner.block.fault?.replaceAll('-', ' ') ?? 'bad quoting';
  const advice =
    dialectAdvice(scanner) ?? 'mend it, or check `encoding`, `quote` and `maxRecordBytes`';
  const reason = `the header on line ${scanner.line} cannot be read (${fault}): ${advice}`;
  return sourceFailure('invalid-header', scanner.lines.feed.name, reason);
}

/**
 * The line of the row that has the most of the wanted columns, among the scanner's row and the
 * opening rows below it. The search ends as soon as records stand under a candidate, so that a live
 * stream need not wait and a first table is not skipped for a second.
 */
function* fullestRow(scanner: RowScanner, plan: CsvPlan, wanted: number): Waiting<number> {
  let best = { ...summaryOf(scanner), rank: plan.headerRank(scanner.cells.all()), rowsBelow: 0 };
  if (best.rank === wanted) return best.line;
  yield* sample(scanner, (row, count) => {
    const { flaw, cells } = row;
    const rank = flaw ? 0 : plan.headerRank(cells.all());
    if (rank > best.rank) best = { ...summaryOf(row), rank, rowsBelow: 0 };
    else if (!flaw && cells.count >= best.cells.length) {
      const isPadded = best.count > best.cells.length;
      if (!isPadded && (best.rank > 1 || isFigure(cells.cell(0)))) return false;
      best.rowsBelow++;
    }
    return best.rank < wanted && best.rowsBelow < ROWS_BELOW_TITLE && count < OPENING_ROWS;
  });
  return best.line;
}

/**
 * Reads up to the header of a table with `columns`, which is the opening row that has the most of
 * them.
 */
function* fullestHeader(
  { scanner, edition, declared }: Table,
  rowCount: RowCount,
  plan: CsvPlan,
  wanted: readonly WantedColumn[],
  remembered: number | undefined,
): Waiting<Header | Halt> {
  const first = yield* namedHeader(scanner, rowCount, plan, wanted);
  const isPlaced = !!declared || (plan.skipsLines && rowCount.rows - rowCount.blanks === 1);
  if (isHalt(first) || isPlaced || edition < 3) return first;
  const line = remembered ?? (yield* fullestRow(scanner, plan, wanted.length));
  const header = line > first.line ? yield* headerAt(scanner, rowCount, plan, line) : first;
  if (isHalt(header)) return header;
  return { ...header, mayBeTitle: plan.headerRank(header.names) < wanted.length };
}

function* findHeader(
  table: Table,
  rowCount: RowCount,
  plan: CsvPlan,
  remembered?: number,
): Waiting<Header | Halt> {
  const { scanner, doubt, edition, declared } = table;
  if (plan.columns) return yield* fullestHeader(table, rowCount, plan, plan.columns, remembered);
  const sampled = plan.given.delimiter === undefined && !table.sepLine;
  const detects = plan.detectsTitles && edition > 1 && !declared;
  const line = detects
    ? (remembered ?? (yield* detectTitles(scanner, sampled, edition)))
    : undefined;
  if (doubt && line === undefined) return doubt;
  return yield* headerAt(scanner, rowCount, plan, line ?? 0);
}

/** The test for the end of a table whose rows come after the scanner's line. */
function* stopOf(
  scanner: RowScanner,
  stopAt: RegExp | 'blank-row',
  headed: boolean,
): Waiting<IsStop> {
  if (stopAt !== 'blank-row') {
    return (row) =>
      row.block.fault !== 'record-too-long' &&
      (stopAt.test(textOf(row)) || stopAt.test(row.cells.trimmed(0)));
  }
  // Without a header, blank rows at the top do not end a table that has not begun.
  let first = headed ? 0 : Infinity;
  if (!headed) yield* sample(scanner, (row) => !(first = row.line));
  return (row) => row.line > first && row.isBlank();
}

/**
 * Moves past the titles and the header, if the file has them, and applies `stopAt` to the scanner.
 * `remembered` is the header's line as a checkpoint has it.
 */
export function* openRows(
  table: Table,
  rowCount: RowCount,
  plan: CsvPlan,
  remembered?: number,
): Waiting<Header | Halt | undefined> {
  const { scanner, doubt } = table;
  const headless = plan.ragged ? undefined : doubt;
  const header =
    plan.header === true ? yield* findHeader(table, rowCount, plan, remembered) : headless;
  if (plan.stopAt && !isHalt(header))
    scanner.isStop = yield* stopOf(scanner, plan.stopAt, !!header);
  return header;
}
