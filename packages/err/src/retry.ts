import {
  checkCount,
  checkDelay,
  checkFunction,
  checkOptions,
  isHalt,
  type Callable,
  type Callback,
  type OptionNames,
} from '@seq/core/engine';

/** How to try again after an error. One that is marked with `fatal` is never retried. */
export interface RetryPolicy<E> {
  /** The most calls, the first one included. */
  readonly attempts: number;
  /** The first pause, 100 by default. Each is twice the last, less up to half by chance. */
  readonly delayMs?: number | undefined;
  /** The longest pause, 30,000 by default. */
  readonly maxDelayMs?: number | undefined;
  /** Whether to retry after this error of this attempt, counted from 1. The default is always. */
  readonly when?: ((error: E, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
}

/** The option of the async steps that can try again. */
export interface RetryOptions<E> {
  /** A policy, or just its number of attempts. The last error is the one reported. */
  readonly retry?: number | RetryPolicy<E> | undefined;
}

export const RETRY_OPTIONS: OptionNames<RetryOptions<never>> = { retry: 1 };

/** Ends early on an abort, and says whether it slept in full. */
function sleep(ms: number, signal: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', wake);
      resolve(!signal.aborted);
    };
    const timer = setTimeout(wake, ms);
    signal.addEventListener('abort', wake);
    if (signal.aborted) wake();
  });
}

/** The same callback, called again after each record error. Its last argument must be a signal. */
export function retrying(call: Callback, options?: RetryOptions<never>): Callback {
  const { name, fn, read } = call;
  const { retry } = call.promises === 'await' ? checkOptions(name, options) : {};
  if (retry === undefined) return call;
  const policy = typeof retry === 'object' ? retry : { attempts: retry };
  checkOptions(`${name} retry`, policy as RetryPolicy<never>, {
    attempts: 1,
    delayMs: 1,
    maxDelayMs: 1,
    when: 1,
  });
  const { attempts, delayMs = 100, maxDelayMs = 30_000, when = () => true } = policy;
  checkCount(`${name} retry attempts`, attempts, 1);
  checkDelay(`${name} retry delayMs`, delayMs);
  checkDelay(`${name} retry maxDelayMs`, maxDelayMs);
  checkFunction(`${name} retry when`, when);

  const again: Callable = async (...args) => {
    for (let attempt = 1, pause = delayMs; ; attempt++, pause *= 2) {
      const answer = await fn(...args);
      const outcome = read ? read(answer) : answer;
      const retries =
        isHalt(outcome) &&
        outcome.reason === 'error' &&
        attempt < attempts &&
        (await when(outcome.error as never, attempt));
      const ms = Math.min(pause, maxDelayMs) * (1 - Math.random() / 2);
      if (!retries || !(await sleep(ms, args.at(-1) as AbortSignal))) return answer;
    }
  };
  return { ...call, fn: again };
}
