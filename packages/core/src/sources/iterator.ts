import { misuse, refuse } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import { END, WAIT } from '../engine/halt.js';
import { isThenable, type Awaitable } from '../engine/promises.js';
import type { CloseOptions } from '../engine/close.js';
import { Task } from '../engine/task.js';

/** An iterator of either kind. */
export interface AnyIterator {
  next(): Awaitable<IteratorResult<unknown>>;
  return?(): unknown;
}

/** The iterators and streams that a run has begun to read. */
export const claimed = new WeakSet<object>();

/** Refuses the second run over an iterator or a stream, which would be silently empty. */
export function claim<T extends object>(once: T): T {
  if (claimed.has(once)) {
    refuse(
      new TypeError(
        'an iterator or a stream is read already and cannot run again: pass a function that returns one',
      ),
    );
  }
  claimed.add(once);
  return once;
}

/** Reads an iterator. As in a `for` loop, one that ends or throws gets no `return()`. */
export function fromIterator(
  open: () => AnyIterator,
  async: boolean,
  options?: CloseOptions,
): Source {
  return (scope) => {
    const { pace, wake } = scope;
    const task = async ? new Task<IteratorResult<unknown>>(scope) : undefined;
    let iterator: AnyIterator | undefined = undefined;
    let live = false;

    const close = (): unknown => {
      if (!live && !task?.active) return undefined;
      const closed = iterator?.return?.();
      if (!isThenable(closed)) return undefined;
      if (!task?.busy) return closed;
      // A generator answers `return()` only after the pending `next()`, which may be never.
      closed.then(undefined, () => scope.defer(() => closed, options));
      return undefined;
    };

    const next = (): unknown => {
      let step;
      if (task?.active) {
        if (task.busy) return WAIT;
        step = task.take();
      } else {
        // The first read does not yield, since a stream may fail while nobody listens to it.
        if (pace.rests(wake) && iterator) return WAIT;
        if (!iterator) {
          iterator = claim(open());
          scope.defer(close, options);
        }
        live = false;
        step = iterator.next();
        if (isThenable(step)) {
          return task
            ? task.start(step)
            : misuse('next()', 'a sync iterator (for an async iterator use AsyncSeq)', step);
        }
      }
      const { done, value } = step as IteratorResult<unknown, unknown>;
      live = !done;
      return done ? END : value;
    };
    return { next };
  };
}
