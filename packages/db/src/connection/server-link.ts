import { messageOf, noop } from '@seq/core/engine';
import type { Fault } from '../errors.js';
import type { Link } from './link.js';
import { GRACE_MS, PATIENCE_MS, settlesWithin } from './waiting.js';

/**
 * A cancel request has no effect if it arrives before its statement, so it is sent again this
 * often.
 */
const REPEAT_MS = 100;

export interface Emitter {
  on(event: string, listener: (...args: never[]) => void): unknown;
  off(event: string, listener: (...args: never[]) => void): unknown;
}

/** What the links to a server share: noticing a lost connection, and stopping a statement. */
export abstract class ServerLink implements Link {
  abstract readonly connection: object;
  readonly borrowed: boolean;
  /** The first sign that the connection is gone. */
  lost: Error | undefined;
  /** The read or the insert that is at work on the server. */
  running: Promise<unknown> | undefined;
  unstopped: Error | undefined;

  readonly #emitter: Emitter | undefined;
  readonly #pending = new Set<(error: Error) => void>();
  #answered = 0;
  #stopping: Promise<void> | undefined;

  /** `emitter` is the driver's object, if it reports a lost connection as an `error` event. */
  constructor(borrowed: boolean, emitter?: Emitter) {
    this.borrowed = borrowed;
    this.#emitter = emitter;
    emitter?.on('error', this.lose);
  }

  get identity(): object {
    return this.connection;
  }

  abstract run(sql: string): Promise<void>;
  abstract inTransaction(): Promise<boolean>;
  /** Whose fault the driver or the server says an error is. */
  protected abstract classify(error: unknown): Fault | undefined;
  /** Asks the server, on another socket, to stop this connection's statement. */
  protected abstract cancel(signal: AbortSignal): Promise<void>;
  /** Settles when all that was sent before has been answered. */
  abstract ping(): Promise<unknown>;
  protected abstract cut(): void;
  protected abstract giveBack(): void;

  readonly lose = (error: Error): void => {
    this.lost ??= error;
    for (const fail of this.#pending) fail(this.lost);
    this.#pending.clear();
  };

  /**
   * Calls the driver. The promise rejects if the connection is lost, even if the driver never calls
   * back.
   */
  call<T>(start: (done: (error: Error | null | undefined, value: T) => void) => void): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      if (this.lost) throw this.lost;
      const fail = (error: Error): void => {
        if (!this.lost && this.classify(error) === 'connection') this.lose(error);
        reject(this.lost ?? error);
      };
      this.#pending.add(fail);
      start((error, value) => {
        this.#pending.delete(fail);
        this.#answered++;
        if (error) fail(error);
        else resolve(value);
      });
    });
  }

  answered(): number | undefined {
    return this.#pending.size ? undefined : this.#answered;
  }

  faultOf(error: unknown): Fault | undefined {
    return this.lost ? 'connection' : this.classify(error);
  }

  /** Notes a read or an insert as running, so that `interrupt` stops it. */
  track<T>(work: Promise<T>): Promise<T> {
    return (this.running = work.finally(() => (this.running = undefined)));
  }

  async interrupt(callback?: Promise<unknown>): Promise<void> {
    if (!callback || !this.borrowed) return this.#stopOnce(callback ?? this.running);
    // The callback's statements are cancelled until it ends. If it outlasts the grace period, it is
    // waiting for something other than the database, and its connection is closed once that is
    // idle.
    const ends = settlesWithin(callback, GRACE_MS);
    await this.#stopOnce(ends.then((ended) => ended || this.ping().catch(noop)));
    if (!(await ends)) this.destroy();
  }

  /**
   * Waits for clean-up statements. On a borrowed connection they have a time limit. On the caller's
   * connection they have none, since they may be queued behind the caller's queries.
   */
  async tidy(work: Promise<unknown>): Promise<void> {
    await (this.borrowed ? this.#promptly(work) : work);
  }

  destroy(): void {
    this.lose(new Error('the server did not answer in time, so the connection was closed'));
    this.cut();
  }

  release(): void {
    // A dead connection goes on emitting errors, and an error without a listener ends the process.
    if (!this.lost) this.#emitter?.off('error', this.lose);
    if (this.borrowed) this.giveBack();
  }

  async #stopOnce(work: Promise<unknown> | undefined): Promise<void> {
    if (work && !this.lost) {
      this.#stopping ??= this.#stop(work).finally(() => (this.#stopping = undefined));
    }
    await this.#stopping;
  }

  /** Cuts the connection, and fails, if the server takes too long over `work`. */
  async #promptly(work: Promise<unknown>): Promise<void> {
    if (await settlesWithin(work, PATIENCE_MS)) await work;
    else {
      this.destroy();
      throw this.lost as Error;
    }
  }

  async #stop(work: Promise<unknown>): Promise<void> {
    const patience = new AbortController();
    /** Why the last request could not be sent. */
    let unsent: { cause: unknown } | undefined = undefined;
    const insist = async (): Promise<void> => {
      while (!this.lost) {
        unsent = await this.cancel(patience.signal).then(
          () => undefined,
          (cause: unknown) => ({ cause }),
        );
        if (await settlesWithin(work, REPEAT_MS)) return;
        // If the cancel request cannot be sent, a pool's connection is closed at once. On the
        // caller's connection, the statement is given more time to end.
        if (unsent && this.borrowed) throw unsent.cause;
      }
    };
    await this.#promptly(insist()).catch(() => {
      const why = unsent ? messageOf(unsent.cause) : 'the server did not answer in time';
      const message = `the query could not be stopped (${why}), so its connection was closed, and the server may still be running it`;
      this.unstopped = new Error(message, unsent);
      this.destroy();
    });
    patience.abort();
    // A ping follows, so that a cancel request that arrives late hits it, and not the next user's
    // statement.
    await this.tidy(this.ping()).catch(noop);
  }
}
