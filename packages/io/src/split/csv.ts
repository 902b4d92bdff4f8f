import { END, isHalt, type Halt } from '@seq/core/engine';
import { openRows } from '../formats/csv/table/header.js';
import type { CsvPlan } from '../formats/csv/plan.js';
import type { RowScanner } from '../formats/csv/parse/row-scanner.js';
import { framingOf, openTable } from '../formats/csv/table/table.js';
import type { Framing } from '../resume/stored.js';
import type { Feed } from '../text/feed.js';
import type { Span } from '../text/line-scanner.js';
import { until, type Waiting } from '../base/waiting.js';

export interface CsvWalk {
  readonly scanner: RowScanner;
  readonly framing: Framing;
  /** The row before which the table has ended, if it has ended before the file. */
  readonly stop: () => Span | undefined;
}

/** Opens a CSV as `readCsv` will, but leaves the scanner above the titles and the header. */
export function* openCsv(feed: Feed, plan: CsvPlan): Waiting<CsvWalk | Halt> {
  const table = yield* openTable(feed, plan, { checkpoint: undefined, shard: undefined });
  if (isHalt(table)) return table;
  const { scanner, evidence } = table;
  yield* until(() => evidence.inspect(Infinity));
  const stop = (): Span | undefined => (scanner.stopped ? scanner : undefined);
  if (!plan.stopAt) return { scanner, framing: framingOf(table, plan), stop };

  const ahead = scanner.fork();
  const header = yield* openRows({ ...table, scanner: ahead }, { rows: 0, blanks: 0 }, plan);
  if (isHalt(header) && header !== END) return header;
  const line = isHalt(header) ? undefined : header?.line;
  const { isStop } = ahead;
  scanner.isStop = (row) => row.line > (line ?? 0) && !!isStop?.(row);
  return { scanner, framing: framingOf(table, plan, line), stop };
}
