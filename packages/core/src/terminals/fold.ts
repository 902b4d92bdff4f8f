import type { Source } from '../engine/cursor.js';
import { isHalt } from '../engine/halt.js';

/*
 * A terminal is a source of one value, its result. The drivers in `engine/run.ts` pull that value
 * and close the run.
 */

/** Folds every value into a state, which `start` makes afresh for each run. */
export function fold<S>(
  source: Source,
  start: () => S,
  add: (state: S, value: unknown) => S,
  finish: (state: S) => unknown = (state) => state,
): Source {
  return (scope) => {
    const { next: pull } = source(scope);
    let saved = start();
    const next = (): unknown => {
      for (let state = saved; ;) {
        const value = pull();
        if (isHalt(value)) {
          saved = state;
          return value.reason === 'end' ? finish(state) : value;
        }
        state = add(state, value);
      }
    };
    return { next };
  };
}

/** Turns the first value into the result, and pulls no more. */
export function head(source: Source, found: (value: unknown) => unknown, none?: unknown): Source {
  return (scope) => {
    const { next: pull } = source(scope);
    const next = (): unknown => {
      const value = pull();
      if (!isHalt(value)) return found(value);
      return value.reason === 'end' ? none : value;
    };
    return { next };
  };
}
