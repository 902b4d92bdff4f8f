import type { Cursor, Source } from './cursor.js';
import { isFailure, isWait, thrown, type Halt } from './halt.js';
import { after, type Awaitable } from './promises.js';
import { Scope } from './scope.js';

/** One run of a source, from its first pull to its close. It is async if it has a `wake`. */
export class Run<T> {
  readonly scope: Scope;
  readonly #source: Source<T>;
  #cursor: Cursor<T> | undefined;

  constructor(source: Source<T>, wake?: () => void) {
    this.#source = source;
    this.scope = new Scope({ wake });
  }

  /** Pulls once. An exception comes back as a halt. */
  poll(): T | Halt {
    try {
      this.#cursor ??= this.#source(this.scope);
      return this.scope.heed(this.#cursor.next());
    } catch (error) {
      return thrown(error);
    }
  }

  /** Closes everything. Gives `outcome`, or the failure to close that spoils it. */
  finish<O>(outcome: O): Awaitable<O | Halt> {
    return after(this.scope.close(isFailure(outcome)), (failure) => failure?.halt ?? outcome);
  }
}

/** The first thing that a sync source gives, after it has been closed. */
export function runSync<T>(source: Source<T>): T | Halt {
  const run = new Run(source);
  return run.finish(run.poll()) as T | Halt;
}

/** The first thing other than a wait that a source gives, after it has been closed. */
export function runAsync<T>(source: Source<T>): Promise<T | Halt> {
  return new Promise((resolve) => {
    const run: Run<T> = new Run(source, () => {
      if (run.scope.closed) return;
      const outcome = run.poll();
      if (!isWait(outcome)) resolve(run.finish(outcome));
    });
    run.scope.wake();
  });
}
