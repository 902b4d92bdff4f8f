import {
  checkCount,
  checkDelay,
  checkFunction,
  checkOptions,
  isHalt,
  noop,
  sleep,
  type Limiter,
} from '@seq/core/engine';

/** How to try again after an error. One that is flagged with `fatal` is never retried. */
export interface RetryPolicy<E> {
  /** The most calls, the first one included. */
  readonly attempts: number;
  /** The first pause, 100 by default. Each is twice the last, less up to half by chance. */
  readonly delayMs?: number | undefined;
  /** The longest such pause, 30,000 by default. */
  readonly maxDelayMs?: number | undefined;
  /** Whether to retry after this error of this attempt, counted from 1. The default is always. */
  readonly when?: ((error: E, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
  /**
   * The pause in milliseconds that this error asks for, as `Retry-After` does, or `undefined` for the
   * usual one. It is kept in full, and holds back the step's other calls and all that share its `rate`.
   */
  readonly delayFor?:
    | ((error: E, attempt: number) => number | undefined | PromiseLike<number | undefined>)
    | undefined;
}

/** The option of the async steps that can try again. */
export interface RetryOptions<E> {
  /** A policy, or just its number of attempts. The last error is the one reported. */
  readonly retry?: number | RetryPolicy<E> | undefined;
}

/**
 * Says whether to try again after the outcome of an attempt, and takes the pause. One that
 * `delayFor` gives is left to the limiter, through which the next attempt must go.
 */
export type Backoff = (
  outcome: unknown,
  attempt: number,
  signal: AbortSignal,
  limiter?: Limiter,
) => Promise<boolean>;

/** Checks a policy. Its messages name no step, since db's `retry` comes here through `tryMap`. */
export function backoff(retry: number | RetryPolicy<never>): Backoff {
  const policy = typeof retry === 'object' ? retry : { attempts: retry };
  const {
    attempts,
    delayMs = 100,
    maxDelayMs = 30_000,
    when = () => true,
    delayFor = noop,
  } = policy;
  checkOptions('retry', policy, { attempts: 1, delayMs: 1, maxDelayMs: 1, when: 1, delayFor: 1 });
  checkCount('retry attempts', attempts, 1);
  checkDelay('retry delayMs', delayMs);
  checkDelay('retry maxDelayMs', maxDelayMs);
  checkFunction('retry when', when);
  checkFunction('retry delayFor', delayFor);

  return async (outcome, attempt, signal, limiter) => {
    if (!isHalt(outcome) || outcome.reason !== 'error' || attempt >= attempts) return false;
    const error = outcome.error as never;
    if (!(await when(error, attempt))) return false;
    const asked = (await delayFor(error, attempt)) as number | undefined;
    if (asked === undefined) {
      const usual = Math.min(delayMs && delayMs * 2 ** (attempt - 1), maxDelayMs);
      await sleep(usual * (1 - Math.random() / 2), signal);
      // A date that has passed gives less than 0.
    } else limiter?.pause(checkDelay('retry delayFor', asked < 0 ? 0 : asked));
    return true;
  };
}
