import { AsyncLocalStorage } from 'node:async_hooks';
import type { Staged } from '@seq/core/engine';
import type { User } from './ledger.js';

/** A call of `transaction` that has not ended, as the other users of its connection see it. */
export class OpenTransaction {
  /** The files of rejects that wait for its commit. */
  readonly staged: Staged[] = [];
  /** What its body has started on the connection, each with the promise of its release. */
  readonly members = new Map<User, Promise<void>>();
  /** For each import that has ended, the end of the callbacks that an abort has left running. */
  readonly stragglers: Promise<void>[] = [];
  readonly dryRun: boolean;
  /** The database has begun it. */
  begun = false;
  /** The body has been called, and has not settled. */
  bodyRuns = false;
  /** The body has returned or was aborted, and may start nothing more. */
  ending = false;

  /**
   * On a single connection the body gets the very object that the rest of the program has. Only the
   * async context then tells a nested call from an unrelated one that would share the body's fate.
   */
  readonly #context = new AsyncLocalStorage<true>();

  constructor(dryRun: boolean) {
    this.dryRun = dryRun;
  }

  /** Whether the code that is running was started by the body. */
  get isCurrent(): boolean {
    return !!this.#context.getStore();
  }

  async runBody(body: () => unknown): Promise<unknown> {
    this.begun = this.bodyRuns = true;
    try {
      return await this.#context.run(true, body);
    } finally {
      this.bodyRuns = false;
    }
  }

  /** Node tracks every promise of the process for as long as an async context is in use. */
  dispose(): void {
    this.#context.disable();
  }
}
