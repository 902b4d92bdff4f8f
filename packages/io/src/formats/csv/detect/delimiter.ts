/**
 * Guesses the delimiter, by splitting the opening rows with each candidate and comparing the
 * results.
 */
import type { Halt } from '@seq/core/engine';
import type { Waiting } from '../../../base/waiting.js';
import { sourceFailure } from '../../../errors/failure.js';
import { textOf, type LineScanner } from '../../../text/line-scanner.js';
import type { DialectSource } from '../parse/dialect.js';
import { RowScanner } from '../parse/row-scanner.js';
import type { Edition } from './edition.js';
import { FEW_ROWS, OPENING_ROWS, sample } from './sample.js';
import { headerBelowTitles, summaryOf, type RowSummary } from './title.js';

const CANDIDATES = [',', ';', '\t', '|'];
const COMMA_IN_TEXT = /(?<!\d),|,(?!\d)/;
const NUMBER_WITH_COMMA = /^\s*[-+−]?[\d.\s]+,\d+\s*$/;

export interface Choice {
  readonly delimiter: string;
  /**
   * Set if the delimiter splits the rows but not the first line. It is the fatal error to give
   * unless that line turns out to be a title.
   */
  readonly doubt?: Halt;
}

interface SplitRow extends RowSummary {
  readonly text: string;
  /** The number of cells, or 0 if the row cannot be split. */
  readonly width: number;
  /** How many of the wanted columns the row would have as the header: see `CsvPlan.headerRank`. */
  readonly rank: number;
  readonly isHeader: boolean;
  /**
   * `'paired'` if the row has quoted cells, and `'odd'` if an unquoted cell holds an odd number of
   * quotes.
   */
  readonly quotes: 'paired' | 'odd' | undefined;
}

/** The opening rows, as one delimiter splits them. */
interface DelimiterTrial {
  readonly delimiter: string;
  readonly rows: readonly SplitRow[];
}

const widthOf = ({ rows }: DelimiterTrial): number => rows[0]?.width ?? 0;

/**
 * The share of rows that have `width` cells. It is 0 for a `width` of 1, which shows no delimiter.
 */
function share({ rows }: DelimiterTrial, width: number): number {
  return width > 1 ? rows.filter((row) => row.width === width).length / rows.length : 0;
}

const headerFit = (trial: DelimiterTrial): number => share(trial, widthOf(trial));
const bodyFit = (trial: DelimiterTrial): number =>
  Math.max(0, ...trial.rows.map((row) => share(trial, row.width)));

/** The trials with the highest score. */
function best(
  trials: readonly DelimiterTrial[],
  score: (trial: DelimiterTrial) => number,
): DelimiterTrial[] {
  const top = Math.max(...trials.map(score));
  return trials.filter((trial) => score(trial) === top);
}

/**
 * Ranks delimiters that fit equally well, from 0 to 2. A tab ranks highest, since text seldom holds
 * tabs. A comma ranks lowest if it stands only between digits, as a decimal comma does; up to
 * `oddRows` rows may be exceptions to that.
 */
function likelihood({ delimiter, rows }: DelimiterTrial, oddRows = 0): number {
  if (delimiter === '\t') return 2;
  if (delimiter !== ',' || rows.length < 2) return 1;
  return rows.slice(1).filter((row) => COMMA_IN_TEXT.test(row.text)).length > oddRows ? 1 : 0;
}

/** Whether a space follows the delimiter wherever it stands, as in `Doe, J`. */
function isPunctuation({ delimiter, rows }: DelimiterTrial): boolean {
  const parts = rows.flatMap(({ text }) => text.split(delimiter).slice(1));
  return parts.every((part) => part.startsWith(' '));
}

/**
 * A trial that `chosen` has not beaten clearly. It is no clear win to give more fields, or to fit a
 * single row more.
 */
function closeRival(
  chosen: DelimiterTrial,
  trials: readonly DelimiterTrial[],
): DelimiterTrial | undefined {
  const oddRows = chosen.rows.length > FEW_ROWS ? 1 : 0;
  const fitting = (trial: DelimiterTrial): number =>
    Math.round(headerFit(trial) * trial.rows.length);
  return trials.find((other) => {
    const lead = fitting(chosen) - fitting(other);
    if (other === chosen || !headerFit(other) || lead > oddRows) return false;
    if (likelihood(other, oddRows) > likelihood(chosen, oddRows)) return true;
    const isTied =
      headerFit(other) === headerFit(chosen) && likelihood(other) === likelihood(chosen);
    return isTied && !(isPunctuation(other) && !isPunctuation(chosen));
  });
}

/** Keeps `isHeader` only on the rows that have the most wanted columns, across all trials. */
function withFullestHeaders(trials: readonly DelimiterTrial[]): DelimiterTrial[] {
  const most = Math.max(...trials.flatMap(({ rows }) => rows.map((row) => row.rank)));
  return trials.map(({ delimiter, rows }) => ({
    delimiter,
    rows: rows.map((row) => ({ ...row, isHeader: row.isHeader && row.rank === most })),
  }));
}

/** The trials that find a header on the earliest line, without their rows above that header. */
function fromHeader(trials: readonly DelimiterTrial[]): DelimiterTrial[] {
  const found = trials.flatMap(({ delimiter, rows }) => {
    const index = rows.findIndex((row) => row.isHeader);
    return index < 0 ? [] : [{ delimiter, rows: rows.slice(index) }];
  });
  return best(found, ({ rows }) => -(rows[0]?.line ?? 0));
}

/** The delimiter that splits the fewest rows, for a file of one column. */
function absent(trials: readonly DelimiterTrial[]): Choice {
  const [trial] = best(trials, ({ rows }) => rows.filter((row) => row.width === 1).length);
  return { delimiter: trial?.delimiter ?? ',' };
}

