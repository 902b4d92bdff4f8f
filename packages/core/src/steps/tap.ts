import { callback, type UserFunction } from '../engine/callback.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { staged } from '../engine/pipeline.js';

/** Keeps every value for which `read` finds no error in the answer. */
export function tap(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  name = 'tap',
  read = flavor.read,
): Source {
  return staged(source, callback(name, fn, flavor, read, { filters: true, decide: () => true }));
}
