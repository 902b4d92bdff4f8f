import { messageOf, noop } from '@seq/core/engine';
import { ledgerOf } from '../connection/ledger.js';
import type { Link } from '../connection/link.js';
import { sharedBy } from '../connection/shared.js';
import { inTurn, settlesWithin } from '../connection/waiting.js';
import { Busy, causedBy, IN_FAILED_TRANSACTION } from '../errors.js';

/** The statement that begins a transaction, and the one that must follow its end, if any. */
export interface Begin {
  readonly begin: string;
  readonly after?: string;
}

/** After this long without an answer, cutting the connection has the server roll back. */
const ROLLBACK_MS = 30_000;

const STILL_OPEN = 'a rollback has failed, and its transaction is still open: run ROLLBACK';
const SPOILT = 'the transaction was rolled back, as a statement in it had failed';
const ENDED =
  'the transaction has ended before its commit: the database rolled it back for an error that was ignored, or a statement such as COMMIT or a CREATE TABLE of MySQL ended it. Some of its statements may have been committed';

/** The codes of PostgreSQL and MySQL for a savepoint that has gone. SQLite has only a message. */
const GONE_CODES = ['3B001', '25P01', 'ER_SP_DOES_NOT_EXIST'];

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
    // The open transaction is ours, left by a failed rollback. If it were taken for the caller's,
    // nobody would ever commit it.
    if (nested && shared.leftOpen) throw new Busy(STILL_OPEN);
    // The enclosing `transaction` has ended early, so a new transaction here would commit apart
    // from it.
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

  /** Ends a dry run: throws what the outermost commit would throw, and otherwise rolls back. */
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
   * Throws if the transaction that `begin` began or found has ended since. Where `begin` set a
   * savepoint, it runs `statement`, which names that savepoint and so fails if it has gone. A
   * transaction that we began on PostgreSQL has no savepoint, since `SET TRANSACTION` is refused
   * after one.
   */
  async #checkOpen(statement: string): Promise<void> {
    const link = this.#link;
    if (this.#state === 'nested' || link.rollsBackUnasked) await link.run(statement);
    else if (!(await link.inTransaction())) throw new Error(ENDED);
  }

  /**
   * Runs `action`, and replaces an error about our own statements, such as a missing savepoint, by
   * one that names the real cause.
   */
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
      // If the error is not the driver's, the rollback did run, and the link reports rows that it
      // could not undo, as in a MyISAM table.
      if (!this.#link.faultOf(error)) await this.#ended();
      throw error;
    }
    await this.#ended();
  }

  async #ended(): Promise<void> {
    const { after } = this.#begin;
    const own = this.#state === 'own';
    this.#state = 'none';
    // `after` fails only if the connection is lost, which does not change the transaction's
    // outcome.
    if (own && after) await Promise.resolve(this.#link.run(after)).catch(noop);
  }
}
