/**
 * Refuses a row that has the right number of cells, but whose values are right only if a doubtful
 * guess at the dialect is.
 */
import type { Halt } from '@seq/core/engine';
import { sourceFailure } from '../../../errors/failure.js';
import type { Reporter } from '../../../errors/reporter.js';
import { textOf } from '../../../text/line-scanner.js';
import { isFigure } from './title.js';
import type { Header } from '../table/header.js';
import type { Layout } from '../table/layout.js';
import type { CsvPlan } from '../plan.js';
import type { RowScanner } from '../parse/row-scanner.js';
import { backslashUses, cellsWrappedIn, leavesQuotes, quoteUse, rowsWithin } from './row-signs.js';
import { OPENING_ROWS } from './sample.js';
import type { Table } from '../table/table.js';

const BACKSLASH =
  "other rows use the backslash as an escape, but here it may be text: pass `escape: '\\\\'` if it is an escape, or `escape: false` if it is text";
const DOUBLE_QUOTES =
  'a field stands in double quotes, but other rows use single quotes: pass `quote` to say which count';
const SINGLE_QUOTES =
  'a field stands in single quotes, but only one row shows that they are not text: pass `quote: "\'"` if they quote the field, or `quote: \'"\'` if they are text';
const SPACED_QUOTES =
  'a field has a space before its quotes, which may be text: pass `spaceAroundQuotes: true` if they quote the field, or `spaceAroundQuotes: false`';
const NO_TRAILING =
  'the opening rows end in an extra delimiter, so this row lacks either that or a field: add it, or pass `trailingDelimiter: true` if only some rows have it';

function hasUnprovenEscape(row: RowScanner, { evidence }: Table): boolean {
  const uses = backslashUses(row);
  return (
    uses.has('path') ||
    (uses.has('doubled') && !evidence.proves('backslashes')) ||
    (uses.has('control') && !evidence.proves('controls'))
  );
}

/** Whether each line after the first has a delimiter before a space and a word, as a sentence does. */
function isProse(lines: readonly string[][]): boolean {
  const tails = lines.map((line) => line.slice(1));
  const isSpacedTable = tails.flat().every((cell) => cell.startsWith(' '));
  const hasPunctuation = (cells: string[]): boolean => cells.some((cell) => /^ \p{L}/u.test(cell));
  return !isSpacedTable && tails.slice(1).every(hasPunctuation);
}

/** Whether each delimiter within the row's cells stands in a number such as `1,200`. */
function onlyGroupsThousands({ cells, dialect }: RowScanner): boolean {
  const withoutNumbers = (cell: string): string => cell.replace(/\d(?:,\d{3})+(?!\d)/g, '');
  return !cells.all().some((cell) => withoutNumbers(cell).includes(dialect.delimiter));
}

/**
 * Two stray quotes, or a backslash at the end of a line, can join several rows into one. If that
 * may have happened to `row`, this gives advice on the options that would settle it.
 */
function joinedRows(row: RowScanner, { evidence }: Table, { given }: CsvPlan): string | undefined {
  const lines = rowsWithin(row);
  const { delimiter, quote, spaceAroundQuotes } = row.dialect;
  const [first] = lines ?? [];
  if (!lines || first?.length !== row.cells.count) return undefined;
  const text = textOf(row);
  if (evidence.guessesEscapes(row.dialect) && /\\[\r\n]/.test(text)) {
    return "pass `escape: false` if they are rows, or `escape: '\\\\'` if they are one";
  }
  if (!quote || given.quote !== undefined) return undefined;

  const isQuoting = evidence.proves('quotes');
  const alignsFigures = first.some((_, index) =>
    lines.every((line) => isFigure(line[index] ?? '')),
  );
  const opensAfterSpace =
    spaceAroundQuotes &&
    given.spaceAroundQuotes === undefined &&
    first.some((cell) => !cell.startsWith(quote) && cell.trimStart().startsWith(quote));
  const isDoubtful = (): boolean => {
    if (opensAfterSpace || evidence.guessesSingleQuotes(row.dialect)) {
      return !isQuoting || alignsFigures || lines.length > 2;
    }
    // An address has commas and line ends, but text seldom holds a tab or a pipe.
    if (delimiter === '\t' || delimiter === '|') return !isQuoting || alignsFigures;
    // A line with an empty first cell is likelier the end of a field than a row with a ditto mark.
    const hasDittoMarks = lines.every((line) => line.includes(quote) && line[0] !== '');
    const looksJoined = isQuoting
      ? alignsFigures && !onlyGroupsThousands(row)
      : alignsFigures || lines.length > 2 || hasDittoMarks;
    return looksJoined && !isProse(lines);
  };
  if (!isDoubtful()) return undefined;
  const option = opensAfterSpace ? 'spaceAroundQuotes' : 'quote';
  const on = opensAfterSpace ? 'true' : quote === '"' ? `'"'` : `"'"`;
  return `pass \`${option}: false\` if they are rows, or \`${option}: ${on}\` if they are one`;
}

