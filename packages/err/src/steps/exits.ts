import {
  branch,
  callback,
  discardUnread,
  END,
  from,
  intercept,
  isFailure,
  isHalt,
  isThenable,
  noop,
  once,
  Task,
  thrown,
  WAIT,
  type Cursor,
  type Flavor,
  type ForkOptions,
  type Halt,
  type Source,
  type UserFunction,
} from '@seq/core/engine';
import { Err, Ok } from 'neverthrow';
import { fatal } from '../fatal.js';
import { errorHandler } from './handlers.js';

/*
 * The steps after which the input's fatal errors have no place in the type. If the consumer leaves
 * early and the input then fails to close, the error can only be thrown.
 */
const BARRIER: ForkOptions = {
  barrier: true,
  whole: true,
  translate: ({ error }) => thrown(error),
};

/**
 * A `catchFatal` shows its source and its handler. If a fallback is itself a `catchFatal`, the running
 * step takes those two over, so reconnecting any number of times does not nest.
 */
type Guarded = Source & { recovery?: Recovery };

interface Recovery {
  readonly source: Source;
  readonly ask: (failure: Halt) => unknown;
}

export function catchFatal(source: Source, flavor: Flavor, fn: UserFunction): Source {
  const first: Recovery = { source, ask: errorHandler(callback('catchFatal', fn, flavor)) };

  const guarded: Guarded = (scope) => {
    const task = new Task(scope, true);
    let recovery: Recovery | undefined = first;
    let cursor: Cursor = branch(source, scope, BARRIER);
    let input: unknown = undefined;
    if (flavor.async) discardUnread(scope, () => input, task);

    const fallBack = (answer: unknown): Cursor => {
      input = flavor.read?.(answer);
      const fallback: Guarded = isHalt(input) ? once(input) : from('catchFatal', input, flavor);
      recovery = fallback.recovery;
      if (recovery) return branch(recovery.source, scope, { ...BARRIER, checkpoints: false });
      return branch(fallback, scope, { checkpoints: false });
    };

    const next = (): unknown => {
      for (;;) {
        let answer;
        if (task.busy) return WAIT;
        if (task.active) answer = task.take();
        else {
          const pulled = cursor.next();
          if (!recovery || !isHalt(pulled) || pulled.reason !== 'fatal') return pulled;
          answer = recovery.ask(pulled);
          if (isThenable(answer)) return task.start(answer);
        }
        cursor = fallBack(answer);
        if (scope.pace.rests(scope.wake)) return WAIT;
      }
    };
    return { next, mark: () => cursor.mark?.() };
  };
  guarded.recovery = first;
  return guarded;
}

export function results(source: Source): Source {
  return (scope) => {
    const { next: pull, mark } = branch(source, scope, { ...BARRIER, tolerant: true });
    let failure: Halt | undefined = undefined;
    const next = (): unknown => {
      if (failure?.reason === 'fatal') return END;
      failure = undefined;
      const pulled = pull();
      if (!isHalt(pulled)) return new Ok(pulled);
      if (!isFailure(pulled)) return pulled;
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
