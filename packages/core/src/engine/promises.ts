import { attempt, thrown, type Halt } from './halt.js';

export type Awaitable<T> = T | PromiseLike<T>;

export function noop(): void {
  // Nothing to do.
}

/** Whether `value` has a method under `key`. */
export function has<K extends PropertyKey>(
  value: unknown,
  key: K,
): value is Record<K, (...args: unknown[]) => unknown> {
  return typeof (value as Partial<Record<K, unknown>> | null | undefined)?.[key] === 'function';
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    typeof (value as Partial<PromiseLike<unknown>>).then === 'function'
  );
}

/** Goes on at once with a plain value, and later with a promise, so sync runs stay sync. */
export function after<T, R>(value: Awaitable<T>, next: (value: T) => Awaitable<R>): Awaitable<R> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** Runs an action that may be async, and keeps a throw or a rejection as a halt. */
export function settle<T>(action: () => Awaitable<T>): Awaitable<T | Halt> {
  const outcome = attempt(action);
  return isThenable(outcome) ? Promise.resolve(outcome).then(undefined, thrown) : outcome;
}
