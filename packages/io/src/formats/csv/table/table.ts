/** Opens a CSV as far as its dialect: the declarations, the delimiter and the quoting. */
import { isHalt, type Halt } from '@seq/core/engine';
import { until, type Waiting } from '../../../base/waiting.js';
import type { Start } from '../../../resume/start.js';
import type { Framing } from '../../../resume/stored.js';
import type { Feed } from '../../../text/feed.js';
import { openLines } from '../../../text/row-count.js';
import { readDeclarations } from '../detect/declarations.js';
import { detectDelimiter, type Choice } from '../detect/delimiter.js';
import { editionOf, type Edition } from '../detect/edition.js';
import { Evidence } from '../detect/evidence.js';
import { QuotingDetector } from '../detect/quoting.js';
import type { Reading } from '../detect/reading.js';
import { RowScanner } from '../parse/row-scanner.js';
import type { CsvPlan } from '../plan.js';

export interface Table {
  /** Stands after the `skipLines` and the declarations. */
  readonly scanner: RowScanner;
  readonly quoting: QuotingDetector;
  readonly evidence: Evidence;
  readonly sepLine: string;
  /** What the `# read as:` line of a rejects file declares. It takes the place of every guess. */
  readonly declared: Reading | undefined;
  /**
   * The fatal error to give unless the first line is a title: the delimiter splits the rows, but
   * not that line.
   */
  readonly doubt: Halt | undefined;
  readonly edition: Edition;
}

/** Settles the delimiter, and starts to watch the quoting. */
export function* openTable(feed: Feed, plan: CsvPlan, start: Start): Waiting<Table | Halt> {
  const { given, isHeader } = plan;
  const { scanner: lines } = yield* openLines(feed);
  const { sepLine, reading: declared, ...named } = yield* readDeclarations(lines);

  const edition = editionOf(start);
  const { checkpoint, shard } = start;
  const remembered = shard ? (edition === 2 ? shard.csv : undefined) : checkpoint?.quoting;
  const settled = edition === 1 ? {} : (named.quoting ?? remembered);
  const dialectOf = (delimiter: string): QuotingDetector => {
    const detector = new QuotingDetector(lines, delimiter, plan);
    if (settled) detector.adopt(settled);
    else if (checkpoint && !shard) detector.trust(checkpoint.line);
    return detector;
  };
  const headerRank = isHeader && plan.headerRank;
  const isCandidate = (one: string): boolean => one !== given.quote && one !== given.escape;
  const known = given.delimiter ?? checkpoint?.delimiter ?? named.delimiter;
  const choice: Choice | Halt = known
    ? { delimiter: known }
    : yield* detectDelimiter(lines, { isCandidate, dialectOf, headerRank, edition });
  if (isHalt(choice)) return choice;

  const quoting = dialectOf(choice.delimiter);
  const evidence = new Evidence(lines, quoting, given, named.proofs);
  // A finished file can be read ahead without waiting, so its quoting is guessed before its first
  // record. A resumed stream must inspect the lines before its checkpoint, since it is about to
  // skip them.
  const isWhole = !!shard || (feed.info.size !== undefined && !feed.options.growing);
  yield* until(() => evidence.inspect(isWhole ? Infinity : (checkpoint?.line ?? 0)));
  const scanner = new RowScanner(lines, evidence);
  return { scanner, quoting, evidence, sepLine, declared, doubt: choice.doubt, edition };
}

/**
 * The settings that decide where rows end, which a shard and its reader must share. `headerLine` is
 * among them only with `stopAt`, which applies below the header.
 */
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
