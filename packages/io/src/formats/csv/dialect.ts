import { isHalt, type Halt } from '@seq/core/engine';
import { detached } from '../../failure.js';
import { openLines } from '../../text/tally.js';
import type { Framing } from '../../resume/stored.js';
import type { Feed } from '../../text/feed.js';
import { textOf } from '../../text/line-scanner.js';
import { awaited, type Waiting } from '../../waiting.js';
import { detectDelimiter, type Choice, type IsHeader } from './delimiter.js';
import { RowScanner } from './row-scanner.js';

/** The options that say how lines become cells. */
export interface DialectOptions {
  /** One character. The default detects a comma, a semicolon, a tab, a pipe or a `sep=` line. */
  readonly delimiter?: string | undefined;
  /** One character, or `false` where quotes are ordinary text. The default is `"`. */
  readonly quote?: string | false | undefined;
}

export interface Table {
  readonly scanner: RowScanner;
  readonly framing: Framing;
  readonly sepLine: string | undefined;
  readonly doubt: Halt | undefined;
}

/** Excel's way to name the delimiter. Excel pads it to the table's width when it saves again. */
const SEP_LINE = /^("?)sep=([^"])\1(?:\2*| *)$/i;

/** Settles the dialect, and gives a scanner that has passed the `skipLines` and a `sep=` line. */
export function* openTable(
  feed: Feed,
  options: DialectOptions,
  isHeader: IsHeader | undefined,
): Waiting<Table | Halt> {
  const { quote = '"' } = options;
  const { scanner: lines } = yield* openLines(feed);
  const probe = lines.fork();
  const declared = (yield* awaited(() => probe.scan())) ? null : SEP_LINE.exec(textOf(probe));
  if (declared) lines.scan();
  const sepLine = declared ? detached(declared[0]) : undefined;

  const known = options.delimiter ?? declared?.[2];
  const choice: Choice | Halt = known
    ? { delimiter: known }
    : yield* detectDelimiter(lines, quote, isHeader);
  if (isHalt(choice)) return choice;
  const { delimiter, doubt } = choice;
  const { skipLines, maxRecordBytes } = feed.options;
  const framing = { delimiter, quote, skipLines, maxRecordBytes };
  return { scanner: new RowScanner(lines, framing), framing, sepLine, doubt };
}
