import type { Callable, Callback, UserFunction } from '../engine/callback.js';
import { checkCount } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { withCheckpoint } from '../engine/group-marks.js';
import { isHalt } from '../engine/halt.js';
import type { Mark } from '../engine/mark.js';
import { staged } from '../engine/pipeline.js';
import { predicate } from './filter.js';

/** How far a step has got: the number of values dropped, or `true` once it drops no more. */
type Dropped = number | true;

/** The same origin, whose checkpoint adds what this step has dropped to the counts of the steps before it. */
function remembering(mark: Mark | undefined, dropped: Dropped): Mark | undefined {
  if (!mark?.checkpoint) return mark;
  return withCheckpoint(mark, () => {
    const saved = mark.checkpoint?.();
    return saved && { ...saved, dropped: [saved.dropped ?? [], dropped].flat() };
  });
}

/** Drops values until `call` refuses one or `limit` have gone, over all resumed runs together. */
function dropping(source: Source, call: Callback, limit = Infinity): Source {
  const { fn: matches } = call;
  return (scope) => {
    let dropped: Dropped = 0;
    const restore = (saved: unknown): void => {
      if (saved === true || typeof saved === 'number') dropped = saved;
    };
    const fn: Callable = (value, index) =>
      dropped !== true && dropped < limit && matches(value, index);
    const decide = (drops: unknown): boolean => {
      dropped = drops ? Number(dropped) + 1 : true;
      return !drops;
    };
    const kept = staged(source, { ...call, fn, decide })(scope.fork({ restore }));
    if (!scope.checkpoints) return kept;

    const next = (): unknown => {
      const pulled = kept.next();
      // A record error may be recovered from, and then its checkpoint is saved.
      if (isHalt(pulled) && pulled.mark) pulled.mark = remembering(pulled.mark, dropped);
      return pulled;
    };
    return { next, mark: () => remembering(kept.mark?.(), dropped) };
  };
}

export function dropWhile(source: Source, flavor: Flavor, matches: UserFunction): Source {
  return dropping(source, predicate('dropWhile', matches, flavor));
}

export function drop(source: Source, flavor: Flavor, count: number): Source {
  return dropping(
    source,
    predicate('drop', () => true, flavor),
    checkCount('drop', count),
  );
}
