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
    return share && held?.[0].lends ? (this.link = share(held[1])) : this.#borrow(capacity);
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

  release(): void {
    this.#ledger.holders.delete(this.#user);
    this.link?.release();
  }

  #hold(link: L): L {
    this.#ledger.holders.set(this.#user, link);
    return (this.link = link);
  }

  #borrow(capacity: number): Promise<L> {
    const [ledger, user] = [this.#ledger, this.#user];
    return new Promise((resolve, reject) => {
      let withdraw: Withdraw | undefined;
      const stopWaiting = (): boolean => {
        stopWatch();
        return ledger.waiters.delete(user);
      };
      const giveUp = (reason: Error): void => {
        if (stopWaiting()) withdraw?.();
        reject(reason);
      };
      const refuse = (): void => giveUp(new Busy(exhausted(capacity)));
      const grant = (link: L): void => {
        if (stopWaiting()) resolve(this.#hold(link));
        else link.release();
      };
      this.#giveUp = giveUp;
      ledger.waiters.add(user);
      const stopWatch = watchStall(() => ledger.suspects(user, capacity), refuse);
      try {
        if (ledger.deadlocked(capacity)) refuse();
        else withdraw = this.#database.request(grant, giveUp);
      } catch (error) {
        giveUp(error as Error);
      }
    });
  }
}

function exhausted(capacity: number): string {
  return `every connection of the pool (${capacity}) is held by a streamRows or insertRows that cannot go on without one more: enlarge the pool, or use a second one`;
}
