import type { UserFunction } from '../engine/callback.js';
import { calls } from '../engine/calls.js';
import { checkCount } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { isHalt } from '../engine/halt.js';
import { predicate } from './filter.js';

export function dropWhile(source: Source, flavor: Flavor, fn: UserFunction): Source {
  const call = predicate('dropWhile', fn, flavor);
  return (scope) => {
    const input = source(scope);
    const asked = calls(() => input, call)(scope);
    let dropping = true;
    const next = (): unknown => {
      if (!dropping) return input.next();
      for (;;) {
        const verdict = asked.next();
        if (isHalt(verdict)) return verdict;
        if (!verdict) break;
      }
      dropping = false;
      return asked.value;
    };
    return { next, mark: input.mark };
  };
}

export function drop(source: Source, flavor: Flavor, count: number): Source {
  checkCount('drop', count);
  return dropWhile(source, flavor, (_: unknown, index: number) => index < count);
}
