import { checkCount, checkDelay } from '../engine/checks.js';
import type { Mark, Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { isHalt, isWait, raise, type Halt } from '../engine/halt.js';
import { optionsIf } from '../engine/options.js';
import { timer } from '../engine/timer.js';

/** The options of `chunk` on the async types. */
export interface ChunkOptions {
  /** Emits a partial batch this long after its first element came. */
  readonly maxWaitMs?: number | undefined;
}

export function chunk(
  source: Source,
  flavor: Flavor,
  name: string,
  size: number,
  options?: ChunkOptions,
): Source {
  checkCount(name, size, 1);
  const { maxWaitMs } = optionsIf(flavor.async, name, options, { maxWaitMs: 1 });
  if (maxWaitMs !== undefined) checkDelay(`${name} maxWaitMs`, maxWaitMs);

  return (scope) => {
    const { next: pull, mark } = source(scope);
    const clock = maxWaitMs === undefined ? undefined : timer(scope, maxWaitMs);
    const marks = scope.checkpoints && mark;
    let batch: unknown[] = [];
    let last: Mark | undefined;
    /** The halt that follows the partial batch just emitted. */
    let held: Halt | undefined;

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
        if (marks) last = marks();
      }
      clock?.clear();
      const full = batch;
      batch = [];
      return full;
    };

    /** A batch has no one position, but its last record's checkpoint is its own. */
    const batchMark = (): Mark => {
      const end = last;
      return { position: () => undefined, checkpoint: () => end?.checkpoint?.() };
    };
    return { next, mark: marks ? batchMark : undefined };
  };
}
