import { Queue } from './queue.js';
import { sleep } from './sleep.js';

/** Decides when calls start. Only a call that waits has a timer, so none outlives a run. */
export interface Limiter {
  /** Makes the call when its turn comes, first come first served. An abort gives up the turn. */
  start(call: () => unknown, signal: AbortSignal): Promise<unknown>;
  /** Lets no call start for this long. */
  pause(ms: number): void;
}

/** A real timer rounds its start, so it may fire up to this much before its time. */
const TIMER_ERROR_MS = 2;

/** How late the first waiter may be before those behind it take it for abandoned. */
const GRACE_MS = 250;

/** A call that waits for its turn. */
interface Waiter {
  /** Ends its wait behind the others. */
  wake?: () => void;
}

/**
 * A sliding window. A token bucket would let a burst and its refill fall into one window.
 *
 * Every waiter has a timer of its own. On Cloudflare's workerd a timer dies with the request that
 * set it, so a waiter may stop for good without leaving the line, and the others must get past it.
 */
export class SlidingWindow implements Limiter {
  readonly #limit: number;
  readonly #perMs: number;
  /** When each start of the current window will have left it. */
  readonly #expiries = new Queue<number>();
  /** The waiters, in the order in which they asked. */
  readonly #line = new Set<Waiter>();
  #pausedUntil = 0;
  /** Grows whenever the first waiter acts, which tells those behind it that it is alive. */
  #heartbeats = 0;
  /** How far the timers are ahead of `performance.now()`, which a test's mock timers may not move. */
  #skew = 0;

  constructor(limit: number, perMs: number) {
    this.#limit = limit;
    this.#perMs = perMs;
  }

  async start(call: () => unknown, signal: AbortSignal): Promise<unknown> {
    const waiter: Waiter = {};
    this.#line.add(waiter);
    try {
      await this.#reachFront(waiter, signal);
      // The delay is worked out anew each time, since a pause may have grown.
      for (let ms; (ms = this.#delay()) > 0;) await this.#sleepAtFront(ms, signal);
      signal.throwIfAborted();
      try {
        return call();
      } finally {
        // Counted from when the call returns, which is after any request that it has sent.
        this.#expiries.push(this.#now() + this.#perMs);
      }
    } finally {
      this.#leave(waiter);
    }
  }

  pause(ms: number): void {
    this.#pausedUntil = Math.max(this.#pausedUntil, this.#now() + ms);
  }

  #now(): number {
    return performance.now() + this.#skew;
  }

  /** How long it is until a call may start. */
  #delay(): number {
    const now = this.#now();
    const expiries = this.#expiries;
    while ((expiries.peek() ?? Infinity) <= now) expiries.shift();
    const roomAt = expiries.size < this.#limit ? now : (expiries.peek() as number);
    return Math.max(this.#pausedUntil, roomAt) - now;
  }

  #first(): Waiter | undefined {
    const [first] = this.#line;
    return first;
  }

  /** Waits until the earlier waiters have left, or until they have missed their turn. */
  async #reachFront(waiter: Waiter, signal: AbortSignal): Promise<void> {
    while (this.#line.has(waiter) && this.#first() !== waiter) {
      const heartbeats = this.#heartbeats;
      const woken = new Promise<void>((resolve) => (waiter.wake = resolve));
      await sleep(this.#delay() + GRACE_MS, signal, woken);
      if (this.#heartbeats === heartbeats) this.#pass(waiter);
    }
  }

  /**
   * Takes the waiters ahead of `waiter` out of the line. If such a waiter turns out to be alive, it
   * still waits for room in the window.
   */
  #pass(waiter: Waiter): void {
    if (!this.#line.has(waiter)) return;
    for (const earlier of this.#line) {
      if (earlier === waiter) break;
      this.#line.delete(earlier);
    }
  }

  async #sleepAtFront(delay: number, signal: AbortSignal): Promise<void> {
    const ms = Math.ceil(delay);
    const due = this.#now() + ms;
    this.#heartbeats++;
    await sleep(ms, signal);
    const early = due - this.#now();
    if (early > TIMER_ERROR_MS) this.#skew += early;
  }

  #leave(waiter: Waiter): void {
    const wasFirst = this.#first() === waiter;
    this.#line.delete(waiter);
    if (!wasFirst) return;
    this.#heartbeats++;
    this.#first()?.wake?.();
  }
}
