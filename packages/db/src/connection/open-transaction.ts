import { AsyncLocalStorage } from 'node:async_hooks';
import type { Staged } from '@seq/core/engine';
import type { User } from './ledger.js';

/** A call of `transaction` that has not ended, as the other users of its connection see it. */
export class OpenTransaction {
  /** The files of rejects that wait for its commit. */
  readonly staged: Staged[] = [];
  /**
   * The reads, imports and nested transactions that its body has started on the connection. Each
   * has a promise that resolves when it releases the connection.
   */
  readonly members = new Map<User, Promise<void>>();
  /**
   * A promise for each import that has ended. It resolves once the callbacks that an abort left
   * running have settled.
   */
  readonly stragglers: Promise<void>[] = [];
  readonly dryRun: boolean;
  /** The database has begun it. */
  begun = false;
  /** The body has been called, and has not settled. */
  bodyRuns = false;
  /** The body has returned or was aborted, and may start nothing more. */
  ending = false;

  /**
   * On a single connection, the body gets the same object as the rest of the program. Only the
   * async context can then tell a call by the body from an unrelated call, which must not be
   * committed or rolled back with the body.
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

  /**
   * Turns the async context off, since Node tracks every promise of the process while one is in
   * use.
   */
  dispose(): void {
    this.#context.disable();
  }
}
