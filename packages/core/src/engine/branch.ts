import type { Cursor, Source } from './cursor.js';
import { END, isFailure, isFinal, isHalt, raise, WAIT, type Halt } from './halt.js';
import { after, isThenable } from './promises.js';
import type { ForkOptions, Scope } from './scope.js';

/** A source that runs in a scope of its own, and closes it before it reports its end. */
export interface Branch<T = unknown> extends Cursor<T> {
  readonly scope: Scope;
  /** Closes early. Gives `WAIT` until that is done, then `outcome` or the failure to close. */
  readonly stop: (outcome?: Halt) => Halt;
}

/** The options for a source that is a sequence of its own, one of several that a step runs. */
export const APART: ForkOptions = { whole: true, checkpoints: false };

export function branch<T>(source: Source<T>, parent: Scope, options?: ForkOptions): Branch<T> {
  const scope = parent.fork(options);
  const { next: pull, mark } = source(scope);
  /** `WAIT` while the scope closes, and then what ended the source or the failure to close. */
  let ending: Halt | undefined = undefined;

  const stop = (outcome = END): Halt => {
    if (!ending) {
      const closed = scope.close(isFailure(outcome));
      ending = WAIT;
      const known = after(closed, (failure) => {
        ending = failure?.halt ?? outcome;
      });
      if (isThenable(known)) void known.then(scope.wake);
    }
    // Until the outcome is handed over, the parent answers for a failure to close.
    if (ending !== WAIT) scope.detach();
    return raise(ending);
  };

  const next = (): T | Halt => {
    if (ending) return stop();
    const pulled = scope.heed(pull());
    return isHalt(pulled) && isFinal(pulled) ? stop(pulled) : pulled;
  };

  return { next, mark, scope, stop };
}

/** The same source, closed as soon as it ends rather than with the rest of the run. */
export function closing<T>(source: Source<T>): Source<T> {
  return (scope) => branch(source, scope);
}
