import { callback, type Callback, type UserFunction } from '../engine/callback.js';
import { calls } from '../engine/calls.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { isHalt } from '../engine/halt.js';
import { select } from './filter.js';

/** Keeps every element for which the callback gives no error. */
export function through(source: Source, call: Callback): Source {
  const { read } = call;
  const passes = (answer: unknown): unknown => {
    const opened = read?.(answer);
    return isHalt(opened) ? opened : true;
  };
  return select(calls(source, { ...call, read: passes }));
}

export function tap(source: Source, flavor: Flavor, fn: UserFunction): Source {
  return through(source, callback('tap', fn, flavor, flavor.read));
}
