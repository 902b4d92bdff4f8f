import { noop, type Awaitable } from '@seq/core/engine';

/** Whether a promise settles in time. */
export function settlesWithin(promise: PromiseLike<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    const settled = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    promise.then(settled, settled);
  });
}

const turns = new WeakMap<object, Promise<unknown>>();

/** Runs `action` after all earlier ones on this connection, so that their statements never mix. */
export function inTurn<T>(connection: object, action: () => Awaitable<T>): Promise<T> {
  const outcome = (turns.get(connection) ?? Promise.resolve()).then(action);
  turns.set(connection, outcome.then(noop, noop));
  return outcome;
}

/** How long everything must stand still before a wait counts as a deadlock. */
const STALL_MS = 2000;

/**
 * Calls `onStall` when two samples in a row are equal. A sample is `undefined` while there is no
 * reason to suspect a deadlock. Returns the function that ends the watch.
 */
export function watchStall(sample: () => unknown, onStall: () => void): () => void {
  let last = sample();
  const timer = setInterval(() => {
    const previous = last;
    last = sample();
    if (last !== undefined && last === previous) onStall();
  }, STALL_MS);
  return () => clearInterval(timer);
}
