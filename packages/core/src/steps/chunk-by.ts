import { callback, type UserFunction } from '../engine/callback.js';
import { same } from '../engine/compare.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { groupMark, withCheckpoint, type Marks } from '../engine/group-marks.js';
import { END, halt, isEnd, isHalt } from '../engine/halt.js';
import type { Mark } from '../engine/mark.js';
import { warnUnknown } from '../engine/options.js';
import { keyed, type Keyed } from './keyed.js';
import { wholeGroups, type Grouping } from './whole-groups.js';

/** The options of `chunkBy` and `splitBefore`. */
export interface GroupOptions {
  /** A bad record spoils every group that it may belong to. */
  readonly allOrNothing?: boolean | undefined;
}

const BY_KEY: Grouping = {
  starts: (key, lastKey) => !same(key, lastKey),
  hasHeads: false,
  markOf: groupMark,
};

const BY_HEAD: Grouping = {
  starts: Boolean,
  hasHeads: true,
  // The mark has no `values`, so even after `flatten` a record is not rejected without its head.
  markOf: (parts) => ({ ...groupMark(parts), checkpoint: () => parts.at(-1)?.checkpoint?.() }),
};

/** Groups neighbours, and passes a record error on at once. */
function groups(pairs: Source<Keyed>, { starts, hasHeads, markOf }: Grouping): Source {
  return (scope) => {
    const input = pairs(hasHeads ? scope : scope.reordered());
    const { next: pull } = input;
    const mark = hasHeads || scope.reportsRejects ? input.mark : undefined;
    let group: unknown[] = [];
    let marks: Marks = [];
    let delivered: Mark | undefined = undefined;
    let lastKey: unknown = undefined;
    let ended = false;

    const cut = (): unknown[] => {
      const whole = group;
      group = [];
      if (mark) {
        delivered = markOf(marks, whole);
        marks = [];
      }
      return whole;
    };

    const next = (): unknown => {
      while (!ended) {
        const pair = pull();
        if (isHalt(pair)) {
          ended = isEnd(pair);
          if (ended) return group.length ? cut() : END;
          // An error overtakes the group that is held, so its checkpoint would pass that group too.
          if (!pair.mark || !scope.checkpoints || !group.length) return pair;
          return halt(
            pair.reason,
            pair.error,
            withCheckpoint(pair.mark, () => undefined),
          );
        }
        const key = pair[0];
        const whole = group.length && starts(key, lastKey) ? cut() : undefined;
        lastKey = key;
        group.push(pair[1]);
        if (mark) marks.push(mark());
        if (whole) return whole;
      }
      return END;
    };
    return { next, mark: mark && (() => delivered) };
  };
}

function grouped(
  name: string,
  pairs: Source<Keyed>,
  grouping: Grouping,
  options: GroupOptions | undefined,
): Source {
  warnUnknown(name, options, { allOrNothing: 1 });
  return options?.allOrNothing ? wholeGroups(pairs, grouping) : groups(pairs, grouping);
}

export function chunkBy(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options?: GroupOptions,
): Source {
  return grouped('chunkBy', keyed(source, callback('chunkBy', fn, flavor)), BY_KEY, options);
}

export function splitBefore(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options?: GroupOptions,
): Source {
  const pairs = keyed(source, callback('splitBefore', fn, flavor, flavor.verdict));
  return grouped('splitBefore', pairs, BY_HEAD, options);
}
