import type { Source } from '../engine/cursor.js';
import { isHalt, type Halt } from '../engine/halt.js';
import { pipelineOf, type Sink } from '../engine/pipeline.js';

/*
 * A terminal is a source of one value, its result. The drivers in `engine/run.ts` pull that value
 * and close the run.
 */

/** Folds every value into a state, which `start` makes afresh for each run. */
export function fold<S>(
  source: Source,
  start: () => S,
  add: Sink<S>,
  finish: (state: S) => unknown = (state) => state,
): Source {
  return (scope) => {
    const pipeline = pipelineOf(source, scope);
    pipeline.sink = add as Sink;
    pipeline.state = start();
    const next = (): unknown => {
      const halt = pipeline.next() as Halt;
      return halt.reason === 'end' ? finish(pipeline.state as S) : halt;
    };
    return { next };
  };
}

/** Turns the first value into the result, and pulls no more. */
export function head(source: Source, found: (value: unknown) => unknown, none?: unknown): Source {
  return (scope) => {
    const { next: pull } = source(scope);
    const next = (): unknown => {
      const value = pull();
      if (!isHalt(value)) return found(value);
      return value.reason === 'end' ? none : value;
    };
    return { next };
  };
}
