import { Queue } from './queue.js';
import { sleep } from './sleep.js';

/** Decides when calls start. Only a call that waits has a timer, so none outlives a run. */
export interface Limiter {
  /** Makes the call when its turn comes, first come first served. An abort gives up the turn. */
  start(call: () => unknown, signal: AbortSignal): Promise<unknown>;
  /** Lets no call start for this long. */
  pause(ms: number): void;
}

/** A sliding window. A token bucket would let a burst and its refill fall into one window. */
export function limiter(limit: number, perMs: number): Limiter {
  /** When each start of the current window will have left it. */
  const expiries = new Queue<number>();
  let pausedUntil = 0;
  /** Settles when all who have asked so far have started or given up. */
  let queue = Promise.resolve();

  const delay = (): number => {
    const now = performance.now();
    while ((expiries.peek() ?? Infinity) <= now) expiries.shift();
    return Math.max(pausedUntil, expiries.size < limit ? 0 : (expiries.peek() as number)) - now;
  };

  return {
    async start(call, signal) {
      const earlier = queue;
      let leave!: () => void;
      const left = new Promise<void>((resolve) => (leave = resolve));
      queue = earlier.then(() => left);
      try {
        await sleep(earlier, signal);
        // Asked again, since a timer may fire early and a pause may have grown.
        for (let ms; (ms = delay()) > 0;) await sleep(Math.ceil(ms), signal);
        try {
          return call();
        } finally {
          // Counted from when the call returns, which is after any request that it has sent.
          expiries.push(performance.now() + perMs);
        }
      } finally {
        leave();
      }
    },
    pause(ms) {
      pausedUntil = Math.max(pausedUntil, performance.now() + ms);
    },
  };
}
