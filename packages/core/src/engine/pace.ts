/** The fewest and the most pulls between two looks at the clock, which costs as much as three. */
const FEW = 16;
const MANY = 256;
/** How long an async run may keep the event loop from turning. */
const SLICE_MS = 10;

// Taken at load, so that a test's fake timers cannot stall a run that uses no timer itself.
const now = Date.now;
const nextTurn = (globalThis as Partial<typeof globalThis>).setImmediate ?? setTimeout;

/** Makes an async run over always-ready sources let the event loop turn. One serves a whole run. */
export class Pace {
  #pulls = FEW;
  #allowance = FEW;
  #looked = 0;
  #since = 0;
  #waiters: Set<() => void> | undefined;
  readonly #async: boolean;

  constructor(async: boolean) {
    this.#async = async;
  }

  /** Counts a pull. If true, the source must return `WAIT`, and `wake` will be called. */
  rests(wake: () => void): boolean {
    return --this.#pulls < 0 && this.#sleep(wake);
  }

  /** The same for up to `wanted` pulls at once: how many may be made, or 0. */
  grant(wake: () => void, wanted: number): number {
    if (this.rests(wake)) return 0;
    const more = Math.min(wanted - 1, this.#pulls);
    this.#pulls -= more;
    return more + 1;
  }

  /** If the run yields now, has `wake` called after that, and says so. */
  join(wake: () => void): boolean {
    return !!this.#waiters?.add(wake);
  }

  #sleep(wake: () => void): boolean {
    if (!this.#waiters) {
      const time = this.#async ? now() : 0;
      const slow = time - this.#looked > 1;
      this.#allowance = slow ? FEW : Math.min(this.#allowance * 2, MANY);
      this.#looked = time;
      if (Math.abs(time - (this.#since ||= time)) < SLICE_MS) {
        this.#pulls = this.#allowance;
        return false;
      }
      const waiters = (this.#waiters = new Set());
      nextTurn(() => {
        this.#waiters = undefined;
        this.#since = 0;
        for (const waiter of waiters) {
          // Each gets some pulls, even if an earlier one has used up the next slice.
          this.#pulls = FEW;
          waiter();
        }
      });
    }
    return this.join(wake);
  }
}
