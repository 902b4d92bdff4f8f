/** The fewest and the most pulls between two looks at the clock, which costs as much as three pulls. */
const FEW = 16;
const MANY = 256;
/** How long an async run may keep the event loop from turning. */
const SLICE_MS = 10;

// Taken at load, so that a test's fake timers cannot stall a run that uses no timer itself.
const now = Date.now;
const nextTurn = (globalThis as Partial<typeof globalThis>).setImmediate ?? setTimeout;

/** Makes an async run over always-ready sources let the event loop turn. A run has one pace. */
export class Pace {
  /** The pulls that are left until the next look at the clock. */
  #pulls = FEW;
  /** How many pulls the last look allowed. It grows while pulls are quick. */
  #allowance = FEW;
  #lastLook = 0;
  /** When the event loop last turned, or 0 until the next look. */
  #sliceStart = 0;
  /** The sources to wake once the event loop has turned. It is set only during a rest. */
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
      const slow = time - this.#lastLook > 1;
      this.#allowance = slow ? FEW : Math.min(this.#allowance * 2, MANY);
      this.#lastLook = time;
      this.#sliceStart ||= time;
      if (Math.abs(time - this.#sliceStart) < SLICE_MS) {
        this.#pulls = this.#allowance;
        return false;
      }
      const waiters = new Set<() => void>();
      this.#waiters = waiters;
      nextTurn(() => {
        this.#waiters = undefined;
        this.#sliceStart = 0;
        for (const waiter of waiters) {
          // Each source gets some pulls, even if an earlier source has used up the next slice.
          this.#pulls = FEW;
          waiter();
        }
      });
    }
    return this.join(wake);
  }
}
