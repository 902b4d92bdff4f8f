import type { UserFunction } from '../engine/callback.js';
import { same } from '../engine/compare.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { END, isHalt } from '../engine/halt.js';
import { keyed } from './keyed.js';

export function chunkBy(source: Source, flavor: Flavor, fn: UserFunction): Source {
  const pairs = keyed(source, flavor, 'chunkBy', fn);
  return (scope) => {
    const { next: pull } = pairs(scope.reordered());
    let group: unknown[] = [];
    let key: unknown = END;
    let ended = false;
    const next = (): unknown => {
      while (!ended) {
        const pair = pull();
        const whole = group;
        if (isHalt(pair)) {
          if (pair.reason !== 'end') return pair;
          ended = true;
        } else if (same(pair[0], key)) {
          group.push(pair[1]);
          continue;
        } else [key, ...group] = pair;
        if (whole.length) return whole;
      }
      return END;
    };
    return { next };
  };
}
