import { messageOf, type Awaitable } from '@seq/core/engine';
import type { Link } from '../connection/link.js';
import { inTurn, settlesWithin } from '../connection/waiting.js';
import { Busy } from '../errors.js';

/** After this long without an answer, cutting the connection has the server roll back. */
const ROLLBACK_MS = 30_000;

/** The connections on which an import had to leave its own transaction open. */
const abandoned = new WeakSet<object>();
const STILL_OPEN = 'an import could not roll back, and its transaction is still open: run ROLLBACK';

/** A statement failed. If it was `undone`, the transaction can go on. */
export interface Refusal {
  readonly error: unknown;
  readonly undone: boolean;
}

/** The transaction of an import, or its savepoint inside the caller's. */
export class Transaction {
  readonly #link: Link;
  readonly #begin: string;
  #state: 'none' | 'own' | 'nested' = 'none';
  #stopped = false;

  constructor(link: Link, begin: string) {
    this.#link = link;
    this.#begin = begin;
  }

  begin(): Promise<void> {
    return this.step(async () => {
      const nested = !this.#link.borrowed && (await this.#link.inTransaction());
      // Taken for the caller's, that transaction would never commit.
      if (nested && abandoned.has(this.#link.connection)) throw new Busy(STILL_OPEN);
      abandoned.delete(this.#link.connection);
      await this.#link.run(nested ? 'SAVEPOINT seq_import' : this.#begin);
      this.#state = nested ? 'nested' : 'own';
    });
  }

  /** Runs a statement under a savepoint, and undoes it if it fails. */
  attempt(statement: () => Awaitable<number>): Promise<number | Refusal> {
    const link = this.#link;
    return this.step(async () => {
      await link.run('SAVEPOINT seq_batch');
      let outcome: number | Refusal;
      try {
        this.#checkGoing();
        outcome = await statement();
      } catch (error) {
        // A request to stop the statement may be on its way, and must not hit the next one.
        await link.interrupt();
        try {
          await link.run('ROLLBACK TO SAVEPOINT seq_batch');
        } catch {
          return { error, undone: false };
        }
        outcome = { error, undone: true };
      }
      await link.run('RELEASE SAVEPOINT seq_batch');
      return outcome;
    });
  }

  /** The `last` commit is the one after the work has been stopped. */
  commit(last = false): Promise<void> {
    return inTurn(this.#link.connection, async () => {
      if (!last) this.#checkGoing();
      await this.#link.run(this.#state === 'own' ? 'COMMIT' : 'RELEASE SAVEPOINT seq_import');
      this.#state = 'none';
    });
  }

  /** Uses the connection, unless the transaction has been stopped. */
  step<T>(action: () => Awaitable<T>): Promise<T> {
    return inTurn(this.#link.connection, () => {
      this.#checkGoing();
      return action();
    });
  }

  /** From now on, nothing but the last commit or the rollback reaches the database. */
  stop(): void {
    this.#stopped = true;
  }

  /** Undoes all that has not been committed. */
  async rollback(): Promise<void> {
    const link = this.#link;
    const undone = inTurn(link.connection, async () => {
      if (this.#state === 'none') return;
      link.beforeRollback?.();
      // Some errors, such as a deadlock in MySQL, have ended the transaction already.
      if (!(await link.inTransaction())) return;
      if (this.#state === 'own') return link.run('ROLLBACK');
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
        abandoned.add(link.connection);
        throw new Busy(`${STILL_OPEN} (${messageOf(error)})`, { cause: error });
      }
      throw error;
    }
  }

  #checkGoing(): void {
    if (this.#stopped) throw new Error('the import has ended');
  }
}
