/** Reads a sample under each quoting that is in doubt, and keeps the standard one unless another is sounder. */
import { textOf, type LineScanner } from '../../text/line-scanner.js';
import type { Waiting } from '../../waiting.js';
import { BACKSLASH_ESCAPES } from './cell-list.js';
import { fixed, type Dialect } from './dialect.js';
import type { IsHeader } from './names.js';
import { RowScanner } from './row-scanner.js';
import { OPENING_ROWS, sample } from './sample.js';

/** The departures from the standard that may be tried. */
export interface Candidates {
  readonly singleQuotes: boolean;
  readonly backslashes: boolean;
  readonly spaces: boolean;
}

interface Context extends Candidates {
  /** The cells in the row before the sample, if there is one. */
  readonly width: number | undefined;
  readonly isHeader: IsHeader | undefined;
}

interface Row {
  readonly line: number;
  /** The number of cells, or 0 if the row cannot be split. */
  readonly width: number;
  readonly leavesQuotes: boolean;
}

interface Trial {
  readonly dialect: Dialect;
  readonly rows: readonly Row[];
  readonly hasHeader: boolean;
  readonly signs: Candidates & { readonly spacedSingleQuotes: boolean };
  /** A backslash stands before a character that no program escapes, as in `C:\data`. */
  readonly hasPaths: boolean;
}

/** Whether all the backslashes of a text are known escapes. `\N` reads the same either way, and has no say. */
export function escapesIn(text: string, dialect: Dialect): 'known' | 'unknown' | undefined {
  const literal = `\\"'\r\n${dialect.delimiter}${dialect.quote || ''}`;
  let found: 'known' | undefined;
  for (const [, next = ''] of text.matchAll(/\\(N\w|[^]?)/g)) {
    if (!BACKSLASH_ESCAPES.has(next) && !literal.includes(next)) return 'unknown';
    if (next !== 'N') found = 'known';
  }
  return found;
}

/** Whether a space stands before a field's opening quote, or may stand after its closing one. */
export function hasSpacedQuote(row: RowScanner): boolean {
  const { cells, flaw, block } = row;
  const { quote } = row.dialect;
  if (!quote) return false;
  if (flaw === 'broken-later') return true;
  if (flaw === 'broken' && /[ \t]/.test(block.text.charAt(cells.end(cells.count - 1) + 1))) {
    return true;
  }
  return cells.unquoted().some((cell) => cell.trimStart().startsWith(quote));
}

/** Whether a quote stands at the edge of an unquoted cell. A row that has one amid its text proves nothing. */
function leavesQuotes(row: RowScanner): boolean {
  const quotes = [row.dialect.quote || '"', '"'];
  const cells = row.cells.unquoted().map((cell) => cell.trim());
  const atEdge = (cell: string): boolean =>
    quotes.some((quote) => cell.startsWith(quote) || cell.endsWith(quote));
  return cells.some(atEdge) && !cells.some((cell) => !atEdge(cell) && cell.includes('"'));
}

/** No header has names such as `'id'` and `'name'` alone. */
function isInSingleQuotes({ cells }: RowScanner): boolean {
  const wrapped = cells.unquoted().filter((cell) => /^\s*'.+'\s*$/.test(cell));
  return cells.count > 1 && wrapped.length === cells.count;
}

