import { noop, warn } from '@seq/core/engine';
import type { Ledger } from './ledger.js';
import type { Database, Link } from './link.js';
import { STALL_MS, watchStall } from './waiting.js';

/**
 * How long a standstill must last if its likely cause is a slow consumer or a busy pool, and not a
 * deadlock.
 */
const LONG_STALL_MS = 5000;

/**
 * Breaks the deadlock in which reads, imports and transactions ("our users") hold every connection
 * of a pool, while their callbacks wait to query that same pool. This cannot be told from slow
 * consumers with unrelated queries waiting behind them, so nobody may be failed. Instead the pool
 * gets an extra connection until our users are done. Further users of ours are held back meanwhile,
 * since they would take the extra connection too.
 */
export class Overflow {
  /** How many connections the pool has above its own size. */
  extra = 0;

  readonly #ledger: Ledger;
  readonly #database: Database;
  readonly #stopWatch: () => void;
  #growing = false;
  #ended = false;
  #warned = false;
  /** How many of our users held a connection when the pool last grew for other queries. */
  #grewAt = 0;
  /**
   * Whether the pool has grown for a waiting user of ours, which a holder's callback may have
   * started.
   */
  #nested = false;
  /** The length of the pool's queue at the last sample, and how often it has been seen to shrink. */
  #queued = 0;
  #served = 0;

  constructor(ledger: Ledger, database: Database) {
    this.#ledger = ledger;
    this.#database = database;
    this.#stopWatch = watchStall(
      () => this.#sample(),
      () => void this.#grow(),
      () => (this.#full() && this.#queriesWait() ? STALL_MS : LONG_STALL_MS),
    );
  }

  /** Lets held-back users ask the pool, as far as there is room for them. */
  admit(): void {
    if (this.#growing) return;
    const { holders, waiters } = this.#ledger;
    const parked = [...waiters.values()].filter(({ asked }) => !asked);
    const room = this.extra ? this.#size() : Infinity;
    for (let taken = holders.size + waiters.size - parked.length; parked.length; taken++) {
      if (taken < room) parked.shift()?.ask();
      // A user that a holder's callback has started is likely to be the newest waiter.
      else if (taken === room && this.#nested) parked.pop()?.ask();
      else break;
    }
  }

  /**
   * Gives the pool its own size back, and closes its extra connections. `last` is the link of the
   * last user, which is about to be released and so can be one of those that are closed.
   */
  end(last?: Link): void {
    this.#ended = true;
    this.#stopWatch();
    const close = (link: Link): void => {
      link.destroy();
      link.release();
    };
    for (; this.extra; this.extra--) {
      this.#database.resizable?.shrink();
      if (this.extra === 1 && last) last.destroy();
      else this.#database.request(close, noop);
    }
  }

  #size(): number {
    return this.#ledger.sizeOf(this.#database);
  }

  #full(): boolean {
    return this.#ledger.holders.size >= this.#size();
  }

  #queriesWait(): boolean {
    const ours = [...this.#ledger.waiters.values()].filter(({ asked }) => asked).length;
    return (this.#database.resizable?.waiting() ?? 0) > ours;
  }

  /**
   * The sample for `watchStall`. It changes whenever anyone makes progress, and is `undefined` if
   * one more connection would not help.
   */
  #sample(): string | undefined {
    const { holders, waiters } = this.#ledger;
    const { resizable } = this.#database;
    const queued = resizable?.waiting() ?? 0;
    if (queued < this.#queued) this.#served++;
    this.#queued = queued;
    // A pool that cannot grow does not show its queue either, so anyone may be waiting.
    const helps = this.#queriesWait()
      ? holders.size > this.#grewAt
      : (waiters.size || !resizable) && this.#full() && !this.#nested;
    const activity = helps && holders.size ? this.#ledger.activity() : undefined;
    return activity === undefined ? undefined : `${this.#served} ${activity}`;
  }

  async #grow(): Promise<void> {
    if (this.#growing) return;
    const { holders, waiters } = this.#ledger;
    const { resizable } = this.#database;
    const forQueries = this.#queriesWait();
    const holding = holders.size;
    this.#warn();
    if (!resizable) return;
    this.#growing = true;
    for (const waiter of waiters.values()) waiter.park();
    try {
      await resizable.grow();
      this.extra++;
      if (forQueries) this.#grewAt = holding;
      else this.#nested = true;
    } catch {
      // The server has no connection to spare. Everyone waits on, and the next standstill tries again.
    }
    this.#growing = false;
    if (this.#ended) this.end();
    else this.admit();
  }

  #warn(): void {
    if (this.#warned) return;
    this.#warned = true;
    const outcome = this.#database.resizable
      ? 'others wait, so it gets one more connection until they end, if the server allows'
      : 'it cannot be given one more connection';
    warn(
      `the pool (${this.#size()}) stands still under streamRows, insertRows or transaction, and ${outcome}. If their callbacks query this pool, use the connection that they are given, enlarge the pool, or use a second one`,
    );
  }
}
