import { runOf, type Scope } from '@seq/core/engine';
import type { Database, Link } from './link.js';
import type { OpenTransaction } from './open-transaction.js';
import { Overflow } from './overflow.js';
import { sharedBy } from './shared.js';

/** A read, an import or a transaction that holds a connection, or waits for one. */
export interface User {
  readonly scope: Scope;
  readonly role: 'streamRows' | 'insertRows' | 'transaction';
  /**
   * Set for an import that runs in one transaction, whose connection a read of the same run may
   * share.
   */
  readonly lends?: boolean;
  /** The transaction that it opens, if its role is `transaction`. */
  readonly opens?: OpenTransaction;
  /** A count that grows with the work of a read or an import; `undefined` while it waits for the server. */
  readonly progress?: () => number | undefined;
  /** Ends its work with a fatal error, so that it gives the connection back. */
  readonly stop: (error: unknown) => void;
}

/** A user's wait for one of a pool's connections. */
export interface Waiter {
  /** Whether its request is in the pool's queue. If not, the waiter is parked. */
  readonly asked: boolean;
  ask(): void;
  /** Takes the request back, and goes on waiting. */
  park(): void;
  /** Fails the wait, which would never end. */
  refuse(): void;
}

/** Who uses one pool or connection. It tells which waits would never end. */
export class Ledger {
  readonly holders = new Map<User, Link>();
  readonly waiters = new Map<User, Waiter>();
  /** The open transactions of a single connection, the outermost first. */
  readonly transactions: OpenTransaction[] = [];
  /**
   * Whether the outermost transaction borrowed the connection, so that only its body can reach it.
   */
  borrowed = false;
  /** A body has been warned that it uses this pool in place of its connection. */
  warnedOfPool = false;
  /** Watches a pool for as long as it has users. */
  #overflow: Overflow | undefined;

  /** The innermost transaction on this connection whose body has started the running code. */
  get currentTransaction(): OpenTransaction | undefined {
    const started = this.transactions.filter(({ isCurrent }) => isCurrent);
    return started.at(-1) ?? (this.borrowed ? this.transactions[0] : undefined);
  }

  /** The size that the pool's owner gave it. */
  sizeOf({ capacity = 1 }: Database): number {
    return capacity - (this.#overflow?.extra ?? 0);
  }

  wait(user: User, waiter: Waiter, database: Database): void {
    this.waiters.set(user, waiter);
    if (this.#overflow) this.#overflow.admit();
    else waiter.ask();
    this.#breakDeadlock(database);
  }

  hold(user: User, link: Link, database: Database): void {
    this.waiters.delete(user);
    this.holders.set(user, link);
    if (!Number.isFinite(database.capacity)) return;
    this.#overflow ??= new Overflow(this, database);
    this.#breakDeadlock(database);
  }

  /** Ends a wait or a hold. If the pool is then too large, it closes the user's link. */
  leave(user: User): void {
    const link = this.holders.get(user);
    this.waiters.delete(user);
    this.holders.delete(user);
    if (this.holders.size || this.waiters.size) return this.#overflow?.admit();
    this.#overflow?.end(link);
    this.#overflow = undefined;
  }

  /**
   * The import in the same run as this user, which its rows therefore go to, and that import's
   * link.
   */
  importOf({ scope }: User): [User, Link] | undefined {
    return [...this.holders].find(
      ([other]) => other.role === 'insertRows' && runOf(other.scope) === runOf(scope),
    );
  }

  /** A text that changes as the holders work; `undefined` while the server owes one an answer. */
  activity(): string | undefined {
    const counts = [...this.holders].map(([{ opens, progress }, link]) =>
      opens && link.borrowed ? ledgerOf(link).activity() : (progress?.() ?? link.answered?.()),
    );
    return counts.includes(undefined) ? undefined : counts.join();
  }

  /**
   * If every holder of a full pool needs a waiter to get a connection, nobody can go on. The newest
   * of those waiters is then failed.
   */
  #breakDeadlock(database: Database): void {
    if (this.holders.size < this.sizeOf(database)) return;
    const holders = [...this.holders.keys()];
    const waiters = [...this.waiters];
    if (!holders.every((holder) => waiters.some(([user]) => needs(holder, user)))) return;
    const needed = waiters.filter(([user]) => holders.some((holder) => needs(holder, user)));
    needed.at(-1)?.[1].refuse();
  }
}

/**
 * Whether `holder` is certain not to go on before `waiter` has a connection. An import needs all its
 * input. Two reads that wake the same consumer are pulled in turn, as in `zip` and `flatMap`; under
 * `merge` or `prefetch` each has a consumer of its own, and may end without the other read.
 */
function needs(holder: User, waiter: User): boolean {
  if (runOf(holder.scope) !== runOf(waiter.scope)) return false;
  return holder.role === 'insertRows' || holder.scope.wake === waiter.scope.wake;
}

export function ledgerOf({ identity }: Database | Link): Ledger {
  return (sharedBy(identity).ledger ??= new Ledger());
}
