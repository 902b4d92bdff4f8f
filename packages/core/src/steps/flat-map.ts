import { branch } from '../engine/branch.js';
import { callback, identity, signalled } from '../engine/callback.js';
import type { Callback, UserFunction } from '../engine/callback.js';
import { calls } from '../engine/calls.js';
import type { Cursor, Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { isFailure, isHalt, WAIT, type Halt } from '../engine/halt.js';
import { limitsOf, type ConcurrencyOptions } from '../engine/pool.js';
import { from, isPlainArray } from '../sources/from.js';
import { flatMapConcurrently } from './flat-map-concurrently.js';

/** The elements of each answer. A `raw` one holds plain values, so nobody looks into them. */
function spread(source: Source, flavor: Flavor, call: Callback, raw = false): Source {
  const answers = calls(source, call);
  return (scope) => {
    const { pace, wake } = scope;
    const outer = answers(scope.reordered());
    const { task } = outer;
    // An array needs no scope and no cursor.
    let array: unknown[] = [];
    let index = 0;
    let inner: Cursor | undefined;

    const next = (): unknown => {
      for (;;) {
        if (index < array.length) return pace.rests(wake) ? WAIT : array[index++];
        if (inner) {
          const value = inner.next();
          if (isFailure(value)) (value as Halt).mark ??= outer.mark?.();
          if (!isHalt(value) || value.reason !== 'end') return value;
          inner = undefined;
          if (task) task.lent = false;
        }
        const input = outer.next();
        if (isHalt(input)) return input;
        if (raw ? Array.isArray(input) : isPlainArray(input, flavor)) {
          array = input as unknown[];
          index = 0;
        } else {
          // The inner sequence may go on using the callback's signal.
          if (task) task.lent = true;
          inner = branch(from(call.name, input, flavor, raw ? {} : flavor), scope, { whole: true });
        }
      }
    };
    return { next, mark: () => inner?.mark?.() ?? outer.mark?.() };
  };
}

export function flatMap(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options?: ConcurrencyOptions,
): Source {
  const call = signalled(callback('flatMap', fn, flavor, flavor.read));
  const limits = limitsOf(call, options);
  if (limits.concurrency === 1) return spread(source, flavor, call);
  const { fn: expand } = call;
  return flatMapConcurrently(source, limits, (one, index) =>
    spread(one, flavor, { ...call, fn: (value, _, signal) => expand(value, index, signal) }),
  );
}

export function flatten(source: Source, flavor: Flavor, name = 'flatten', raw = false): Source {
  return spread(source, flavor, callback(name, identity, flavor, flavor.read), raw);
}
