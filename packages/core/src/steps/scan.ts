import { mapper, type Callable, type Callback, type UserFunction } from '../engine/callback.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { staged } from '../engine/pipeline.js';

/** The initial value, if one was given: `undefined` is a seed like any other. */
export type Seed = readonly [initial?: unknown];

/** Each state of an accumulator. Without a seed, the first element is the first state. */
export function accumulate(source: Source, call: Callback, seed: Seed): Source {
  const { fn: step } = call;
  return (scope) => {
    let [state] = seed;
    let seeded = seed.length > 0;
    const fn: Callable = (value, index) => (seeded ? step(state, value, index) : value);
    const decide = (answer: unknown): unknown => {
      seeded = true;
      state = answer;
      return answer;
    };
    return staged(source, { ...call, fn, decide })(scope);
  };
}

export function scan(source: Source, flavor: Flavor, fn: UserFunction, seed: Seed): Source {
  return accumulate(source, mapper('scan', fn, flavor), seed);
}
