import { raise, thrown, WAIT, type Halt } from './halt.js';
import { isThenable, type Awaitable } from './promises.js';
import type { Scope, Work } from './scope.js';

/** Turns one promise at a time into something that a cursor can poll. */
export class Task<T = unknown> implements Work {
  /** Started and not yet taken. */
  active = false;
  /** Started and not yet settled. */
  busy = false;
  /** The value, or the rejection as a halt. */
  outcome: T | Halt = WAIT;
  /** Closing aborts the signal although no promise is pending. */
  lent = false;
  /** Its promise is meant to be pending for as long as the source runs, so nobody waits for it before closing. */
  lasting = false;
  /** Settles once the last promise has. */
  settled: Promise<void> | undefined;
  /** Called if the promise settles after closing has begun. */
  onLate: (() => void) | undefined;

  readonly #resolve: (outcome: T | Halt) => void;
  readonly #reject = (error: unknown): void => this.#resolve(thrown(error));
  #controller: AbortController | undefined;

  /** If `tracked`, closing the scope aborts the task's signal and waits for it to settle. */
  constructor(scope: Scope, tracked = false, onSettled: () => void = scope.wake) {
    if (tracked) scope.track(this);
    this.#resolve = (outcome) => {
      this.busy = false;
      this.outcome = outcome;
      if (scope.closed) {
        this.onLate?.();
        scope.notify();
      } else onSettled();
    };
  }

  /** The signal for the next callback. A `fresh` signal is not shared with earlier callbacks. */
  signal(fresh = false): AbortSignal {
    if (!this.#controller || fresh) this.#controller = new AbortController();
    return this.#controller.signal;
  }

  /** Begins to wait, and returns `WAIT`. */
  start(promise: PromiseLike<T | Halt>): Halt {
    this.active = this.busy = true;
    this.settled = Promise.resolve(promise).then(this.#resolve, this.#reject);
    return WAIT;
  }

  /** `WAIT` until the promise settles; then its value, or its rejection thrown. */
  take(): T | Halt {
    if (this.busy) return WAIT;
    this.active = false;
    return raise(this.outcome);
  }

  /** What `action` gives, or `WAIT` until that has settled. It is not called again meanwhile. */
  poll(action: () => Awaitable<T | Halt>): T | Halt {
    if (this.active) return this.take();
    const answer = action();
    return isThenable(answer) ? this.start(answer) : answer;
  }

  abort(): AbortSignal | undefined {
    const controller = this.busy || this.lent ? this.#controller : undefined;
    controller?.abort();
    return controller?.signal;
  }
}
