import { isHalt, type Halt } from '@seq/core/engine';
import type { Start } from '../../resume/start.js';
import type { Framing } from '../../resume/stored.js';
import type { Feed } from '../../text/feed.js';
import { openLines } from '../../text/tally.js';
import { until, type Waiting } from '../../waiting.js';
import { readDeclarations } from './declarations.js';
import { detectDelimiter, type Choice } from './detect-delimiter.js';
import { QuotingDetector } from './detect-quoting.js';
import type { CsvPlan } from './plan.js';
import { RowScanner } from './row-scanner.js';

export interface Table {
  /** It has passed the `skipLines` and the declarations. */
  readonly scanner: RowScanner;
  readonly quoting: QuotingDetector;
  readonly sepLine: string;
  /** The delimiter splits the rows but not the first line, which is fatal unless that is a title. */
  readonly doubt: Halt | undefined;
  /**
   * The run goes on from a checkpoint or a shard that stores no quoting. That was made without any
   * guess at quoting and titles, so this run makes none either, and counts the same records.
   */
  readonly firstVersion: boolean;
}

function isFirstVersion({ checkpoint, shard }: Start): boolean {
  return shard ? shard.csv?.escape === undefined : !!checkpoint && checkpoint.quoting === undefined;
}

/** Settles the delimiter, and starts to watch the quoting. */
export function* openTable(feed: Feed, plan: CsvPlan, start: Start): Waiting<Table | Halt> {
  const { given, isHeader } = plan;
  const { scanner: lines } = yield* openLines(feed);
  const declared = yield* readDeclarations(lines);
  const { sepLine } = declared;

  const firstVersion = isFirstVersion(start);
  const remembered = start.shard ? undefined : start.checkpoint?.quoting;
  const settled = firstVersion ? {} : (declared.quoting ?? remembered);
  const dialectOf = (delimiter: string): QuotingDetector => {
    const detector = new QuotingDetector(lines, delimiter, given, isHeader);
    if (settled) detector.adopt(settled);
    return detector;
  };
  const isCandidate = (one: string): boolean => one !== given.quote && one !== given.escape;
  const known = given.delimiter ?? start.checkpoint?.delimiter ?? declared.delimiter;
  const choice: Choice | Halt = known
    ? { delimiter: known }
    : yield* detectDelimiter(lines, { isCandidate, dialectOf, isHeader, firstVersion });
  if (isHalt(choice)) return choice;

  const quoting = dialectOf(choice.delimiter);
  // A whole file costs no waiting, so its quoting is known before its first record. A run that
  // jumps must see what it jumps over.
  const isWhole = !!start.shard || (feed.info.size !== undefined && !feed.options.growing);
  yield* until(() => quoting.inspect(isWhole ? Infinity : (start.checkpoint?.line ?? 0)));
  const scanner = new RowScanner(lines, quoting);
  return { scanner, quoting, sepLine, doubt: choice.doubt, firstVersion };
}

/** `headerLine` matters only to `stopAt`, which applies below it. */
export function framingOf(
  { scanner, quoting }: Table,
  { stopAt }: CsvPlan,
  headerLine?: number,
): Framing {
  const { skipLines, maxRecordBytes } = scanner.lines.feed.options;
  const { delimiter, quote, escape, spaceAroundQuotes, comment = null } = quoting.dialect;
  return {
    comment,
    stopAt: stopAt ? String(stopAt) : null,
    delimiter,
    quote,
    skipLines,
    maxRecordBytes,
    escape,
    spaceAroundQuotes,
    header: (stopAt && headerLine) ?? null,
  };
}
