/** How many pulls pass between two looks at the clock. */
const PULLS = 64;
/** How long an async run may keep the event loop from turning. */
const SLICE_MS = 10;

// Taken at load, so that a test's fake timers cannot stall a run that uses no timer itself.
const now = Date.now;
const nextTurn = (globalThis as Partial<typeof globalThis>).setImmediate ?? setTimeout;

/** Makes an async run over always-ready sources let the event loop turn. One serves a whole run. */
export class Pace {
  #pulls = PULLS;
  #since = 0;
  #sleepers: Set<() => void> | undefined;
  readonly #async: boolean;

  constructor(async: boolean) {
    this.#async = async;
  }

  /** Counts some pulls. If true, the source must return `WAIT`, and `wake` will be called. */
  rests(wake: () => void, pulls = 1): boolean {
    return (this.#pulls -= pulls) < 0 && this.#sleep(wake);
  }

  #sleep(wake: () => void): boolean {
    if (!this.#sleepers) {
      if (!this.#async || Math.abs(now() - (this.#since ||= now())) < SLICE_MS) {
        this.#pulls = PULLS;
        return false;
      }
      const sleepers = (this.#sleepers = new Set());
      nextTurn(() => {
        this.#sleepers = undefined;
        this.#since = 0;
        for (const sleeper of sleepers) sleeper();
      });
    }
    this.#sleepers.add(wake);
    return true;
  }
}
