import type { Halt } from '@seq/core/engine';
import type { Reporter } from '../../reporter.js';
import type { Layout } from './header.js';
import type { RowScanner } from './row-scanner.js';

const ADVICE = 'double each quote inside a quoted field, or pass `quote: false`';
const TOO_MANY = 'quote any field that holds the delimiter';
const TOO_FEW = 'the row is cut short, or is not a row of the table';
const ONE_COLUMN =
  'if the first line is a title, pass `skipLines` or `columns`; if not, check `delimiter`';

function flawed(scanner: RowScanner, reporter: Reporter): Halt {
  const { flaw, lookahead, lines } = scanner;
  if (flaw === 'broken') {
    const field = scanner.splitter.count;
    return reporter.fail(
      'text-after-quote',
      `text follows the closing quote of field ${field}: ${ADVICE}`,
    );
  }
  const later = `, or text follows its closing quote on line ${lookahead?.lines.line ?? 0}`;
  const limit = ` within \`maxRecordBytes\` (${lines.feed.options.maxRecordBytes})`;
  const detail = flaw === 'broken-later' ? later : flaw === 'overlong' ? limit : '';
  const message = `a quote is not closed${detail}: close it, or pass \`quote: false\``;
  return reporter.fail('unclosed-quote', message);
}

/**
 * The error of a row that is flawed or not of the usual width, unless it will do all the same.
 * Cells beyond the first `usable` must be empty.
 */
export function checkRow(
  scanner: RowScanner,
  { width, fullWidth }: Layout,
  usable: number,
  reporter: Reporter,
): Halt | undefined {
  if (scanner.flaw) return flawed(scanner, reporter);
  const { splitter } = scanner;
  if (scanner.isBlank()) {
    splitter.clear(width);
    return undefined;
  }
  const found = splitter.count;
  const fits = found > width && found <= fullWidth;
  let last = found;
  while (fits && last > width && (last <= usable || !splitter.trimmed(last - 1))) last--;
  if (last === width) return undefined;

  let advice = fits ? `field ${last} has no name in the header` : TOO_MANY;
  if (found < width) advice = TOO_FEW;
  if (width === 1) advice = ONE_COLUMN;
  const message = `expected ${width} ${width === 1 ? 'field' : 'fields'}, got ${found}: ${advice}`;
  return reporter.fail('field-count', message, { expected: width, found });
}