function quotesOf({ flaw, cells, dialect }: RowScanner): SplitRow['quotes'] {
  const { quote } = dialect;
  if (flaw || !quote) return undefined;
  const unquoted = cells.unquoted();
  if (unquoted.some((cell) => cell.split(quote).length % 2 === 0)) return 'odd';
  return unquoted.length < cells.count ? 'paired' : undefined;
}

/**
 * Sets a row's `width` to 0 where the delimiter cuts between two quotes that pair up under another
 * delimiter.
 */
function respectingQuotes(trials: readonly DelimiterTrial[]): DelimiterTrial[] {
  const paired = trials.flatMap(({ rows }) => rows.filter((row) => row.quotes === 'paired'));
  const parts = ({ line, quotes }: SplitRow): boolean =>
    quotes === 'odd' && paired.some((row) => row.line <= line && line <= row.lastLine);
  return trials.map(({ delimiter, rows }) => ({
    delimiter,
    rows: rows.map((row) => (parts(row) ? { ...row, width: 0 } : row)),
  }));
}

function judge(name: string, trials: readonly DelimiterTrial[], edition: Edition): Choice | Halt {
  const [chosen, tied] = best(best(best(trials, headerFit), likelihood), widthOf);
  const [body] = best(best(trials, bodyFit), likelihood);
  if (!chosen || !body) return { delimiter: ',' };
  // A title with a comma in it has two cells, and so has a row with one decimal comma. The comma
  // then seems to fit, though it is not the delimiter.
  const fitsByChance =
    edition > 2 && !likelihood(chosen) && !headerFit(body) && bodyFit(body) >= headerFit(chosen);
  const titled = bodyFit(body) > 0.5 && (headerFit(chosen) < 0.5 || fitsByChance);
  const hasTitles = ({ rows }: DelimiterTrial): boolean => !!headerBelowTitles(rows, edition);
  const shown = (trial: DelimiterTrial): string => JSON.stringify(trial.delimiter);

  if (headerFit(chosen) && (!titled || body === chosen)) {
    const rival = tied ?? (edition > 2 ? closeRival(chosen, trials) : undefined);
    if (!rival) return chosen;
    const reason = `${shown(chosen)} and ${shown(rival)} split the rows equally well: pass \`delimiter\``;
    return sourceFailure('ambiguous-delimiter', name, reason);
  }
  const commas = body.rows.filter((row) => row.text.includes(','));
  const numbers = commas.length > 0 && commas.every((row) => NUMBER_WITH_COMMA.test(row.text));
  if (numbers || chosen.rows[0]?.isHeader) return absent(trials);
  if (!(titled || hasTitles(body)) || body.delimiter === ',') return { delimiter: ',' };
  const reason = `${shown(body)} splits the rows but not the first line: pass \`skipLines\` or \`columns\` if that is a title, or else \`delimiter\``;
  return { delimiter: body.delimiter, doubt: sourceFailure('ambiguous-delimiter', name, reason) };
}

/**
 * The error for two lines that could each be the header. When a single column is wanted, a title
 * that is just that column's name matches as well as the real header does.
 */
function twoHeaders(name: string, trials: readonly DelimiterTrial[]): Halt | undefined {
  const headers = trials.flatMap(({ rows }) => rows.filter((row) => row.isHeader));
  const wide = Math.min(...headers.filter((row) => row.width > 1).map((row) => row.line));
  const title = wide < Infinity && headers.find((row) => row.line < wide);
  if (!title) return undefined;
  const reason = `lines ${title.line} and ${wide} could each be the header: pass \`skipLines\` if the first is a title, or else \`delimiter\``;
  return sourceFailure('ambiguous-delimiter', name, reason);
}

export interface Hints {
  readonly isCandidate: (delimiter: string) => boolean;
  readonly dialectOf: (delimiter: string) => DialectSource;
  /** Absent unless a header is searched for by its names. */
  readonly headerRank: ((cells: readonly string[]) => number) | undefined;
  readonly edition: Edition;
}

/** Chooses the delimiter under which the opening rows have as many cells as the header. */
export function* detectDelimiter(
  lines: LineScanner,
  { isCandidate, dialectOf, headerRank, edition }: Hints,
): Waiting<Choice | Halt> {
  function* tryAll(limit: number): Waiting<DelimiterTrial[]> {
    const trials: DelimiterTrial[] = [];
    for (const delimiter of CANDIDATES.filter(isCandidate)) {
      const rows: SplitRow[] = [];
      yield* sample(new RowScanner(lines, dialectOf(delimiter)), (row, count) => {
        const { flaw, cells } = row;
        const rank = (!flaw && headerRank?.(cells.all())) || 0;
        rows.push({
          ...summaryOf(row),
          text: textOf(row),
          width: flaw ? 0 : cells.count,
          rank,
          isHeader: rank > 0,
          quotes: quotesOf(row),
        });
        return count < limit;
      });
      trials.push({ delimiter, rows });
    }
    if (edition === 1) return trials;
    return respectingQuotes(edition === 2 ? trials : withFullestHeaders(trials));
  }

  // Two rows settle an ordinary file, so that a live stream need not wait for more.
  const first = yield* tryAll(2);
  const splitting = first.filter(({ rows }) => rows.some((row) => row.width > 1));
  const [plain, other] = headerRank ? fromHeader(first) : splitting;
  if (plain && !other && (headerRank || headerFit(plain) === 1)) return plain;

  const trials = yield* tryAll(OPENING_ROWS);
  const headed = fromHeader(trials);
  const { name } = lines.feed;
  return twoHeaders(name, trials) ?? judge(name, headed.length ? headed : trials, edition);
}
