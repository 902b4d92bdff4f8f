import { callback, type UserFunction } from '../engine/callback.js';
import type { Unwrap } from '../engine/flavor.js';
import { warnUnknown } from '../engine/options.js';
import { staged } from '../engine/pipeline.js';
import type { Operator } from '../engine/sequence.js';

/** Keeps every value for which `read`, or else the flavor, finds no error in the answer. */
export function tapping(name: string, read?: Unwrap): Operator<[UserFunction, unknown?]> {
  return (source, flavor, fn, options) => {
    warnUnknown(name, options);
    const rules = { filters: true, decide: () => true };
    return staged(source, callback(name, fn, flavor, read ?? flavor.read, rules));
  };
}
