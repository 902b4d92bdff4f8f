import { checkCount, misuse } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import { libraryError, type OverflowError } from '../engine/errors.js';
import { failure, type Flavor } from '../engine/flavor.js';
import { END, raise, thrown, WAIT, type Halt } from '../engine/halt.js';
import { checkOptions } from '../engine/options.js';
import { has } from '../engine/promises.js';
import { Queue } from '../engine/queue.js';
import type { CloseOptions } from '../engine/close.js';

export interface Observer<T> {
  next: (value: T) => void;
  error: (error: unknown) => void;
  complete: () => void;
}

/** An RxJS observable, or anything else that can be subscribed to in that way. */
export interface Subscribable<T> {
  subscribe(observer: Observer<T>): { unsubscribe(): void } | (() => void);
}

/** RxJS overloads `subscribe`, and TypeScript infers from the last overload alone. */
export type ObservableInput<T> = Subscribable<T> & { forEach?(next: (value: T) => void): unknown };

/** An observable cannot be slowed down, so what it pushes waits in a buffer. */
export interface ObservableOptions extends CloseOptions {
  /** The most values that wait. The default is 1,000,000. */
  readonly bufferSize?: number | undefined;
  /** What a value does to a full buffer. With `error`, the default, the run fails once it is empty. */
  readonly overflow?: 'error' | 'drop-oldest' | 'drop-newest' | undefined;
}

export function fromObservable(
  flavor: Flavor,
  observable: Subscribable<unknown>,
  options?: ObservableOptions,
): Source {
  const name = 'fromObservable';
  const { bufferSize = 1e6, overflow = 'error' } = checkOptions(name, options, {
    bufferSize: 1,
    overflow: 1,
    onCloseError: 1,
  });
  const policies = ['error', 'drop-oldest', 'drop-newest'];
  if (!has(observable, 'subscribe')) misuse(name, 'an object with subscribe()', observable);
  if (!policies.includes(overflow)) misuse(`${name} overflow`, policies.join(' or '), overflow);
  checkCount(`${name} bufferSize`, bufferSize, 1);

  return (scope) => {
    const buffer = new Queue<unknown>();
    let ending: Halt | undefined = undefined;
    let subscribed = false;

    const end = (halt: Halt): void => {
      ending ??= halt;
      scope.wakeSoon();
    };
    const push = (value: unknown): void => {
      if (ending || scope.closed) return;
      // The consumer waits only at an empty buffer.
      if (!buffer.size) scope.wakeSoon();
      if (buffer.size >= bufferSize) {
        if (overflow === 'error') {
          const message = `more than ${bufferSize} values wait for the consumer: raise bufferSize or set overflow`;
          end(failure(flavor, libraryError<OverflowError>({ kind: 'overflow', message })));
        }
        if (overflow !== 'drop-oldest') return;
        buffer.shift();
      }
      buffer.push(value);
    };

    const next = (): unknown => {
      if (!subscribed) {
        subscribed = true;
        const subscription = observable.subscribe({
          next: push,
          error: (error) => end(thrown(error)),
          complete: () => end(END),
        });
        scope.defer(
          () => (typeof subscription === 'function' ? subscription() : subscription.unsubscribe()),
          options,
        );
      }
      if (buffer.size) return scope.pace.rests(scope.wake) ? WAIT : buffer.shift();
      return raise(ending ?? WAIT);
    };
    return { next };
  };
}
