import { messageOf, noop, type Awaitable } from '@seq/core/engine';
import type { Link } from '../../connection/link.js';
import { sharedMap } from '../../connection/shared.js';
import { inTurn, settlesWithin } from '../../connection/waiting.js';
import { Busy } from '../../errors.js';
import type { RolledBack } from '../../import/progress.js';
import type { Begin } from './backend.js';

/** After this long without an answer, cutting the connection has the server roll back. */
const ROLLBACK_MS = 30_000;

/** The connections on which an import had to leave its own transaction open. */
const abandoned = sharedMap<true>('abandoned');
const STILL_OPEN = 'an import could not roll back, and its transaction is still open: run ROLLBACK';

/** The statements that enclose one attempt. */
export const SAVEPOINT = 'SAVEPOINT seq_batch';
export const RELEASE = `RELEASE ${SAVEPOINT}`;

/** The drivers throw a `TypeError` or a `RangeError` at a value that they cannot send. */
export function isAboutData(link: Link, error: unknown): boolean {
  const fault = link.faultOf(error);
  const { name } = Object(error) as Partial<Error>;
  return fault ? fault === 'data' : name === 'TypeError' || name === 'RangeError';
}

/** The transaction of an import, or its savepoint inside the caller's. */
export class Transaction {
  readonly #link: Link;
  readonly #begin: Begin;
  #state: 'none' | 'own' | 'nested' = 'none';
  #stopped = false;

  constructor(link: Link, begin: Begin) {
    this.#link = link;
    this.#begin = begin;
  }

  begin(): Promise<void> {
    return this.step(async () => {
      const nested = !this.#link.borrowed && (await this.#link.inTransaction());
      // Taken for the caller's, that transaction would never commit.
      if (nested && abandoned.has(this.#link.connection)) throw new Busy(STILL_OPEN);
      abandoned.delete(this.#link.connection);
      await this.#link.run(nested ? 'SAVEPOINT seq_import' : this.#begin.begin);
      this.#state = nested ? 'nested' : 'own';
    });
  }

  /**
   * Within a step, runs a statement under a savepoint. If it fails with an error that is `expected`,
   * it is undone and the transaction goes on. Any other error is thrown.
   */
  async attempt<T>(
    statement: () => Awaitable<T>,
    expected: (error: unknown) => boolean,
  ): Promise<T | RolledBack> {
    this.checkGoing();
    await this.#link.run(SAVEPOINT);
    return this.enclosed(statement, expected, RELEASE);
  }

  /** The same for a statement that sends `SAVEPOINT` and `RELEASE` itself, to save round trips. */
  async enclosed<T>(
    statement: () => Awaitable<T>,
    expected: (error: unknown) => boolean,
    release?: string,
  ): Promise<T | RolledBack> {
    const link = this.#link;
    let outcome: T;
    try {
      this.checkGoing();
      outcome = await statement();
    } catch (error) {
      // A request to stop the statement may be on its way, and must not hit the next one.
      await link.interrupt();
      try {
        await link.run(`ROLLBACK TO ${SAVEPOINT}`);
      } catch {
        throw error;
      }
      await link.run(RELEASE);
      if (!expected(error)) throw error;
      return { error };
    }
    if (release) await link.run(release);
    return outcome;
  }

  /** The `last` commit is the one after the work has been stopped. */
  commit(last = false): Promise<void> {
    return inTurn(this.#link.connection, async () => {
      if (!last) this.checkGoing();
      await this.#link.run(this.#state === 'own' ? 'COMMIT' : 'RELEASE SAVEPOINT seq_import');
      await this.#ended();
    });
  }

  /** Has the connection to itself for `action`, unless the transaction has been stopped. */
  step<T>(action: () => Awaitable<T>): Promise<T> {
    return inTurn(this.#link.connection, () => {
      this.checkGoing();
      return action();
    });
  }

  /** From now on, nothing but the last commit or the rollback reaches the database. */
  stop(): void {
    this.#stopped = true;
  }

  /** Throws once the transaction has been stopped. A step calls it before each further statement. */
  checkGoing(): void {
    if (this.#stopped) throw new Error('the import has ended');
  }

  /** Undoes all that has not been committed. */
  async rollback(): Promise<void> {
    const link = this.#link;
    const undone = inTurn(link.connection, async () => {
      if (this.#state === 'none') return;
      link.beforeRollback?.();
      // Some errors, such as a deadlock in MySQL, have ended the transaction already.
      if (!(await link.inTransaction())) return;
      if (this.#state === 'own') return this.#rollBackOwn();
      await link.run('ROLLBACK TO SAVEPOINT seq_import');
      await link.run('RELEASE SAVEPOINT seq_import');
    });
    if (!(await settlesWithin(undone, ROLLBACK_MS))) link.destroy();
    try {
      await undone;
    } catch (error) {
      // The server rolls back for a connection that is gone.
      if (link.faultOf(error) === 'connection') return;
      if (link.borrowed) link.destroy();
      else if (this.#state === 'own' && link.faultOf(error) === 'busy') {
        abandoned.set(link.connection, true);
        throw new Busy(`${STILL_OPEN} (${messageOf(error)})`, { cause: error });
      }
      throw error;
    }
  }

  async #rollBackOwn(): Promise<void> {
    try {
      await this.#link.run('ROLLBACK');
    } catch (error) {
      // An error that is not the driver's only tells what the rollback has left.
      if (!this.#link.faultOf(error)) await this.#ended();
      throw error;
    }
    await this.#ended();
  }

  async #ended(): Promise<void> {
    const { after } = this.#begin;
    const own = this.#state === 'own';
    this.#state = 'none';
    // It fails only with its connection, and the outcome stands all the same.
    if (own && after) await Promise.resolve(this.#link.run(after)).catch(noop);
  }
}
