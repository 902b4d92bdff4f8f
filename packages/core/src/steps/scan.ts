import { callback, keeping, type Callback, type UserFunction } from '../engine/callback.js';
import { calls } from '../engine/calls.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { isHalt } from '../engine/halt.js';

/** The initial value, if one was given: `undefined` is a seed like any other. */
export type Seed = readonly [initial?: unknown];

export function reducer(name: string, fn: UserFunction, flavor: Flavor): Callback {
  return keeping(callback(name, fn, flavor));
}

/** Each state of an accumulator. Without a seed, the first element is the first state. */
export function accumulate(source: Source, call: Callback, seed: Seed): Source {
  const { fn } = call;
  return (scope) => {
    let [state] = seed;
    let seeded = seed.length > 0;
    const step = (value: unknown, index: unknown): unknown =>
      seeded ? fn(state, value, index) : value;
    const { next: pull, mark } = calls(source, { ...call, fn: step })(scope);
    const next = (): unknown => {
      const answer = pull();
      if (isHalt(answer)) return answer;
      seeded = true;
      return (state = answer);
    };
    return { next, mark };
  };
}

export function scan(source: Source, flavor: Flavor, fn: UserFunction, seed: Seed): Source {
  return accumulate(source, reducer('scan', fn, flavor), seed);
}
