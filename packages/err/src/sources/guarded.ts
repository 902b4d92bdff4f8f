import type { CloseOptions } from '@seq/core';
import {
  callback,
  closeOptions,
  from,
  halt,
  intercept,
  invoke,
  isMisuse,
  type Flavor,
  type MaybeAsync,
  type Source,
} from '@seq/core/engine';
import type { Fatal } from '../fatal.js';
import { errorFrom, fastRead, requireResult } from '../flavors.js';

/** What follows the input of a source that can throw. `toError` makes the throw a fatal error. */
export type SourceArguments<F, Options = CloseOptions> =
  | [toError: (thrown: unknown) => MaybeAsync<F | Fatal<F>>, options?: Options]
  | [toError: undefined, options?: Options]
  | [options?: Options];

/** Makes a source from its options, and applies its `toError`. */
export function guarded<Options extends object>(
  flavor: Flavor,
  [first, second]: SourceArguments<unknown, Options>,
  make: (options: Options | undefined) => Source,
): Source {
  if (first === undefined || typeof first === 'object') return make(first ?? second);
  const toError = callback('toError', first, flavor);
  return intercept(make(second), {
    reasons: ['thrown'],
    ask: (failure) => (isMisuse(failure.error) ? failure : invoke(toError, failure.error)),
    decide: (made) => errorFrom(made, 'fatal'),
  });
}

export function fromResults(
  flavor: Flavor,
  input: unknown,
  rest: SourceArguments<unknown>,
): Source {
  const read = requireResult(
    'from',
    'each element to be a Result (for plain values use fromValues)',
  );
  return guarded(flavor, rest, (options) =>
    from('from', input, flavor, { ...closeOptions('from', options), read, rules: { fastRead } }),
  );
}

export function fromValues(flavor: Flavor, input: unknown, rest: SourceArguments<unknown>): Source {
  return guarded(flavor, rest, (options) =>
    from('fromValues', input, flavor, closeOptions('fromValues', options)),
  );
}

export function fail(error: unknown): Source {
  return () => ({ next: () => halt('fatal', error) });
}
