import type { ConcurrencyOptions } from '@seq/core';
import {
  after,
  callback,
  CONCURRENCY_OPTIONS,
  concurrently,
  invoke,
  isThenable,
  abortable,
  tap,
  thrown,
  type Callable,
  type Callback,
  type Cursor,
  type Flavor,
  type OptionNames,
  type Source,
  type UserFunction,
} from '@seq/core/engine';
import { CALL_OPTIONS, callPolicy, type AnyCallOptions } from '../call-policy.js';
import { errorFrom, fastRead, requireResult } from '../flavors.js';

export type AndThenOptions = ConcurrencyOptions & AnyCallOptions;

export const AND_THEN_OPTIONS: OptionNames<AndThenOptions> = {
  ...CONCURRENCY_OPTIONS,
  ...CALL_OPTIONS,
};

/** Calls a callback for each value, as the options say. `known` names all the step's options. */
export function calling(
  source: Source,
  call: Callback,
  options?: AndThenOptions,
  known = AND_THEN_OPTIONS,
): Source {
  const plain = concurrently(source, call, options, known);
  const policy = callPolicy(call, options);
  if (!policy) return plain;
  return (scope) => {
    let input: Cursor | undefined = undefined;
    const governed = policy(scope, () => input?.mark?.());
    return concurrently((inner) => (input = source(inner)), governed, options, known)(scope);
  };
}

export function andThen(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options?: AndThenOptions,
): Source {
  const call = abortable(callback('andThen', fn, flavor, requireResult('andThen'), { fastRead }));
  return calling(source, call, options);
}

export function andThrough(
  source: Source,
  flavor: Flavor,
  check: UserFunction,
  options?: unknown,
): Source {
  return tap(
    source,
    { ...flavor, read: requireResult('andThrough') },
    check,
    options,
    'andThrough',
  );
}

export function tryMap(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  toError: UserFunction,
  options?: AndThenOptions,
): Source {
  const call = abortable(callback('tryMap', fn, flavor));
  const convert = callback('tryMap toError', toError, flavor);
  const { fn: risky } = call;
  const caught = (error: unknown): unknown =>
    after(invoke(convert, error), (made) => errorFrom(made, 'error'));
  const guarded: Callable = (...args) => {
    let answer;
    try {
      answer = risky(...args);
    } catch (error) {
      return caught(error);
    }
    if (!flavor.async || !isThenable(answer)) return answer;
    // Once the call is aborted, nobody wants its error, which is most likely the abort's own.
    return answer.then(undefined, (error: unknown) =>
      (args[2] as AbortSignal).aborted ? thrown(error) : caught(error),
    );
  };
  return calling(source, { ...call, fn: guarded }, options);
}
