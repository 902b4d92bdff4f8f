import { noop } from '@seq/core/engine';
import type { PendingQuery, Result } from './api.js';
import type { Batches } from './batches.js';
import type { PostgresJsLink } from './link.js';

/**
 * The driver's cursor, in its callback form. Its iterator would not say when an early exit has
 * closed the portal, and would drop the rows of a batch that fails.
 */
export class DriverCursor {
  readonly #link: PostgresJsLink;
  /** Sends the query. It is `undefined` once the query has been sent. */
  #open: (() => void) | undefined;
  /** Is called at the end of a batch. `done` says whether that batch was the last. */
  #answer: (error: Error | null, done: boolean) => void = noop;
  /** Set while the driver waits between two batches. */
  #paused: { resume(): void; stop(reason: Error): void } | undefined;
  #ended = false;
  /** What has ended the query between two batches. */
  #broken: Error | null = null;

  constructor(link: PostgresJsLink, query: PendingQuery, batches: Batches, batchSize: number) {
    this.#link = link;
    query.cursor(batchSize, (batch) => this.#pause(batch));
    this.#open = () =>
      link.start(batches.gather(query), (error) => {
        this.#ended = true;
        this.#broken = error;
        this.#paused = undefined;
        this.#answer(error, true);
      });
  }

  /** Fetches a batch, and says whether it was the last. */
  next(): Promise<boolean> {
    return this.#link.call((done) => {
      const open = this.#open;
      const paused = this.#paused;
      this.#answer = done;
      this.#open = undefined;
      this.#paused = undefined;
      if (open) open();
      else if (paused) paused.resume();
      else done(this.#broken, true);
    });
  }

  async close(): Promise<void> {
    const paused = this.#paused;
    if (!paused) return;
    // The driver closes the portal when the callback fails, and holds back a `COMMIT` until then.
    const reason = new Error('the read has ended');
    await this.#link.call<boolean>((done) => {
      this.#answer = (error) => done(error === reason ? null : error, true);
      paused.stop(reason);
    });
  }

  /**
   * Makes the driver wait until the next batch is wanted. The last batch, which has a command tag,
   * needs no wait.
   */
  #pause({ command }: Result): Promise<void> | undefined {
    if (command) return undefined;
    return new Promise((resume, stop) => {
      if (this.#ended) return;
      this.#paused = { resume, stop };
      this.#answer(null, false);
    });
  }
}
