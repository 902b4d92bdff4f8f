import type { ConcurrencyOptions } from '@seq/core';
import {
  after,
  callback,
  CONCURRENCY_OPTIONS,
  concurrently,
  invoke,
  isThenable,
  signalled,
  tap,
  type Callable,
  type Flavor,
  type OptionNames,
  type Source,
  type UserFunction,
} from '@seq/core/engine';
import { errorFrom, quick, strictly } from '../flavors.js';
import { RETRY_OPTIONS, retrying, type RetryOptions } from '../retry.js';

type Options = ConcurrencyOptions & RetryOptions<never>;

const OPTIONS: OptionNames<Options> = { ...CONCURRENCY_OPTIONS, ...RETRY_OPTIONS };

export function andThen(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options?: Options,
): Source {
  const call = signalled(callback('andThen', fn, flavor, strictly('andThen'), { quick }));
  return concurrently(source, retrying(call, options), options, OPTIONS);
}

export function andThrough(source: Source, flavor: Flavor, check: UserFunction): Source {
  return tap(source, flavor, check, 'andThrough', strictly('andThrough'));
}

export function tryMap(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  toError: UserFunction,
  options?: Options,
): Source {
  const call = signalled(callback('tryMap', fn, flavor));
  const convert = callback('tryMap toError', toError, flavor);
  const { fn: risky } = call;
  const caught = (thrown: unknown): unknown =>
    after(invoke(convert, thrown), (error) => errorFrom(error, 'error'));
  const guarded: Callable = (...args) => {
    let answer;
    try {
      answer = risky(...args);
    } catch (thrown) {
      return caught(thrown);
    }
    return flavor.async && isThenable(answer) ? answer.then(undefined, caught) : answer;
  };
  return concurrently(source, retrying({ ...call, fn: guarded }, options), options, OPTIONS);
}
