import { warn } from '@seq/core/engine';
import type { Ledger } from './ledger.js';
import type { Database, Resizable } from './link.js';
import { STALL_MS, watchStall } from './waiting.js';

/** The wait where a deadlock is less likely than a slow consumer or a busy pool. */
const LONG_STALL_MS = 5000;

/**
 * Frees a pool that is full of reads and imports whose callbacks wait for that same pool. From
 * outside they look like slow consumers with strangers queueing behind them, so failing either side
 * would hit the innocent. Instead the pool gets one more connection until its users are done, and
 * further reads and imports are held back, as they would take that one too.
 */
export class Overflow {
  /** How many connections the pool has above its own size. */
  extra = 0;

  readonly #ledger: Ledger;
  readonly #database: Database;
  readonly #pool: Resizable;
  readonly #stopWatch: () => void;
  /** How many users held a connection when the pool last grew for other queries. */
  #grewAt = 0;
  /** One of the extra connections is for a read or an import that a callback has started. */
  #nested = false;
  #waiting = 0;
  #served = 0;

  constructor(ledger: Ledger, database: Database, pool: Resizable) {
    this.#ledger = ledger;
    this.#database = database;
    this.#pool = pool;
    this.#stopWatch = watchStall(
      () => this.#sample(),
      () => this.#grow(),
      () => (this.#full() && this.#othersWait() ? STALL_MS : LONG_STALL_MS),
    );
  }

  /** Lets held-back users ask the pool, as far as there is room for them. */
  admit(): void {
    const { holders, waiters } = this.#ledger;
    const parked = [...waiters.values()].filter(({ asked }) => !asked);
    const size = this.#size();
    for (let taken = holders.size + waiters.size - parked.length; parked.length; taken++) {
      if (taken < size) parked.shift()?.ask();
      // What a callback has started is the last to have come.
      else if (taken === size && this.#nested) parked.pop()?.ask();
      else break;
    }
  }

  /** Gives the pool its own size back. */
  end(): void {
    this.#stopWatch();
    if (this.extra) this.#pool.resize?.(-this.extra);
  }

  #size(): number {
    return (this.#database.capacity ?? Infinity) - this.extra;
  }

  #full(): boolean {
    return this.#ledger.holders.size >= this.#size();
  }

  #othersWait(): boolean {
    const ours = [...this.#ledger.waiters.values()].filter(({ asked }) => asked).length;
    return this.#pool.waiting() > ours;
  }

  /** Stays the same while nothing moves and one more connection could help. */
  #sample(): string | undefined {
    const { holders, waiters } = this.#ledger;
    const waiting = this.#pool.waiting();
    if (waiting < this.#waiting) this.#served++;
    this.#waiting = waiting;
    const helps = this.#othersWait()
      ? holders.size > this.#grewAt
      : waiters.size && this.#full() && !this.#nested;
    if (!helps || !holders.size) return undefined;
    const counts = [...holders].map(([user, link]) => user.progress() ?? link.answered?.());
    return counts.includes(undefined) ? undefined : [this.#served, ...counts].join();
  }

  #grow(): void {
    const { holders, waiters } = this.#ledger;
    if (this.#othersWait()) this.#grewAt = holders.size;
    else this.#nested = true;
    warn(
      `the pool (${this.#size()}) stands still, with queries waiting behind streamRows or insertRows, so it gets one more connection until they end: if their callbacks query this pool, enlarge it or use a second one`,
    );
    for (const waiter of waiters.values()) waiter.park();
    this.extra++;
    this.#pool.resize?.(1);
    this.admit();
  }
}
