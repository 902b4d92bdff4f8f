import { INSPECT, isResult } from '@seq/core/engine';
import { Err, ResultAsync, type Result } from 'neverthrow';

/** An `Err` that is flagged as fatal. `skipErrors`, `orElse` and `partition` cannot swallow it. */
export interface Fatal<F, T = never> extends Err<T, F> {
  /** Carries the flag in the types. Use `isFatal` to test for it. */
  readonly '~fatal': true;
  /** Read-only so that TypeScript keeps both sides of `cond ? err(e) : fatal(f)`. */
  readonly isOk: Err<T, F>['isOk'];
  map<A>(f: (value: T) => A): Fatal<F, A>;
  mapErr<U>(f: (error: F) => U): Fatal<U, T>;
}

const FLAG = Symbol.for('seq.fatal');

class FatalErr extends Err<never, unknown> {}

const flagged = FatalErr.prototype as unknown as Record<PropertyKey, unknown>;
flagged[FLAG] = true;
// So that a test runner finds `fatal(e)` equal to `err(e)`.
flagged.constructor = Err;
flagged[INSPECT] = function (this: FatalErr): unknown {
  return Object.assign(new Err(this.error), { fatal: true });
};
// An `Err` makes a new `Err` in `map`, `andThen`, `orTee` and their kin, which would lose the flag.
for (const name of Object.getOwnPropertyNames(Err.prototype)) {
  if (!/map|and|tee/i.test(name)) continue;
  flagged[name] = function (this: FatalErr, f: never): unknown {
    if (name.startsWith('async')) return new ResultAsync(Promise.resolve(this));
    return new FatalErr((Err.prototype[name as 'map'].call(this, f) as FatalErr).error);
  };
}

/**
 * An `Err` that ends the run, wherever a source or a callback returns it. It also works as the
 * error of another `Err`, as `fromPromise(promise, fatal)` and `mapErr(fatal)` make it.
 *
 * @example
 * ```ts
 * ErrSeq.of(1).andThen(() => fatal('gone')).skipErrors().collect(); // => err('gone')
 * ```
 */
export function fatal<F>(error: F | KeepsLiteral): Fatal<F> {
  return new FatalErr(error) as unknown as Fatal<F>;
}

/**
 * No value has this type. Beside `F` it keeps a string literal from widening, as an overload would,
 * but TypeScript infers nothing through an overloaded function in `mapErr(fatal)`.
 */
export type KeepsLiteral = '' & { readonly '~fatal': never };

/**
 * Whether a `Result` is an `Err` that is flagged as fatal.
 *
 * @example
 * ```ts
 * isFatal(fatal('gone')); // => true
 * isFatal(err('bad')); // => false
 * ```
 */
export function isFatal<R extends Result<unknown, unknown>>(result: R): result is FatalPart<R> {
  return (
    hasFatalFlag(result) || hasFatalFlag((result as Partial<Fatal<unknown>> | undefined)?.error)
  );
}

/** The flagged members of a union. An annotation may have hidden the flag, so any `Err` may have it. */
export type FatalPart<R> = [Extract<R, { '~fatal': true }>] extends [never]
  ? Extract<R, { error: unknown }> & { '~fatal': true }
  : Extract<R, { '~fatal': true }>;

export function hasFatalFlag(value: unknown): value is Fatal<unknown> {
  return isResult(value) && FLAG in value;
}
