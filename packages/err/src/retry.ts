import {
  checkCount,
  checkDelay,
  checkFunction,
  checkOptions,
  isHalt,
  misuse,
  noop,
  sleep,
  type Limiter,
} from '@seq/core/engine';

/** How to try again after an error. An error that is flagged with `fatal` is never retried. */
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
   * The pause in milliseconds that this error asks for, as `Retry-After` does, which is kept in full
   * and holds back the step's other calls and all that share its `rate`. `undefined`, `null`, `NaN`
   * and `Infinity` give the usual pause.
   */
  readonly delayFor?:
    | ((
        error: E,
        attempt: number,
      ) => number | null | undefined | PromiseLike<number | null | undefined>)
    | undefined;
}

/** The option of the async steps that can try again. */
export interface RetryOptions<E> {
  /** A policy, or just its number of attempts. The last error is the one reported. */
  readonly retry?: number | RetryPolicy<E> | undefined;
}

/**
 * Says whether to try again after the outcome of an attempt, and takes the pause. A pause
 * that `delayFor` gives is left to the limiter, through which the next attempt must go.
 */
export type Backoff = (
  outcome: unknown,
  attempt: number,
  signal: AbortSignal,
  limiter?: Limiter,
) => Promise<boolean>;

/** Checks a policy, and makes the function that applies it. */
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
  if (maxDelayMs !== Infinity) checkDelay('retry maxDelayMs', maxDelayMs);
  checkFunction('retry when', when);
  checkFunction('retry delayFor', delayFor);

  return async (outcome, attempt, signal, limiter) => {
    if (!isHalt(outcome) || outcome.reason !== 'error' || attempt >= attempts) return false;
    const error = outcome.error as never;
    if (!(await when(error, attempt))) return false;
    const asked = askedPause(await delayFor(error, attempt));
    if (asked === undefined) {
      const usual = Math.min(delayMs && delayMs * 2 ** (attempt - 1), maxDelayMs);
      await sleep(usual * (1 - Math.random() / 2), signal);
    } else {
      limiter?.pause(asked);
    }
    return true;
  };
}

/**
 * The pause in an answer of `delayFor`, if it has one. The answer comes from what a server sent, so
 * no number is a misuse: a date gives `NaN` through `Number`, and a time that has passed is negative.
 */
function askedPause(answer: unknown): number | undefined {
  if (answer === undefined || answer === null) return undefined;
  if (typeof answer !== 'number') {
    return misuse('retry delayFor', `0 to ${Number.MAX_SAFE_INTEGER} milliseconds`, answer);
  }
  return Number.isFinite(answer) ? Math.max(answer, 0) : undefined;
}
