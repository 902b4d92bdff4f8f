import { callback, keeping, signalled, type UserFunction } from '../engine/callback.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { concurrently, type ConcurrencyOptions } from '../engine/pool.js';

export function map(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options?: ConcurrencyOptions,
): Source {
  return concurrently(source, signalled(keeping(callback('map', fn, flavor))), options);
}

export function enumerate(source: Source, flavor: Flavor): Source {
  return map(source, { ...flavor, async: false }, (value: unknown, index: number) => [
    index,
    value,
  ]);
}
