import { APART, branch } from '../engine/branch.js';
import { callback, identity, abortable } from '../engine/callback.js';
import type { Callback, UserFunction } from '../engine/callback.js';
import type { Cursor, Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { elementMarks, markWithin } from '../engine/group-marks.js';
import { isEnd, isFailure, isHalt, SKIP, type Halt } from '../engine/halt.js';
import { Pipeline, staged } from '../engine/pipeline.js';
import { limitsOf, type ConcurrencyOptions } from '../engine/concurrency.js';
import type { Mark } from '../engine/mark.js';
import { discardUnread } from '../sources/discard.js';
import { from, isWrapper } from '../sources/from.js';
import { flatMapConcurrently } from './flat-map-concurrently.js';

/** The elements of each answer. With `raw`, they are plain values: no promise or `Result` among them is opened. */
export function concatMap(source: Source, flavor: Flavor, call: Callback, raw?: boolean): Source {
  /** Whether an element may be a promise or a `Result` that the sequence must open. */
  const opens = !raw && (flavor.async || flavor.read);
  const answers = staged(source, call);
  return (scope) => {
    const outer = answers(scope.reordered());
    const task = outer.last?.task;
    let input: unknown = undefined;
    let inner: Cursor | undefined = undefined;
    /** Where rejects are reported: the origin that each element of `input` has from the outer value. */
    let originAt: ((index: number) => Mark | undefined) | undefined = undefined;
    if (task) discardUnread(scope, () => input, task);

    /** The origin of the current element, given its `own` mark from its inner sequence. */
    const markOf = (own: Mark | undefined): Mark | undefined =>
      originAt ? markWithin(own, originAt(pipeline.index - 1)) : (own ?? outer.mark?.());

    const pull = (): unknown => {
      for (;;) {
        if (inner) {
          const value = inner.next();
          if (isFailure(value)) (value as Halt).mark = markOf((value as Halt).mark);
          if (!isEnd(value)) return value;
          inner = undefined;
          if (task) task.lent = false;
        }
        input = outer.next();
        if (isHalt(input)) return input;
        const plain = Array.isArray(input) && !(opens && input.some(isWrapper));
        if (scope.reportsRejects) originAt = elementMarks(outer.mark?.(), plain && input);
        if (plain) {
          // An array needs no scope and no cursor.
          pipeline.array = input as unknown[];
          pipeline.index = pipeline.limit = 0;
          return SKIP;
        }
        // The inner sequence may go on using the callback's signal.
        if (task) task.lent = true;
        inner = branch(from(call.name, input, flavor, raw ? {} : flavor), scope, APART);
      }
    };
    const pipeline: Pipeline = new Pipeline(scope, pull, () => markOf(inner?.mark?.()));
    return pipeline;
  };
}

export function flatMap(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options?: ConcurrencyOptions,
): Source {
  const call = abortable(callback('flatMap', fn, flavor, flavor.read));
  const limits = limitsOf(call, options);
  if (!limits) return concatMap(source, flavor, call);
  const { fn: expand } = call;
  return flatMapConcurrently(source, limits, (one, index) =>
    concatMap(one, flavor, { ...call, fn: (value, _, signal) => expand(value, index, signal) }),
  );
}

export function flatten(source: Source, flavor: Flavor): Source {
  return concatMap(source, flavor, callback('flatten', identity, flavor, flavor.read));
}
