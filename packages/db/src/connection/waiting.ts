/* Helpers for waiting: time limits, taking turns on a connection, and noticing a standstill. */
import { noop, type Awaitable } from '@seq/core/engine';
import { sharedBy } from './shared.js';

/** How long a statement or a callback may take to stop before it is given up on. */
export const PATIENCE_MS = 5000;
/**
 * How long a callback on a borrowed connection may take to stop. It is short, since closing that
 * connection costs little.
 */
export const GRACE_MS = 500;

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

/** Runs `action` after all earlier ones on this connection, so that their statements never mix. */
export function inTurn<T>(connection: object, action: () => Awaitable<T>): Promise<T> {
  const shared = sharedBy(connection);
  const outcome = (shared.turn ?? Promise.resolve()).then(action);
  shared.turn = outcome.then(noop, noop);
  return outcome;
}

/** A wait counts as a deadlock when everything has stood still for this long. */
export const STALL_MS = 2000;
const SAMPLE_MS = 250;

/**
 * Calls `onStall` when the samples have not changed for `patience`. A sample is `undefined` while
 * there is no reason to suspect a deadlock. Returns the function that ends the watch.
 */
export function watchStall(
  sample: () => unknown,
  onStall: () => void,
  patience = (): number => STALL_MS,
): () => void {
  let last = sample();
  let still = 0;
  const timer = setInterval(() => {
    const previous = last;
    last = sample();
    still = last !== undefined && last === previous ? still + SAMPLE_MS : 0;
    if (still < patience()) return;
    still = 0;
    onStall();
  }, SAMPLE_MS);
  return () => clearInterval(timer);
}
