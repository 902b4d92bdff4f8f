import { messageOf, noop } from '@seq/core/engine';
import { ledgerOf } from '../connection/ledger.js';
import type { Link } from '../connection/link.js';
import { sharedBy } from '../connection/shared.js';
import { inTurn, settlesWithin } from '../connection/waiting.js';
import { Busy, causedBy } from '../errors.js';
import type { Begin } from '../stores/table/backend.js';

/** After this long without an answer, cutting the connection has the server roll back. */
const ROLLBACK_MS = 30_000;

const STILL_OPEN = 'a rollback has failed, and its transaction is still open: run ROLLBACK';
const SPOILT = 'the transaction was rolled back, as a statement in it had failed';
const ENDED =
  'the transaction has ended before its commit: the database rolled it back for an error that was ignored, or a statement such as COMMIT or a CREATE TABLE of MySQL ended it. Some of its statements may have been committed';

/** The codes of PostgreSQL and MySQL for a savepoint that has gone. SQLite has only a message. */
const GONE_CODES = ['3B001', '25P01', 'ER_SP_DOES_NOT_EXIST'];
const IN_FAILED_TRANSACTION = '25P02';

function isGone(error: unknown): boolean {
  const { code = '' } = causedBy(error);
  return GONE_CODES.includes(code) || messageOf(error).startsWith('no such savepoint');
}

/** The beginning and the end of a transaction, or of a savepoint inside an open transaction. */
export class Bounds {
  readonly #link: Link;
  readonly #begin: Begin;
  readonly #savepoint: string;
  #state: 'none' | 'own' | 'nested' = 'none';

  /** `name` must differ from that of every enclosing savepoint, which MySQL would replace. */
  constructor(link: Link, begin: Begin, name: string) {
    this.#link = link;
    this.#begin = begin;
    this.#savepoint = `SAVEPOINT ${name}`;
  }

  /** The caller must have its turn on the connection. */
  async begin(): Promise<void> {
    const link = this.#link;
    const shared = sharedBy(link.identity);
    const nested = !link.borrowed && (await link.inTransaction());
    // Taken for the caller's, that transaction would never commit.
    if (nested && shared.leftOpen) throw new Busy(STILL_OPEN);
    // In a body whose transaction has ended, this one would commit by itself.
    if (!nested && ledgerOf(link).transactions.some(({ begun }) => begun)) throw new Error(ENDED);
    shared.leftOpen = false;
    await link.run(nested ? this.#savepoint : this.#begin.begin);
    this.#state = nested ? 'nested' : 'own';
    if (!nested && link.rollsBackUnasked) await link.run(this.#savepoint);
  }

  /** The caller must have its turn on the connection. */
  async commit(): Promise<void> {
    await this.#explained(async () => {
      await this.#checkOpen(`RELEASE ${this.#savepoint}`);
      if (this.#state === 'own') await this.#link.run('COMMIT');
    });
    await this.#ended();
  }

  /** Fails wherever the outermost commit would, and else rolls back. */
  async rehearse(): Promise<void> {
    const link = this.#link;
    const undo = `ROLLBACK TO ${this.#savepoint}`;
    await inTurn(link.identity, () =>
      this.#explained(async () => {
        await link.checkDeferred?.(undo);
        await this.#checkOpen(undo);
      }),
    );
    await this.rollback();
  }

  /** Undoes all that has not been committed. */
  async rollback(): Promise<void> {
    const link = this.#link;
    const undone = inTurn(link.identity, async () => {
      if (this.#state === 'none') return;
      link.beforeRollback?.();
      // Some errors, such as a deadlock in MySQL, have ended the transaction already.
      if (!(await link.inTransaction())) return;
      await (this.#state === 'own' ? this.#rollBackOwn() : this.#rollBackNested());
    });
    if (!(await settlesWithin(undone, ROLLBACK_MS))) link.destroy();
    try {
      await undone;
    } catch (error) {
      // The server rolls back for a connection that is gone.
      if (link.faultOf(error) === 'connection') return;
      if (link.borrowed) link.destroy();
      else if (this.#state === 'own' && link.faultOf(error) === 'busy') {
        sharedBy(link.identity).leftOpen = true;
        throw new Busy(`${STILL_OPEN} (${messageOf(error)})`, { cause: error });
      }
      throw error;
    }
  }

  /**
   * Throws unless the transaction is the one that `begin` began or found. If there is a savepoint,
   * `statement` names it, and so fails if it has gone. PostgreSQL's own transaction is given none,
   * since `SET TRANSACTION` is refused after a savepoint.
   */
  async #checkOpen(statement: string): Promise<void> {
    const link = this.#link;
    if (this.#state === 'nested' || link.rollsBackUnasked) await link.run(statement);
    else if (!(await link.inTransaction())) throw new Error(ENDED);
  }

  /** Names the cause of a failure that the database reports in terms of our own statements. */
  async #explained(action: () => Promise<void>): Promise<void> {
    try {
      await action();
    } catch (cause) {
      if (isGone(cause)) throw new Error(ENDED, { cause });
      throw causedBy(cause).code === IN_FAILED_TRANSACTION ? new Error(SPOILT, { cause }) : cause;
    }
  }

  async #rollBackNested(): Promise<void> {
    try {
      await this.#link.run(`ROLLBACK TO ${this.#savepoint}`);
      await this.#link.run(`RELEASE ${this.#savepoint}`);
    } catch (error) {
      if (!isGone(error)) throw error;
    }
    await this.#ended();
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
