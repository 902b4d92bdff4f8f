/** Makes the errors of rows with bad quoting or the wrong number of fields. */
import type { Halt } from '@seq/core/engine';
import { TOO_LONG_NOTE } from '../../../base/record-mark.js';
import type { Reporter } from '../../../errors/reporter.js';
import { dialectAdvice } from '../detect/advice.js';
import type { RowScanner } from '../parse/row-scanner.js';
import type { Layout } from './layout.js';

const DOUBLE = 'double each quote inside a quoted field, or pass `quote: false`';
const CLOSE = 'close it, or pass `quote: false`';
const CONTINUED =
  'the line ends in an escape, but its row never ends: double the escape, or pass `escape: false`';
const DROP = "pass `ragged: 'any'` to take long rows";
const TOO_MANY = `quote any field that holds the delimiter, or ${DROP}`;
const TRAILING =
  'quote any field that holds the delimiter, or pass `trailingDelimiter: true` if rows may end in one';
const TOO_FEW = "pass `ragged: 'pad'` if rows may be short, or `stopAt` if the table ends here";
const ONE_COLUMN =
  "if the first line is a title, pass `skipLines` or `columns`; if not, check `delimiter`, or pass `ragged: 'any'`";

function flawed(scanner: RowScanner, reporter: Reporter): Halt {
  const { flaw, lookahead, lines, cells } = scanner;
  if (flaw === 'continued') return reporter.fail('unclosed-quote', CONTINUED);
  const advice = dialectAdvice(scanner);
  if (flaw === 'broken') {
    const message = `text follows the closing quote of field ${cells.count}: ${advice ?? DOUBLE}`;
    return reporter.fail('text-after-quote', message);
  }
  const later = `, or text follows its closing quote on line ${lookahead?.reached.line ?? 0}`;
  const limit = ` within ${lines.feed.options.maxRecordBytes} bytes`;
  const detail = flaw === 'broken-later' ? later : flaw === 'overlong' ? limit : '';
  const raise = flaw === 'overlong' ? ', or raise `maxRecordBytes`' : '';
  return reporter.fail(
    'unclosed-quote',
    `a quote is not closed${detail}: ${advice ?? CLOSE}${raise}`,
  );
}

/**
 * Advice for a row of the wrong width. `last` is given if the width is allowed but a nameless field
 * has a value, and is that field's number.
 */
function widthAdvice({ cells }: RowScanner, { width }: Layout, last: number | undefined): string {
  if (width === 1) return ONE_COLUMN;
  if (cells.count < width) return TOO_FEW;
  if (last) return `field ${last} has no name in the header: give it one, or ${DROP}`;
  return cells.count === width + 1 && cells.isVoid(width) ? TRAILING : TOO_MANY;
}

const NOTE = `# ${TOO_LONG_NOTE}: `;

/**
 * The code of the first character of `NOTE` and of a `# read as:` line, by which most rows are
 * cleared without a closer look.
 */
export const NOTE_CODE = NOTE.charCodeAt(0);

/** A rejects file has a note in place of a record that was too long, and the note must not pass for a row. */
export function checkNote({ block, start }: RowScanner, reporter: Reporter): Halt | undefined {
  if (!block.text.startsWith(NOTE, start)) return undefined;
  const message =
    'this line stands for a record that was too long to keep: copy that from its source';
  return reporter.fail('record-too-long', message);
}

/**
 * Pads a short row if `ragged` allows it, and says whether the row then has an allowed number of
 * cells.
 */
export function fill({ cells }: RowScanner, { width, fullWidth, ragged }: Layout): boolean {
  if (ragged && cells.count < width) cells.pad(cells.count, width);
  return cells.count >= width && cells.count <= fullWidth;
}

/**
 * The error of a row that has bad quoting or an unusual width. There is none if the layout allows
 * that width.
 */
export function checkRow(
  scanner: RowScanner,
  layout: Layout,
  reporter: Reporter,
): Halt | undefined {
  if (scanner.flaw) return flawed(scanner, reporter);
  const { cells } = scanner;
  const { width, usable } = layout;
  if (scanner.isBlank()) {
    cells.pad(0, width);
    return undefined;
  }
  const fits = fill(scanner, layout);
  const found = cells.count;
  let last = found;
  while (fits && last > usable && !cells.trimmed(last - 1)) last--;
  if (fits && last <= usable) return undefined;

  const advice = dialectAdvice(scanner) ?? widthAdvice(scanner, layout, fits ? last : undefined);
  const message = `expected ${width} ${width === 1 ? 'field' : 'fields'}, got ${found}: ${advice}`;
  return reporter.fail('field-count', message, { expected: width, found });
}
