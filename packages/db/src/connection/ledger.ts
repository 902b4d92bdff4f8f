import type { Database, Link } from './link.js';
import { Overflow } from './overflow.js';
import { sharedMap } from './shared.js';

/** A read or an import that holds a connection, or waits for one. */
export interface User {
  /** The same for every source in one run. */
  readonly run: object;
  readonly role: 'read' | 'write';
  /** An import in one transaction, which a read of the same run can join. */
  readonly lends?: boolean;
  /** A count that grows with its work; `undefined` while it waits for the server. */
  readonly progress: () => number | undefined;
}

/** A user's wait for one of a pool's connections. */
export interface Waiter {
  /** Whether its request is with the pool. */
  readonly asked: boolean;
  ask(): void;
  /** Takes the request back, and goes on waiting. */
  park(): void;
}

const COPY = 'use a second connection for one of the two, or read with paginateByKey';

/** Who uses one pool or connection. It tells which waits would never end. */
export class Ledger {
  readonly holders = new Map<User, Link>();
  readonly waiters = new Map<User, Waiter>();
  /** Watches a pool for as long as it has users. */
  #overflow: Overflow | undefined;

  /** The size that the pool's owner gave it. */
  sizeOf({ capacity = 1 }: Database): number {
    return capacity - (this.#overflow?.extra ?? 0);
  }

  wait(user: User, waiter: Waiter): void {
    this.waiters.set(user, waiter);
    if (this.#overflow?.extra) this.#overflow.admit();
    else waiter.ask();
  }

  hold(user: User, link: Link, database: Database): void {
    this.waiters.delete(user);
    this.holders.set(user, link);
    if (database.resizable) this.#overflow ??= new Overflow(this, database, database.resizable);
  }

  /** Ends a wait or a hold. Says whether the pool is left with more connections than its size. */
  leave(user: User): boolean {
    const overflow = this.#overflow;
    this.waiters.delete(user);
    this.holders.delete(user);
    if (!overflow) return false;
    if (this.holders.size || this.waiters.size) {
      if (overflow.extra) overflow.admit();
      return false;
    }
    this.#overflow = undefined;
    overflow.end();
    return overflow.extra > 0;
  }

  /** The import that this user's rows go to, and its link. */
  importOf({ run }: User): [User, Link] | undefined {
    return [...this.holders].find(([other]) => other.role === 'write' && other.run === run);
  }

  /** Why `user` cannot use a single connection now. */
  conflict(user: User, besideRead: Database['besideRead']): string | undefined {
    const others = [...this.holders.keys()].filter((other) => other !== user);
    const reading = others.some(({ role }) => role === 'read');
    if (user.role === 'write' && others.some(({ role }) => role === 'write')) {
      return 'another insertRows is using this connection: await it first or, with PostgreSQL or MySQL, use a pool';
    }
    if (besideRead === 'anything') return undefined;
    if (user.role === 'write' ? reading : this.importOf(user)) {
      return `insertRows cannot write on the connection that streamRows reads from: ${COPY}`;
    }
    return reading && besideRead === 'nothing'
      ? `another streamRows is reading from this connection: ${COPY}`
      : undefined;
  }

  /** Whether every connection of the pool is held by a run that waits for one more. */
  deadlocked(capacity: number): boolean {
    return this.holders.size >= capacity && [...this.holders.keys()].every((h) => this.#waits(h));
  }

  /**
   * A callback or a generator hides that a read is the input of an import. So if the pool is full of users
   * that may be waiting for `user`, this gives their progress, to see whether it stands still.
   */
  suspects(user: User, capacity: number): string | undefined {
    if (this.holders.size < capacity) return undefined;
    const counts = [...this.holders.keys()].map((holder) =>
      holder.role !== user.role || this.#waits(holder) ? holder.progress() : undefined,
    );
    return counts.includes(undefined) ? undefined : counts.join();
  }

  #waits({ run }: User): boolean {
    return [...this.waiters.keys()].some((waiter) => waiter.run === run);
  }
}

const ledgers = sharedMap<Ledger>('ledgers');

export function ledgerOf({ identity }: Database): Ledger {
  const ledger = ledgers.get(identity) ?? new Ledger();
  ledgers.set(identity, ledger);
  return ledger;
}
