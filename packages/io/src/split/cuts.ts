import { END, isHalt, WAIT, type Halt, type Scope } from '@seq/core/engine';
import { countRow, type RowCount } from '../text/row-count.js';
import type { Feed } from '../text/feed.js';
import type { Scanner, Span } from '../text/line-scanner.js';
import type { Waiting } from '../base/waiting.js';
import { digest, placeOf, type Place } from '../resume/place.js';

/** The start of a shard. */
export type Cut = Place & Readonly<RowCount>;

/** Passes rows, and stops on the first that starts at or after `offset`. */
function advance(
  scope: Scope,
  scanner: Scanner,
  offset: number,
  rowCount: RowCount,
): Halt | undefined {
  for (;;) {
    const halt = scope.pace.rests(scope.wake) ? WAIT : scanner.scan();
    if (halt) return halt;
    const { block, start } = scanner;
    if (block.offset + block.size > offset && block.offsetOf(start) >= offset) return undefined;
    countRow(rowCount, scanner);
  }
}

/**
 * Gives the start of each of `count` shards, and then where the last ends: at the row that `stop`
 * gives, or else at the end of the file. It walks the whole file with the readers' own scanner, so
 * each cut is where an unbroken run would start a record.
 */
export function* findCuts(
  scope: Scope,
  feed: Feed,
  scanner: Scanner,
  count: number,
  stop?: () => Span | undefined,
): Waiting<Cut[] | Halt> {
  const size = feed.info.size ?? 0;
  const target = (index: number): number => (index < count ? (size * index) / count : Infinity);
  const rowCount = { rows: 0, blanks: 0 };
  const cuts: Cut[] = [];
  for (;;) {
    const halt = advance(scope, scanner, target(cuts.length), rowCount);
    if (halt === END) break;
    if (halt === WAIT) yield halt;
    else if (isHalt(halt)) return halt;
    else {
      const cut = { ...placeOf(feed, scanner, false), ...rowCount };
      while (target(cuts.length) <= cut.offset) cuts.push(cut);
      countRow(rowCount, scanner);
    }
  }
  const { head } = feed.window;
  const last = stop?.();
  const offset = last ? last.block.offsetOf(last.start) : feed.window.offset;
  const line = last?.line ?? scanner.lines.line + 1;
  const end = {
    offset,
    line,
    guess: null,
    size,
    head: digest(head),
    text: digest(''),
    ...rowCount,
  };
  while (cuts.length <= count) cuts.push(end);
  return cuts;
}
