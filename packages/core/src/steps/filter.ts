import { callback, abortable, type Callback, type UserFunction } from '../engine/callback.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor, Unwrap } from '../engine/flavor.js';
import { SKIP } from '../engine/halt.js';
import { warnUnknown } from '../engine/options.js';
import { staged } from '../engine/pipeline.js';
import { concurrently, type ConcurrencyOptions } from '../engine/concurrency.js';

/** Keeps the values that `fn` matches, or those for which `decide` is truthy given its verdict. */
export function predicate(
  name: string,
  fn: UserFunction,
  flavor: Flavor,
  decide?: Unwrap,
): Callback {
  return callback(name, fn, flavor, flavor.verdict, { filters: true, decide });
}

export function filter(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options?: ConcurrencyOptions,
): Source {
  return concurrently(source, abortable(predicate('filter', fn, flavor)), options);
}

export function filterMap(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options?: unknown,
): Source {
  warnUnknown('filterMap', options);
  const decide = (answer: unknown): unknown => (answer === undefined ? SKIP : answer);
  return staged(source, callback('filterMap', fn, flavor, flavor.read, { decide }));
}
