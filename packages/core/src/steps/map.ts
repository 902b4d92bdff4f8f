import { mapper, abortable, type UserFunction } from '../engine/callback.js';
import type { Source } from '../engine/cursor.js';
import { SYNC, type Flavor } from '../engine/flavor.js';
import { concurrently, type ConcurrencyOptions } from '../engine/concurrency.js';

export function map(
  source: Source,
  flavor: Flavor,
  name: string,
  fn: UserFunction,
  options?: ConcurrencyOptions,
): Source {
  return concurrently(source, abortable(mapper(name, fn, flavor)), options);
}

export function enumerate(source: Source, _: Flavor, name: string): Source {
  return map(source, SYNC, name, (value: unknown, index: number) => [index, value]);
}
