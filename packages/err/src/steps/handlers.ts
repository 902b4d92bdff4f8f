import {
  callback,
  intercept,
  invoke,
  isHalt,
  noop,
  readFatal,
  SKIP,
  type Callback,
  type Flavor,
  type Halt,
  type Source,
  type UserFunction,
} from '@seq/core/engine';
import { errorFrom, requireResult } from '../flavors.js';

/** Calls a handler with `(error, at)`. */
export function errorHandler(call: Callback): (failure: Halt) => unknown {
  return ({ error, mark }) => invoke(call, error, mark?.position());
}

/** The handler's own error, which is fatal, or else `otherwise`. */
function unlessFailed(call: Callback, answer: unknown, otherwise: unknown): unknown {
  const opened = readFatal(call, answer);
  return isHalt(opened) ? opened : otherwise;
}

export function mapErr(source: Source, flavor: Flavor, fn: UserFunction): Source {
  return intercept(source, {
    reasons: ['error', 'fatal'],
    ask: errorHandler(callback('mapErr', fn, flavor)),
    decide: (made, { reason }) => errorFrom(made, reason as 'error' | 'fatal'),
  });
}

export function tapErr(source: Source, flavor: Flavor, fn: UserFunction): Source {
  const call = callback('tapErr', fn, flavor, flavor.read);
  return intercept(source, {
    reasons: ['error', 'fatal'],
    ask: errorHandler(call),
    decide: (answer, failure) => unlessFailed(call, answer, failure),
  });
}

export function orElse(source: Source, flavor: Flavor, fn: UserFunction): Source {
  const ask = errorHandler(callback('orElse', fn, flavor));
  return intercept(source, { reasons: ['error'], ask, decide: requireResult('orElse') });
}

export function skipErrors(source: Source, flavor: Flavor, handler?: UserFunction): Source {
  const call = callback('skipErrors', handler === undefined ? noop : handler, flavor, flavor.read);
  return intercept(source, {
    reasons: ['error'],
    tolerant: true,
    ask: handler ? errorHandler(call) : noop,
    decide: (answer) => unlessFailed(call, answer, SKIP),
  });
}
