import { checkCount, checkDelay } from './engine/checks.js';
import { SlidingWindow } from './engine/limiter.js';
import { checkOptions } from './engine/options.js';

/** What `rateLimit` makes, for the `rate` option. */
export interface RateLimit {
  /** Internal: the state that its users share. */
  readonly '~rate': unknown;
}

/** The options of `rateLimit`. */
export interface RateLimitOptions {
  /** The most calls that may start within `perMs`. */
  readonly limit: number;
  /** The length of the window. */
  readonly perMs: number;
}

/**
 * A limit for the `rate` option of `andThen`, `tryMap` and `paginate`, which any number of steps and
 * runs may share. No window of `perMs` sees more than `limit` of their calls start, retries included.
 *
 * @example
 * ```ts
 * const rate = rateLimit({ limit: 10, perMs: 1000 });
 * await AsyncErrSeq.of(1, 2).andThen((id) => okAsync(id), { rate }).collect(); // => ok([1, 2])
 * ```
 */
export function rateLimit(options: RateLimitOptions): RateLimit {
  const { limit, perMs } = checkOptions('rateLimit', options, { limit: 1, perMs: 1 });
  return {
    '~rate': new SlidingWindow(
      checkCount('rateLimit limit', limit as number, 1),
      checkDelay('rateLimit perMs', perMs as number),
    ),
  };
}
