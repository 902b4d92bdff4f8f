import { callback, type UserFunction } from '../engine/callback.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { warnUnknown } from '../engine/options.js';
import { staged } from '../engine/pipeline.js';

/** Keeps every value for which the flavor's `read` finds no error in the answer. */
export function tap(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options?: unknown,
  name = 'tap',
): Source {
  warnUnknown(name, options);
  return staged(
    source,
    callback(name, fn, flavor, flavor.read, { filters: true, decide: () => true }),
  );
}
