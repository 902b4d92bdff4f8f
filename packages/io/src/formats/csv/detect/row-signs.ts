/** What a single row shows of its file's quoting. */
import { textOf } from '../../../text/line-scanner.js';
import { BACKSLASH_ESCAPES } from '../parse/cell-list.js';
import type { Dialect } from '../parse/dialect.js';
import type { RowScanner } from '../parse/row-scanner.js';

/**
 * Whether all the backslashes of a text are known escapes, or `undefined` if it has none. `\N` is
 * not counted, since it reads the same with and without escapes.
 */
export function escapesIn(text: string, dialect: Dialect): 'known' | 'unknown' | undefined {
  const literal = `\\"'\r\n${dialect.delimiter}${dialect.quote || ''}`;
  let found: 'known' | undefined;
  for (const [, next = ''] of text.matchAll(/\\(N\w|[^]?)/g)) {
    if (!BACKSLASH_ESCAPES.has(next) && !literal.includes(next)) return 'unknown';
    if (next !== 'N') found = 'known';
  }
  return found;
}

/**
 * - `syntax`: before a quote, a delimiter or a line end.
 * - `doubled`: before another backslash.
 * - `control`: as in `\n`, or doubled where it may be the start of `\\server`.
 * - `null`: the cell `\N`.
 * - `path`: after a drive letter, or before a character that no program escapes.
 */
export type BackslashUse = 'syntax' | 'doubled' | 'control' | 'null' | 'path';

/** The uses that a row makes of backslashes, if they are read as escapes. */
export function backslashUses(row: RowScanner): Set<BackslashUse> {
  const text = textOf(row);
  const uses = new Set<BackslashUse>();
  if (!text.includes('\\')) return uses;
  if (escapesIn(text, row.dialect) === 'unknown') return uses.add('path');
  for (const { 1: next = '', index } of text.matchAll(/\\([^]?)/g)) {
    const before = text.slice(Math.max(index - 3, 0), index);
    if (next === '\\') {
      const opensName = /(^|[\s"',;|])$/.test(before) && /\w/.test(text.charAt(index + 2));
      uses.add(opensName ? 'control' : 'doubled');
    } else if (next === 'N') uses.add('null');
    else if (!BACKSLASH_ESCAPES.has(next)) uses.add('syntax');
    else uses.add(/(^|[^\w\\])[a-z]:$/i.test(before) ? 'path' : 'control');
  }
  return uses;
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

/**
 * Whether an unquoted cell starts or ends with a quote, which suggests a wrong dialect. It is
 * `false` if another cell has a quote in mid-text, since the row then uses quotes as text.
 */
export function leavesQuotes(row: RowScanner): boolean {
  const quotes = [row.dialect.quote || '"', '"'];
  const cells = row.cells.unquoted().map((cell) => cell.trim());
  const atEdge = (cell: string): boolean =>
    quotes.some((quote) => cell.startsWith(quote) || cell.endsWith(quote));
  return cells.some(atEdge) && !cells.some((cell) => !atEdge(cell) && cell.includes('"'));
}

/** The number of cells that were read as unquoted, although they start and end with `quote`. */
export function cellsWrappedIn(quote: string, row: RowScanner): number {
  if (!textOf(row).includes(quote)) return 0;
  const cells = row.cells.unquoted().map((cell) => cell.trim());
  return cells.filter((cell) => cell.length > 1 && cell.startsWith(quote) && cell.endsWith(quote))
    .length;
}

/**
 * Whether a row needs its quotes, because a quoted cell holds a delimiter, a quote or a line end.
 * It is `undefined` if no cell is quoted.
 */
export function quoteUse(row: RowScanner): 'needed' | 'needless' | undefined {
  const { cells } = row;
  const { delimiter, quote } = row.dialect;
  if (!quote || !textOf(row).includes(quote)) return undefined;
  const quoted = cells.all().filter((_, index) => cells.isQuoted(index));
  if (!quoted.length) return undefined;
  const signs = [delimiter, quote, '\n', '\r'];
  return quoted.some((cell) => signs.some((sign) => cell.includes(sign))) ? 'needed' : 'needless';
}

/** Whether a row has several cells, and a space after each of its delimiters. */
export function isSpaced({ cells }: RowScanner): boolean {
  for (let index = 1; index < cells.count; index++) {
    if (cells.isQuoted(index) || !cells.cell(index).startsWith(' ')) return false;
  }
  return cells.count > 1;
}

/**
 * The cells of each line of a row, if its lines look like separate rows when quotes are ignored.
 * They do if the first line, the last line and most lines in all are equally wide.
 */
export function rowsWithin(row: RowScanner): string[][] | undefined {
  if (row.line === row.lines.line) return undefined;
  const lines = textOf(row)
    .split(/[\r\n]+/)
    .map((line) => line.split(row.dialect.delimiter));
  const width = lines[0]?.length ?? 0;
  const alike = lines.filter((line) => line.length === width);
  const areRows = width > 1 && lines.at(-1)?.length === width && alike.length * 2 > lines.length;
  return areRows ? alike : undefined;
}
