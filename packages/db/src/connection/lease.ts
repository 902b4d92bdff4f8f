import { noop, type Halt } from '@seq/core/engine';
import { Busy, databaseFailure } from '../errors.js';
import { ledgerOf, type Ledger, type User } from './ledger.js';
import type { Database, Link, Withdraw } from './link.js';
import { watchStall } from './waiting.js';

/** One user's hold on a connection, from the request to the release. */
export class Lease<L extends Link> {
  link: L | undefined;

  readonly #database: Database<L>;
  readonly #user: User;
  readonly #ledger: Ledger;
  #giveUp: (reason: Error) => void = noop;

  constructor(database: Database<L>, user: User) {
    this.#database = database;
    this.#user = user;
    this.#ledger = ledgerOf(database);
  }

  /** Takes a connection that needs no waiting for. */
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
    return this.#borrow(this.#ledger.sizeOf(this.#database));
  }

  /** Throws if another user has the single connection. */
  check(): void {
    const { capacity, besideRead } = this.#database;
    const conflict = capacity === undefined && this.#ledger.conflict(this.#user, besideRead);
    if (conflict) throw new Busy(conflict);
  }

  /** The fatal error for what the driver threw. */
  failure(error: unknown): Halt {
    return databaseFailure(error, this.link ? this.link.faultOf(error) : 'connection');
  }

  /** Stops waiting for a connection. One that comes later goes straight back. */
  withdraw(): void {
    this.#giveUp(new Error('the run has ended'));
  }

  /** Gives the connection back. The halt says that the server may still be running its statement. */
  release(): Halt | undefined {
    const { link } = this;
    const surplus = this.#ledger.leave(this.#user);
    if (surplus && link?.borrowed) link.destroy();
    link?.release();
    return link?.unstopped && databaseFailure(link.unstopped, 'connection');
  }

  #hold(link: L): L {
    this.#ledger.hold(this.#user, link, this.#database);
    return (this.link = link);
  }

  #borrow(capacity: number): Promise<L> {
    const [database, ledger, user] = [this.#database, this.#ledger, this.#user];
    return new Promise((resolve, reject) => {
      /** The request that is with the pool. The answer to an earlier one is not wanted. */
      let request: { withdraw?: Withdraw | undefined } | undefined;
      const park = (): void => {
        request?.withdraw?.();
        request = undefined;
      };
      const giveUp = (reason: Error): void => {
        if (!ledger.waiters.has(user)) return;
        park();
        stopWatch();
        ledger.leave(user);
        reject(reason);
      };
      const refuse = (): void => giveUp(new Busy(exhausted(capacity)));
      const ask = (): void => {
        const mine: typeof request = (request = {});
        const deny = (error: Error): void => (request === mine ? giveUp(error) : undefined);
        const grant = (link: L): void => {
          if (request === mine) {
            stopWatch();
            resolve(this.#hold(link));
          } else link.release();
        };
        try {
          mine.withdraw = database.request(grant, deny);
        } catch (error) {
          deny(error as Error);
        }
      };
      this.#giveUp = giveUp;
      const stopWatch = watchStall(() => ledger.suspects(user, capacity), refuse);
      ledger.wait(user, {
        get asked() {
          return !!request;
        },
        ask,
        park,
      });
      if (ledger.waiters.has(user) && ledger.deadlocked(capacity)) refuse();
    });
  }
}

function exhausted(capacity: number): string {
  return `every connection of the pool (${capacity}) is held by a streamRows or insertRows that cannot go on without one more: enlarge the pool, or use a second one`;
}
