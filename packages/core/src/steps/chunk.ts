import { checkCount, checkDelay } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { groupMark, type Marks } from '../engine/group-marks.js';
import { isHalt, isWait, raise, type Halt } from '../engine/halt.js';
import type { Mark } from '../engine/mark.js';
import { optionsIf } from '../engine/options.js';
import { timer } from '../engine/timer.js';

/** The options of `chunk` on the async types. */
export interface ChunkOptions {
  /** Emits a partial batch this long after its first element came. */
  readonly maxWaitMs?: number | undefined;
}

/**
 * A batch has no one position, but its last record's checkpoint is its own. It has parts only if
 * its `values` are given.
 */
function batchMark(marks: Marks, values: readonly unknown[] | undefined): Mark {
  return {
    ...(values && { ...groupMark(marks, values), isBatch: true }),
    position: () => undefined,
    checkpoint: () => marks.at(-1)?.checkpoint?.(),
  };
}

export function chunk(
  source: Source,
  flavor: Flavor,
  size: number,
  options?: ChunkOptions,
): Source {
  checkCount('chunk', size, 1);
  const { maxWaitMs } = optionsIf(flavor.async, 'chunk', options, { maxWaitMs: 1 });
  if (maxWaitMs !== undefined) checkDelay('chunk maxWaitMs', maxWaitMs);

  return (scope) => {
    const { next: pull, mark } = source(scope);
    const clock = maxWaitMs === undefined ? undefined : timer(scope, maxWaitMs);
    const { reportsRejects } = scope;
    const marked = reportsRejects || (scope.checkpoints && mark !== undefined);
    let batch: unknown[] = [];
    let marks: Marks = [];
    let delivered: Mark | undefined = undefined;
    /** The halt that follows the partial batch just emitted. */
    let held: Halt | undefined = undefined;

    const next = (): unknown => {
      if (held) {
        const halt = held;
        held = undefined;
        return halt;
      }
      while (batch.length < size && !clock?.fired) {
        const value = pull();
        if (isHalt(value)) {
          const halt = raise(scope.heed(value));
          if (isWait(halt) || !batch.length) return halt;
          held = halt;
          break;
        }
        batch.push(value);
        clock?.start();
        // A checkpoint needs only the last mark.
        if (marked) marks[reportsRejects ? marks.length : 0] = mark?.();
      }
      clock?.clear();
      const full = batch;
      batch = [];
      if (marked) {
        delivered = batchMark(marks, reportsRejects ? full : undefined);
        marks = [];
      }
      return full;
    };
    return { next, mark: marked ? () => delivered : undefined };
  };
}
