import { callback, type UserFunction } from '../engine/callback.js';
import { calls } from '../engine/calls.js';
import { same } from '../engine/compare.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { END, isHalt } from '../engine/halt.js';

export function chunkBy(source: Source, flavor: Flavor, fn: UserFunction): Source {
  const keys = calls(source, callback('chunkBy', fn, flavor));
  return (scope) => {
    const keyed = keys(scope.reordered());
    let group: unknown[] = [];
    let groupKey: unknown;
    let ended = false;
    const next = (): unknown => {
      while (!ended) {
        const key = keyed.next();
        const whole = group;
        if (isHalt(key)) {
          if (key.reason !== 'end') return key;
          ended = true;
        } else if (group.length && same(key, groupKey)) {
          group.push(keyed.value);
          continue;
        }
        group = [keyed.value];
        groupKey = key;
        if (whole.length) return whole;
      }
      return END;
    };
    return { next };
  };
}
