/**
 * Chooses the quoting, by reading a sample under each candidate. The standard quoting of RFC 4180
 * stays unless another leaves fewer bad rows.
 */
import type { Waiting } from '../../../base/waiting.js';
import { textOf, type LineScanner } from '../../../text/line-scanner.js';
import { fixed, type Dialect } from '../parse/dialect.js';
import { RowScanner } from '../parse/row-scanner.js';
import type { IsHeader } from '../table/names.js';
import { cellsWrappedIn, escapesIn, hasSpacedQuote, leavesQuotes } from './row-signs.js';
import { FEW_ROWS, OPENING_ROWS, sample } from './sample.js';

/** The departures from the standard quoting that may be tried. */
export interface Candidates {
  readonly singleQuotes: boolean;
  readonly backslashes: boolean;
  readonly spaces: boolean;
}

/** A departure must mend more than this many rows for each row that speaks against it. */
const MENDED_PER_OBJECTION = 2;

/** How many rows speak against a departure. */
export interface Objections {
  /** Rows with a field in double quotes, or with an apostrophe that opens a cell. */
  singleQuotes: number;
  /** Rows with a backslash that is no escape, as in `C:\data`. */
  backslashes: number;
}

interface Context extends Candidates {
  /** The objections from the rows before the sample. */
  readonly objections: Objections;
  /** The number of cells in the last row before the sample, if there is such a row. */
  readonly width: number | undefined;
  readonly isHeader: IsHeader | undefined;
}

interface TriedRow {
  readonly line: number;
  /** The number of cells, or 0 if the row cannot be split. */
  readonly width: number;
  readonly leavesQuotes: boolean;
}

interface QuotingTrial {
  readonly dialect: Dialect;
  readonly rows: readonly TriedRow[];
  readonly hasHeader: boolean;
  readonly signs: Candidates & { readonly spacedSingleQuotes: boolean };
  /** The lines of the rows with a backslash that is no escape. */
  readonly paths: readonly number[];
}

