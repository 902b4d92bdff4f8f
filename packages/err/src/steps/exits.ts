import {
  after,
  branch,
  callback,
  END,
  from,
  intercept,
  isHalt,
  later,
  noop,
  once,
  thrown,
  type Cursor,
  type Flavor,
  type ForkOptions,
  type Halt,
  type Source,
  type UserFunction,
} from '@seq/core/engine';
import { Err, Ok } from 'neverthrow';
import { fatal } from '../fatal.js';
import { asking } from './handlers.js';

/*
 * The steps after which the input's fatal errors have no place in the type. If the consumer leaves
 * early and the input then fails to close, the error can only be thrown.
 */
const BARRIER: ForkOptions = {
  barrier: true,
  whole: true,
  translate: ({ error }) => thrown(error),
};

export function catchFatal(source: Source, flavor: Flavor, fn: UserFunction): Source {
  const ask = asking(callback('catchFatal', fn, flavor));
  const fallback = (failure: Halt): Source =>
    later(() =>
      after(ask(failure), (answer) => {
        const input = flavor.read?.(answer);
        return isHalt(input) ? once(input) : from('catchFatal', input, flavor);
      }),
    );

  return (scope) => {
    const input = branch(source, scope, BARRIER);
    let cursor: Cursor = input;
    const next = (): unknown => {
      const pulled = cursor.next();
      if (cursor !== input || !isHalt(pulled) || pulled.reason !== 'fatal') return pulled;
      cursor = fallback(pulled)(scope.reordered());
      return cursor.next();
    };
    return { next, mark: () => cursor.mark?.() };
  };
}

export function results(source: Source): Source {
  return (scope) => {
    const { next: pull, mark } = branch(source, scope, { ...BARRIER, tolerant: true });
    let failure: Halt | undefined;
    const next = (): unknown => {
      if (failure?.reason === 'fatal') return END;
      failure = undefined;
      const pulled = pull();
      if (!isHalt(pulled)) return new Ok(pulled);
      if (pulled.reason === 'end' || pulled.reason === 'wait') return pulled;
      failure = pulled;
      return pulled.reason === 'fatal' ? fatal(pulled.error) : new Err(pulled.error);
    };
    return { next, mark: () => (failure ? failure.mark : mark?.()) };
  };
}

export function orThrow(source: Source): Source {
  return intercept((scope) => source(scope.fork({ tolerant: false })), {
    reasons: ['error', 'fatal'],
    ask: noop,
    decide: (_, { error }) => thrown(error),
  });
}
