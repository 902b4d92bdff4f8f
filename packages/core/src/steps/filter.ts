import { callback, signalled, type Callback, type UserFunction } from '../engine/callback.js';
import { calls, type CallSource } from '../engine/calls.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { isHalt } from '../engine/halt.js';
import { concurrently, type ConcurrencyOptions } from '../engine/pool.js';

export function predicate(name: string, fn: UserFunction, flavor: Flavor): Callback {
  return callback(name, fn, flavor, flavor.verdict);
}

/** The elements whose answer is truthy, or falsy if that is what is `wanted`. */
export function select(verdicts: CallSource, wanted = true): Source {
  return (scope) => {
    const asked = verdicts(scope);
    const { next: ask, mark } = asked;
    const next = (): unknown => {
      for (;;) {
        const verdict = ask();
        if (isHalt(verdict)) return verdict;
        if (!!verdict === wanted) return asked.value;
      }
    };
    return { next, mark };
  };
}

export function filter(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options?: ConcurrencyOptions,
): Source {
  return select(concurrently(source, signalled(predicate('filter', fn, flavor)), options));
}

export function filterMap(source: Source, flavor: Flavor, fn: UserFunction): Source {
  const call = callback('filterMap', fn, flavor, flavor.read);
  const defined = (value: unknown): boolean => value !== undefined;
  return select(calls(calls(source, call), { ...call, fn: defined, read: undefined }));
}