function* tryDialect(
  lines: LineScanner,
  dialect: Dialect,
  context: Context,
): Waiting<QuotingTrial> {
  const rows: TriedRow[] = [];
  const signs = {
    singleQuotes: false,
    backslashes: false,
    spaces: false,
    spacedSingleQuotes: false,
  };
  let hasHeader = false;
  let namesInSingleQuotes = false;
  const paths: number[] = [];
  yield* sample(new RowScanner(lines, fixed(dialect)), (row, count) => {
    const { line, flaw, cells } = row;
    if (line > lines.line + OPENING_ROWS) return false;
    // A header whose names are all like `'id'` and `'name'` is surely quoted. So under this dialect
    // it, and each such cell below it, counts as leaving its quotes in the text.
    const wrapped = cellsWrappedIn("'", row);
    const opensTable = count === 1 && context.width === undefined;
    namesInSingleQuotes ||= opensTable && cells.count > 1 && wrapped === cells.count;
    const leaves = leavesQuotes(row) || (namesInSingleQuotes && wrapped > 0);
    rows.push({ line, width: flaw ? 0 : cells.count, leavesQuotes: leaves });
    hasHeader ||= !flaw && !!context.isHeader?.(cells.all());

    const escapes = escapesIn(textOf(row), dialect);
    if (escapes === 'unknown') paths.push(line);
    signs.backslashes ||= escapes === 'known';
    signs.singleQuotes ||= cells.unquoted().some((cell) => /^\s*'/.test(cell));
    signs.spaces ||= hasSpacedQuote(row);
    signs.spacedSingleQuotes ||= cells.unquoted().some((cell) => /^\s+'|'\s+$/.test(cell));
    return true;
  });
  return { dialect, rows, hasHeader, signs, paths };
}

/** The width that most rows have, and in a tie the earliest. */
function usualWidth({ rows }: QuotingTrial): number | undefined {
  const widths = rows.map((row) => row.width).filter(Boolean);
  const count = (width: number): number => widths.filter((other) => other === width).length;
  return widths.toSorted((a, b) => count(b) - count(a))[0];
}

/**
 * The table's width, taken from `before`, the width of the row above the sample. It is `undefined`
 * if that row looks like a title, or is the only odd row among many that agree.
 */
function tableWidth(
  trials: readonly QuotingTrial[],
  before: number | undefined,
): number | undefined {
  const usual = new Set(trials.map(usualWidth));
  const isOdd =
    usual.size === 1 && !usual.has(before) && trials.every(({ rows }) => rows.length > FEW_ROWS);
  const fits = trials.some(({ rows }) => rows.some((row) => row.width === before));
  return before !== 1 && fits && !isOdd ? before : undefined;
}

interface Score {
  readonly dialect: Dialect;
  /**
   * `fitting` has the lines of the rows with the table's width. `sound` has those of them that
   * leave no quotes in their cells.
   */
  readonly fitting: readonly number[];
  readonly sound: readonly number[];
  readonly faults: number;
}

function scoreOf(
  trial: QuotingTrial,
  width: number | undefined,
  before: number | undefined,
): Score {
  const { dialect, rows, hasHeader } = trial;
  const fitting = rows.filter((row) => row.width === width);
  const sound = fitting.filter((row) => !row.leavesQuotes).map((row) => row.line);
  const misfit = before !== undefined && width !== before;
  const faults = rows.length - sound.length + Number(misfit) + Number(!hasHeader);
  return { dialect, fitting: fitting.map((row) => row.line), sound, faults };
}

/**
 * The lines of the rows that read well under the standard quoting, but that this dialect breaks or
 * joins to a neighbouring row.
 */
function spoiled({ dialect, fitting, sound }: Score, standard: Score): number[] {
  const unsound = standard.sound.filter((line) => !sound.includes(line));
  // Under the standard quoting, the second line of a quoted field that follows a space may pass for
  // a row. So with `spaceAroundQuotes`, joining such a line is no objection.
  if (dialect.spaceAroundQuotes) return unsound;
  return [...unsound, ...standard.fitting.filter((line) => !fitting.includes(line))];
}

/**
 * The dialect with the fewest bad rows, the earliest in a tie. A departure from the standard counts
 * only if the rows that it mends outvote the rows that speak against it.
 */
function soundest(
  standard: QuotingTrial,
  others: readonly QuotingTrial[],
  context: Context,
): Dialect {
  const { width: before, objections } = context;
  const known = tableWidth([standard, ...others], before);
  const score = (trial: QuotingTrial): Score => scoreOf(trial, known ?? usualWidth(trial), before);
  const first = score(standard);
  const outvotes = (other: Score): boolean => {
    const addsEscape = other.dialect.escape !== standard.dialect.escape;
    const addsQuote = other.dialect.quote !== standard.dialect.quote;
    const against =
      new Set([...spoiled(other, first), ...(addsEscape ? standard.paths : [])]).size +
      (addsEscape ? objections.backslashes : 0) +
      (addsQuote ? objections.singleQuotes : 0);
    const mended = other.sound.filter((line) => !first.sound.includes(line)).length;
    return !against || mended > against * MENDED_PER_OBJECTION;
  };
  const better = (best: Score, next: Score): Score =>
    next.faults < best.faults && outvotes(next) ? next : best;
  return others.map(score).reduce(better, first).dialect;
}

/** The dialect of the rows that follow `lines`. */
export function* judgeQuoting(
  lines: LineScanner,
  standard: Dialect,
  context: Context,
): Waiting<{ dialect: Dialect; sawSpacedQuote: boolean }> {
  const first = yield* tryDialect(lines, standard, context);
  const { signs } = first;
  let dialects = [standard];
  const add = (change: Partial<Dialect>): void => {
    dialects = [...dialects, ...dialects.map((dialect) => ({ ...dialect, ...change }))];
  };
  if (context.spaces && (signs.spaces || signs.spacedSingleQuotes))
    add({ spaceAroundQuotes: true });
  if (context.backslashes && signs.backslashes) add({ escape: '\\' });
  if (context.singleQuotes && signs.singleQuotes) add({ quote: "'" });

  const others: QuotingTrial[] = [];
  for (const dialect of dialects.slice(1)) others.push(yield* tryDialect(lines, dialect, context));
  return { dialect: soundest(first, others, context), sawSpacedQuote: signs.spaces };
}
