import type { Halt } from './halt.js';
import { scheduler, type Scheduler } from './scheduler.js';

/** An output that is ready, and may take effect only if the consumer's own work does. */
export interface Staged {
  /** Adds the file that it will replace to `claimed`. Gives the fatal error if that is there already. */
  claim?(claimed: Set<string>): Halt | undefined;
  commit(): Promise<Halt | undefined>;
  discard(): Promise<Halt | undefined>;
}

/** Hears of a file that the run opens for reading. */
export type InputWatcher = (path: string) => void;

/** What all the scopes of one run share. There is one for each run, so it is the run's identity. */
export class RunState {
  /** The run is aborting the signals of its own callbacks at this moment. */
  aborting = false;
  /** The outputs that wait for the consumer's commit, if the consumer has one. */
  staged: Staged[] | undefined;
  /** The outputs that must not replace a file which the run reads. */
  inputWatchers: Set<InputWatcher> | undefined;
  /** The callbacks that closing has not waited for. They are noted only if the consumer sets a list. */
  abandoned: { readonly busy: boolean }[] | undefined;
  /**
   * While the consumer keeps a set here, a step that runs ahead starts work only when it is pulled
   * and has no result. It adds its wake-ups to the set, and the consumer calls those later.
   */
  paused: Set<() => void> | undefined;

  #schedule: Scheduler | undefined;
  readonly #closingScopes: (() => void)[] = [];

  constructor(async: boolean) {
    // Made now, since a scheduler keeps the async context in which it was made.
    if (async) this.#schedule = scheduler();
  }

  /** Runs `job` in a microtask, in the run's own async context. */
  soon(job: () => void): void {
    this.#schedule ??= scheduler();
    this.#schedule(job);
  }

  /** For a closing scope that waits for a callback: settles at the next `notify`. */
  untilNotified(): Promise<void> {
    return new Promise((resolve) => this.#closingScopes.push(resolve));
  }

  notify(): void {
    for (const resume of this.#closingScopes.splice(0)) resume();
  }
}
