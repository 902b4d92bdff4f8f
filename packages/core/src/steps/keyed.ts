import { callback, type Callable, type UserFunction } from '../engine/callback.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { staged } from '../engine/pipeline.js';

export type Keyed = [key: unknown, value: unknown];

/** Pairs each value with its key. */
export function keyed(
  source: Source,
  flavor: Flavor,
  name: string,
  key: UserFunction,
): Source<Keyed> {
  const call = callback(name, key, flavor);
  return (scope) => {
    let last: unknown;
    const fn: Callable = (value, index) => (key as Callable)((last = value), index);
    const decide = (found: unknown): Keyed => [found, last];
    return (staged(source, { ...call, fn, decide }) as Source as Source<Keyed>)(scope);
  };
}
