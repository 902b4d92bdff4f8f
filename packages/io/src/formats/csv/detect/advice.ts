import { textOf } from '../../../text/line-scanner.js';
import type { RowScanner } from '../parse/row-scanner.js';
import { escapesIn, hasSpacedQuote } from './row-signs.js';

/**
 * Advice for the error of a bad row: the dialect option that would read it, if its text suggests
 * any.
 */
export function dialectAdvice(row: RowScanner): string | undefined {
  const { dialect, flaw, cells } = row;
  const { delimiter, quote, escape, spaceAroundQuotes } = dialect;
  const text = textOf(row);
  const comment = /^(#|\/\/)/.exec(text)?.[0];
  if (comment) return `if it is a comment, pass \`comment: '${comment}'\``;

  const escapes = [delimiter, quote || delimiter].some((one) => text.includes(`\\${one}`));
  if (!escape && (escapes || text.endsWith('\\')) && escapesIn(text, dialect) === 'known') {
    return "if its backslashes are escapes, pass `escape: '\\\\'`";
  }
  const closesField = (): boolean => {
    const rest = cells.text.slice(cells.end(cells.count - 1) + 1, row.end).trimStart();
    return !rest || rest.startsWith(delimiter);
  };
  const spaced = flaw ? flaw === 'broken' && closesField() : hasSpacedQuote(row);
  if (spaced && !spaceAroundQuotes) {
    return 'if spaces may stand around its quotes, pass `spaceAroundQuotes: true`';
  }
  const opens = (cell: string): boolean => /^\s*'/.test(cell) && !/.'\s*$/.test(cell);
  if (!flaw && cells.unquoted().some(opens) && text.split("'").length > 2) {
    return 'if its fields stand in single quotes, pass `quote: "\'"`';
  }
  return undefined;
}
