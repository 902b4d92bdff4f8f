import type { Awaitable } from '@seq/core/engine';
import type { Link } from '../../connection/link.js';
import { inTurn } from '../../connection/waiting.js';
import type { RolledBack } from '../../import/advance.js';
import { Bounds, type Begin } from '../../transaction/bounds.js';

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
export class ImportTransaction {
  readonly #link: Link;
  readonly #bounds: Bounds;
  #stopped = false;

  constructor(link: Link, begin: Begin) {
    this.#link = link;
    this.#bounds = new Bounds(link, begin, 'seq_import');
  }

  begin(): Promise<void> {
    return this.step(() => this.#bounds.begin());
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

  /**
   * Like `attempt`, for a statement that sends `SAVEPOINT` and `RELEASE` itself to save round
   * trips.
   */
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

  /**
   * Commits a batch or, with `last`, the whole import. Only the last commit is allowed after
   * `stop`.
   */
  commit(last = false): Promise<void> {
    return inTurn(this.#link.identity, () => {
      if (!last) this.checkGoing();
      return this.#bounds.commit();
    });
  }

  /** Ends a dry run: throws what the commit would throw, and otherwise rolls back. */
  rehearse(): Promise<void> {
    return this.#bounds.rehearse();
  }

  /**
   * Runs `action` with no other statement of ours in between. Throws if the transaction has been
   * stopped.
   */
  step<T>(action: () => Awaitable<T>): Promise<T> {
    return inTurn(this.#link.identity, () => {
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
  rollback(): Promise<void> {
    return this.#bounds.rollback();
  }
}
