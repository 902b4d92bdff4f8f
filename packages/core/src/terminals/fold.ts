import { identity } from '../engine/callback.js';
import type { Source } from '../engine/cursor.js';
import { isEnd, isHalt, WAIT } from '../engine/halt.js';
import { pipelineOf, type Sink } from '../engine/pipeline.js';
import { Task } from '../engine/task.js';

/*
 * A terminal is a source of one value, its result, and is made afresh for each run. The drivers in
 * `engine/run.ts` pull that value and close the run.
 */

/** Folds every value into a state. With `awaits`, a state that is a promise is waited for. */
export function fold<S>(
  source: Source,
  initial: S,
  add: Sink<S>,
  finish: (state: S) => unknown = identity,
  awaits?: boolean,
): Source {
  return (scope) => {
    const pipeline = pipelineOf(source, scope);
    const task = awaits ? new Task(scope, true) : undefined;
    pipeline.task = task;
    pipeline.sink = add as Sink;
    pipeline.state = initial;
    const next = (): unknown => {
      if (task?.busy) return WAIT;
      if (task?.active) pipeline.state = task.take();
      const halt = pipeline.next();
      return isEnd(halt) ? finish(pipeline.state as S) : halt;
    };
    return { next };
  };
}

export function push(array: unknown[], value: unknown): unknown[] {
  array.push(value);
  return array;
}

/** Turns the first value into the result, and pulls no more. */
export function head(source: Source, found: (value: unknown) => unknown, none?: unknown): Source {
  return (scope) => {
    const { next: pull } = source(scope);
    const next = (): unknown => {
      const value = pull();
      if (isEnd(value)) return none;
      return isHalt(value) ? value : found(value);
    };
    return { next };
  };
}
