import { noop, warn, type Halt, type Scope } from '@seq/core/engine';
import { Busy, databaseFailure } from '../errors.js';
import { conflictOf } from './conflict.js';
import { ledgerOf, type Ledger, type User } from './ledger.js';
import type { Database, Link, Withdraw } from './link.js';
import type { OpenTransaction } from './open-transaction.js';

/** Settles once the callbacks that the run's closing has not waited for have settled. */
async function untilAbandonedSettle({ run }: Scope): Promise<void> {
  while (run.abandoned?.some(({ busy }) => busy)) await run.untilNotified();
}

/** One user's hold on a connection, from the request to the release. */
export class Lease<L extends Link> {
  link: L | undefined;
  /** The transaction on this connection whose body has started the user. */
  readonly within: OpenTransaction | undefined;

  readonly #database: Database<L>;
  readonly #user: User;
  readonly #ledger: Ledger;
  #giveUp: (reason: Error) => void = noop;
  #onRelease = noop;

  constructor(database: Database<L>, user: User) {
    this.#database = database;
    this.#user = user;
    this.#ledger = ledgerOf(database);
    this.within = this.#ledger.currentTransaction;
  }

  /** Takes a single connection, which is granted or denied at once. */
  acquireNow(): L {
    this.check();
    this.#database.request(
      (link) => this.#hold(link),
      (error) => {
        throw error;
      },
    );
    return this.link as L;
  }

  async acquire(): Promise<L> {
    const { capacity, share } = this.#database;
    if (capacity === undefined) return this.acquireNow();
    const held = this.#ledger.importOf(this.#user);
    if (share && held?.[0].lends) return (this.link = share(held[1]));
    this.#warnIfInBody();
    return this.#borrow();
  }

  /** Throws if another user has the single connection. */
  check(): void {
    if (this.#database.capacity !== undefined) return;
    const conflict = conflictOf(this.#user, this.within, this.#ledger, this.#database);
    if (conflict) throw new Busy(conflict);
  }

  /** The fatal error for what the driver threw. */
  failure(error: unknown): Halt {
    return databaseFailure(error, this.link ? this.link.faultOf(error) : 'connection');
  }

  /** Stops waiting for a connection. If the pool grants one later, it is given straight back. */
  withdraw(): void {
    this.#giveUp(new Error('the run has ended'));
  }

  /**
   * Gives the connection back. It returns a failure if the server may still be running a statement.
   */
  release(): Halt | undefined {
    const { link } = this;
    this.#ledger.leave(this.#user);
    if (this.within?.members.delete(this.#user) && this.#user.role === 'insertRows') {
      this.within.stragglers.push(untilAbandonedSettle(this.#user.scope));
    }
    this.#onRelease();
    link?.release();
    return link?.unstopped && databaseFailure(link.unstopped, 'connection');
  }

  #hold(link: L): L {
    this.link = link;
    this.#ledger.hold(this.#user, link, this.#database);
    // The callbacks of an import's input are likely to use the transaction's connection. So the run
    // records those that an abort leaves running, and the transaction waits for them.
    if (this.within && this.#user.role === 'insertRows') this.#user.scope.run.abandoned = [];
    this.within?.members.set(this.#user, new Promise((resolve) => (this.#onRelease = resolve)));
    return link;
  }

  /** Writing through the pool in a transaction's body is seldom meant. Reading from it often is. */
  #warnIfInBody(): void {
    const ledger = this.#ledger;
    const { role } = this.#user;
    if (role === 'streamRows' || ledger.warnedOfPool) return;
    if (![...ledger.holders.keys()].some(({ opens }) => opens?.isCurrent)) return;
    ledger.warnedOfPool = true;
    warn(
      `${role} was given the pool in the body of a transaction, so it commits by itself: to make it a part of the transaction, pass the connection that the body gets`,
    );
  }

  #borrow(): Promise<L> {
    const database = this.#database;
    const ledger = this.#ledger;
    const user = this.#user;
    return new Promise((resolve, reject) => {
      /**
       * The request that waits in the pool's queue. The answer to a withdrawn request is ignored.
       */
      let request: { withdraw?: Withdraw | undefined } | undefined = undefined;
      const park = (): void => {
        request?.withdraw?.();
        request = undefined;
      };
      const giveUp = (reason: Error): void => {
        if (!ledger.waiters.has(user)) return;
        park();
        ledger.leave(user);
        reject(reason);
      };
      const ask = (): void => {
        const mine: typeof request = (request = {});
        const deny = (error: Error): void => (request === mine ? giveUp(error) : undefined);
        const grant = (link: L): void =>
          request === mine ? resolve(this.#hold(link)) : link.release();
        try {
          mine.withdraw = database.request(grant, deny);
        } catch (error) {
          deny(error as Error);
        }
      };
      const waiter = {
        get asked(): boolean {
          return !!request;
        },
        ask,
        park,
        refuse: (): void => giveUp(new Busy(exhausted(ledger.sizeOf(database)))),
      };
      this.#giveUp = giveUp;
      ledger.wait(user, waiter, database);
    });
  }
}

function exhausted(capacity: number): string {
  return `every connection of the pool (${capacity}) is held by a streamRows or insertRows that cannot go on without one more: enlarge the pool, or use a second one`;
}