function* tryDialect(lines: LineScanner, dialect: Dialect, context: Context): Waiting<Trial> {
  const rows: Row[] = [];
  const signs = {
    singleQuotes: false,
    backslashes: false,
    spaces: false,
    spacedSingleQuotes: false,
  };
  let hasHeader = false;
  let hasPaths = false;
  yield* sample(new RowScanner(lines, fixed(dialect)), (row, count) => {
    const { line, flaw, cells } = row;
    if (line > lines.line + OPENING_ROWS) return false;
    const opensTable = count === 1 && context.width === undefined;
    const leaves = leavesQuotes(row) || (opensTable && isInSingleQuotes(row));
    rows.push({ line, width: flaw ? 0 : cells.count, leavesQuotes: leaves });
    hasHeader ||= !flaw && !!context.isHeader?.(cells.all());

    const escapes = escapesIn(textOf(row), dialect);
    hasPaths ||= escapes === 'unknown';
    signs.backslashes ||= escapes === 'known';
    signs.singleQuotes ||= cells.unquoted().some((cell) => /^\s*'/.test(cell));
    signs.spaces ||= hasSpacedQuote(row);
    signs.spacedSingleQuotes ||= cells.unquoted().some((cell) => /^\s+'|'\s+$/.test(cell));
    return true;
  });
  return { dialect, rows, hasHeader, signs, hasPaths };
}

/** The width that most rows have, and in a tie the earliest. */
function usualWidth({ rows }: Trial): number | undefined {
  const widths = rows.map((row) => row.width).filter(Boolean);
  const count = (width: number): number => widths.filter((other) => other === width).length;
  return widths.toSorted((a, b) => count(b) - count(a))[0];
}

interface Score {
  readonly dialect: Dialect;
  /** The lines of the rows that have the table's width, and of those among them that leave no quotes. */
  readonly fitting: readonly number[];
  readonly sound: readonly number[];
  readonly faults: number;
}

function scoreOf(trial: Trial, width: number | undefined, before: number | undefined): Score {
  const { dialect, rows, hasHeader } = trial;
  const fitting = rows.filter((row) => row.width === width);
  const sound = fitting.filter((row) => !row.leavesQuotes).map((row) => row.line);
  const misfit = before !== undefined && width !== before;
  const faults = rows.length - sound.length + Number(misfit) + Number(!hasHeader);
  return { dialect, fitting: fitting.map((row) => row.line), sound, faults };
}

/** Whether a reading loses a row that the standard one reads, by spoiling it or by joining it to another. */
function spoils({ dialect, fitting, sound }: Score, standard: Score): boolean {
  if (standard.sound.some((line) => !sound.includes(line))) return true;
  // With spaces, the second line of a quoted field may well look like a row that ends in a quote.
  return !dialect.spaceAroundQuotes && standard.fitting.some((line) => !fitting.includes(line));
}

/** The first of the trials with the fewest bad rows. `before` is the width of the row above them. */
function soundest(standard: Trial, others: readonly Trial[], before: number | undefined): Dialect {
  const fitsBefore = ({ rows }: Trial): boolean => rows.some((row) => row.width === before);
  const known = before !== 1 && [standard, ...others].some(fitsBefore) ? before : undefined;
  const score = (trial: Trial): Score => scoreOf(trial, known ?? usualWidth(trial), before);
  const first = score(standard);
  const better = (best: Score, next: Score): Score =>
    next.faults < best.faults && !spoils(next, first) ? next : best;
  return others.map(score).reduce(better, first).dialect;
}

/** The dialect of the rows that follow `lines`. */
export function* judgeQuoting(
  lines: LineScanner,
  standard: Dialect,
  context: Context,
): Waiting<{ dialect: Dialect; sawSpacedQuote: boolean }> {
  const first = yield* tryDialect(lines, standard, context);
  const { signs, hasPaths } = first;
  let dialects = [standard];
  const add = (change: Partial<Dialect>): void => {
    dialects = [...dialects, ...dialects.map((dialect) => ({ ...dialect, ...change }))];
  };
  if (context.spaces && (signs.spaces || signs.spacedSingleQuotes))
    add({ spaceAroundQuotes: true });
  if (context.backslashes && signs.backslashes && !hasPaths) add({ escape: '\\' });
  if (context.singleQuotes && signs.singleQuotes) add({ quote: "'" });

  const others: Trial[] = [];
  for (const dialect of dialects.slice(1)) others.push(yield* tryDialect(lines, dialect, context));
  return { dialect: soundest(first, others, context.width), sawSpacedQuote: signs.spaces };
}
