import { callback, type UserFunction } from '../engine/callback.js';
import { same } from '../engine/compare.js';
import type { Mark, Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { END, halt, isEnd, isHalt } from '../engine/halt.js';
import { keyed, type Keyed } from './keyed.js';

type Marks = (Mark | undefined)[];

/** A group starts where its first record does, and is done with where `last` is. */
function groupMark(parts: Marks, last?: Mark): Mark {
  return { parts, position: () => parts[0]?.position(), checkpoint: () => last?.checkpoint?.() };
}

/** Groups neighbours. `starts` tells from a value's key, and the last, whether it begins a group. */
function grouped(
  pairs: Source<Keyed>,
  starts: (key: unknown, last: unknown) => unknown,
  located?: boolean,
): Source {
  return (scope) => {
    const { next: pull, mark } = pairs(located ? scope : scope.reordered());
    const markOf = located ? mark : undefined;
    let group: unknown[] = [];
    let marks: Marks = [];
    let delivered = marks;
    let key: unknown;
    let ended = false;

    const cut = (): void => {
      delivered = marks;
      marks = [];
      group = [];
    };

    const next = (): unknown => {
      while (!ended) {
        const pair = pull();
        const whole = group;
        if (!isHalt(pair)) {
          if (starts(pair[0], key)) cut();
          key = pair[0];
          group.push(pair[1]);
          if (markOf) marks.push(markOf());
        } else if (isEnd(pair)) {
          ended = true;
          cut();
        } else {
          // An error overtakes the group that is held, so its checkpoint would pass that too.
          const overtakes = pair.mark && scope.checkpoints && whole.length;
          return overtakes ? halt(pair.reason, pair.error, groupMark([pair.mark])) : pair;
        }
        if (whole !== group && whole.length) return whole;
      }
      return END;
    };
    return { next, mark: markOf && (() => groupMark(delivered, delivered.at(-1))) };
  };
}

export function chunkBy(source: Source, flavor: Flavor, name: string, fn: UserFunction): Source {
  return grouped(keyed(source, callback(name, fn, flavor)), (key, last) => !same(key, last));
}

export function splitBefore(
  source: Source,
  flavor: Flavor,
  name: string,
  fn: UserFunction,
): Source {
  return grouped(keyed(source, callback(name, fn, flavor, flavor.verdict)), Boolean, true);
}
