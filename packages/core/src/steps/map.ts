import { mapper, abortable, type UserFunction } from '../engine/callback.js';
import type { Source } from '../engine/cursor.js';
import { SYNC, type Flavor } from '../engine/flavor.js';
import { concurrently, type ConcurrencyOptions } from '../engine/concurrency.js';

export function map(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options?: ConcurrencyOptions,
): Source {
  return concurrently(source, abortable(mapper('map', fn, flavor)), options);
}

export function enumerate(source: Source): Source {
  return map(source, SYNC, (value: unknown, index: number) => [index, value]);
}
