import {
  abortable,
  callback,
  identity,
  type Callback,
  type UserFunction,
} from '../engine/callback.js';
import { checkFunction, misuse } from '../engine/checks.js';
import { comparison, type Compare } from '../engine/compare.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { SKIP } from '../engine/halt.js';
import { limitsOf, type ConcurrencyOptions } from '../engine/concurrency.js';
import { staged, type Sink } from '../engine/pipeline.js';
import { Pool } from '../engine/pool.js';
import { noop } from '../engine/promises.js';
import { accumulate, type Seed } from '../steps/scan.js';
import { rearranged } from '../steps/sorted.js';
import { fold } from './fold.js';

export function last(source: Source): Source {
  return fold(source, undefined as unknown, (_, value) => value);
}

export function reduceWith(source: Source, call: Callback, initial: unknown): Source {
  return fold(accumulate(source, call, [initial]), initial, (_, value) => value);
}

/** Faster than `reduceWith`: the reducer's answer needs no opening, so the pipeline calls it directly. */
export function reduce(source: Source, flavor: Flavor, fn: UserFunction, seed: Seed): Source {
  const add = checkFunction('reduce', fn) as Sink;
  const unseeded: Sink = (state, value, index) => (index ? add(state, value, index) : value);
  return fold(source, seed[0], seed.length ? add : unseeded, identity, flavor.async);
}

export function reduceRight(source: Source, flavor: Flavor, fn: UserFunction, seed: Seed): Source {
  const add = checkFunction('reduceRight', fn) as Sink;
  let lastIndex = 0;
  const backward = rearranged(source, (all) => {
    lastIndex = all.length - 1;
    return all.reverse();
  });
  const mirrored: Sink = (state, value, index) => add(state, value, lastIndex - index);
  return reduce(backward, flavor, mirrored, seed);
}

export function forEach(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options?: ConcurrencyOptions,
): Source {
  const call = abortable(callback('forEach', fn, flavor, flavor.read));
  const limits = limitsOf(call, options);
  if (!limits) return fold(staged(source, call), undefined, noop);
  // Only an error has to wait for its turn, so a slow call need not hold the others back.
  const unbounded = { ...limits, buffer: limits.buffer ?? Infinity };
  const quiet = { ...call, decide: () => SKIP };
  return fold((scope) => new Pool(source, scope, unbounded, quiet), undefined, noop);
}

export function count(source: Source): Source {
  return fold(source, 0, (total) => total + 1);
}

export function sum(source: Source): Source {
  return fold(source, 0, (total, value) =>
    typeof value === 'number' ? total + value : misuse('sum', 'numbers', value),
  );
}

/** The element that comes first in `order`. Of several that tie, it is the earliest. */
function foremost(source: Source, order: Compare<unknown>): Source {
  return fold(source, undefined as unknown, (best, value, index) =>
    index === 0 || order(best, value) > 0 ? value : best,
  );
}

export function min(source: Source, compare?: Compare<never>): Source {
  return foremost(source, comparison('min', compare));
}

export function max(source: Source, compare?: Compare<never>): Source {
  return foremost(source, comparison('max', compare, -1));
}
