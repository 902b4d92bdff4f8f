import { END, type Halt } from '../engine/halt.js';
import { Pipeline } from '../engine/pipeline.js';
import type { Cursor, Source } from '../engine/cursor.js';

/** The elements of an array, which may change while it is read. */
export function fromArray(array: ArrayLike<unknown>, mark?: Cursor['mark']): Source {
  return (scope) => {
    const pipeline = new Pipeline(scope, () => END, mark);
    pipeline.array = array;
    return pipeline;
  };
}

/** One error and nothing else. */
export function once(failure: Halt): Source {
  return () => {
    let given = false;
    const next = (): Halt => {
      if (given) return END;
      given = true;
      return failure;
    };
    return { next };
  };
}
