import { branch } from '../engine/branch.js';
import type { Cursor, Source } from '../engine/cursor.js';
import { attempt, isFinal, isHalt, isWait, raise, WAIT, type Halt } from '../engine/halt.js';
import { pool, type Limits, type Pool } from '../engine/pool.js';
import { fromArray, once } from '../sources/array.js';
import { interleave } from '../sources/merge.js';

/** How far each inner sequence may run ahead of the consumer. */
const AHEAD: Limits = { concurrency: 1, ordered: true, capacity: 16 };

/** Runs several inner sequences at once. `expand` makes one from a source of a single element. */
export function flatMapConcurrently(
  source: Source,
  { concurrency, ordered }: Limits,
  expand: (one: Source, index: number) => Source,
): Source {
  return (scope) => {
    const outer = source(scope.reordered());
    const lanes: (Cursor & Pick<Pool, 'blocked'>)[] = [];
    const merged = interleave(lanes, ordered);
    let index = 0;
    /** What the outer sequence gave last, if it must wait until the lanes are empty. */
    let tail: Halt | undefined;

    const blocked = (): boolean => lanes.some((lane) => lane.blocked());

    const open = (element: unknown): void => {
      const failed = isHalt(element);
      const mark = failed ? undefined : outer.mark?.();
      const one: Source = failed ? once(element) : fromArray([element], () => mark);
      let buffer!: Pool;
      const lane = branch(
        (inner) => (buffer = pool(failed ? one : expand(one, index++), inner, AHEAD)),
        scope,
        { whole: true, checkpoints: false },
      );
      lanes.push({ ...lane, blocked: buffer.blocked });
      buffer.fill();
    };

    const next = (): unknown => {
      for (;;) {
        while (!tail && lanes.length < concurrency && !blocked()) {
          const element = attempt(outer.next);
          if (isWait(element)) break;
          if (isHalt(element) && (isFinal(element) || !scope.tolerant)) tail = element;
          else open(element);
        }
        const before = lanes.length;
        const stalled = before < concurrency && blocked();
        const pulled = merged.next();
        if (!isHalt(pulled) || (pulled.reason !== 'end' && pulled.reason !== 'wait')) return pulled;
        // A lane has ended, or the consumer has passed an error: another may start.
        if (lanes.length < before || (stalled && !blocked())) continue;
        if (before || !tail) return WAIT;
        const last = tail;
        if (!isFinal(last)) tail = undefined;
        return raise(last);
      }
    };
    return { next, mark: merged.mark };
  };
}
