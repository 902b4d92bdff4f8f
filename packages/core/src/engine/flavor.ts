import { halt, isHalt, thrown, type Halt } from './halt.js';
import type { Awaitable } from './promises.js';

/** Turns what a callback returned into a value or a halt. */
export type Unwrap = (answer: unknown) => unknown;

/** All that tells the four sequence types apart at run time. */
export interface Flavor {
  readonly async: boolean;
  /** On the error types: opens a `Result`, and passes anything else. */
  readonly read?: Unwrap;
  /** On the error types: the same for a predicate, whose `Result` must hold a boolean. */
  readonly verdict?: Unwrap;
  /** What a loop yields for a value, or for the error that ends it. */
  readonly element: (pulled: unknown) => unknown;
  /** What a terminal returns for its result or error; when async, for a promise of it. */
  readonly outcome: (outcome: Awaitable<unknown>) => unknown;
}

/** A value as it is; the error of a halt thrown. */
export function valueOrThrow<T>(pulled: T | Halt): T {
  if (isHalt(pulled)) throw pulled.error;
  return pulled;
}

/** How the library ends a run: with a fatal error, or on the plain types with an exception. */
export function failure(flavor: Flavor, error: unknown, exception: unknown = error): Halt {
  return flavor.read ? halt('fatal', error) : thrown(exception);
}

export const SYNC: Flavor = { async: false, element: valueOrThrow, outcome: valueOrThrow };

export const ASYNC: Flavor = {
  async: true,
  element: valueOrThrow,
  outcome: (outcome) => (outcome as Promise<unknown>).then(valueOrThrow),
};