function ofQuoting(row: RowScanner, table: Table, plan: CsvPlan, to: Reporter): Halt | undefined {
  const { evidence } = table;
  const advice = joinedRows(row, table, plan);
  if (advice) {
    const fault = `lines ${row.line} to ${row.lines.line} read as one row, though they look like several`;
    return to.fail('unclosed-quote', `${fault}: ${advice}`);
  }
  if (evidence.isPlain) return undefined;
  if (evidence.guessesEscapes(row.dialect) && hasUnprovenEscape(row, table)) {
    return to.fail('text-after-quote', BACKSLASH);
  }
  if (evidence.guessesSingleQuotes(row.dialect)) {
    if (cellsWrappedIn('"', row)) return to.fail('text-after-quote', DOUBLE_QUOTES);
    if (!evidence.proves('singles') && quoteUse(row) === 'needless') {
      return to.fail('text-after-quote', SINGLE_QUOTES);
    }
  }
  const { quote } = row.dialect;
  const keepsQuotes =
    !!quote && evidence.guessesNoSpaces(row.dialect) && cellsWrappedIn(quote, row) > 0;
  return keepsQuotes && evidence.proves('spaces') && leavesQuotes(row)
    ? to.fail('text-after-quote', SPACED_QUOTES)
    : undefined;
}

export interface Contradictions {
  /** Beyond this line, a row that takes a single line needs no `check` while `Evidence.isPlain`. */
  readonly lastLine: number;
  /**
   * The error of the current row, if it contradicts a guess. The row must fit the layout.
   */
  readonly check: () => Halt | undefined;
}

export function contradictionsOf(
  table: Table,
  plan: CsvPlan,
  header: Header | undefined,
  layout: Layout,
  reporter: Reporter,
): Contradictions {
  const { scanner: row, edition } = table;
  const { cells } = row;
  const lastOpeningLine = header?.mayBeTitle ? header.line + OPENING_ROWS : 0;
  const rank = header?.mayBeTitle ? plan.headerRank(header.names) : 0;
  const guessesTrailing = plan.trailingDelimiter === undefined && layout.trailingDelimiter;
  const needsTrailing = guessesTrailing && !layout.ragged;

  const check = (): Halt | undefined => {
    if (edition === 1 || row.isBlank()) return undefined;
    if (header && row.line <= lastOpeningLine && plan.headerRank(cells.all()) > rank) {
      const reason = `line ${row.line} has more of the columns than the header on line ${header.line}: pass \`skipLines\` to say where the table starts, or \`stopAt\` if it ends here`;
      return sourceFailure('invalid-header', row.lines.feed.name, reason);
    }
    const [expected, found] = [layout.fullWidth, cells.count];
    // A row that ends in a value has only left out the last delimiter.
    if (needsTrailing && found < expected && cells.isVoid(found - 1)) {
      return reporter.fail('field-count', NO_TRAILING, { expected, found });
    }
    return ofQuoting(row, table, plan, reporter);
  };
  return { lastLine: needsTrailing ? Infinity : lastOpeningLine, check };
}
