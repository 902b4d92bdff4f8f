import type { RateLimit, TimeoutError } from '@seq/core';
import {
  atOf,
  checkDelay,
  halt,
  has,
  interpret,
  libraryError,
  misuse,
  SlidingWindow,
} from '@seq/core/engine';
import type { Callable, Callback, Halt, Limiter, Mark, OptionNames, Scope } from '@seq/core/engine';
import { backoff, type RetryOptions, type RetryPolicy } from './retry.js';

/** The error that a step gains if it has a `timeoutMs`. */
export type TimedOut<Ms> = Ms extends number ? TimeoutError : never;

/** The options of the async steps that may call a service. */
export interface CallOptions<E, Ms> extends RetryOptions<NoInfer<E | TimedOut<Ms>>> {
  /** A limit from `rateLimit`, for which every attempt waits. */
  readonly rate?: RateLimit | undefined;
  /**
   * How long one attempt may take. Then its signal is aborted, and it has the error `timeout`.
   * `Infinity` means no limit.
   */
  readonly timeoutMs?: Ms;
}

export type AnyCallOptions = Omit<CallOptions<never, number | undefined>, 'retry'> &
  RetryOptions<never>;

export const CALL_OPTIONS: OptionNames<AnyCallOptions> = { retry: 1, rate: 1, timeoutMs: 1 };

/**
 * Makes the callback of one run. A step passes `mark`, which gives the origin of the value in hand,
 * and its timeouts are record errors. A source passes none, and its timeouts get a stack.
 */
export type CallPolicy = (scope: Scope, mark?: () => Mark | undefined) => Callback;

/** Makes a call with a signal of its own, and gives `expired()` in its place once time is up. */
type Deadline = (call: Attempt, outer: AbortSignal, expired: () => Halt) => Promise<unknown>;
type Attempt = (signal: AbortSignal) => unknown;

function deadline(scope: Scope, ms: number): Deadline {
  // A timer goes on while the run closes, so that a stuck call cannot hold up the closing.
  const timers = new Set<ReturnType<typeof setTimeout>>();
  scope.defer(() => timers.forEach(clearTimeout));

  return async (call, outer, expired) => {
    const controller = new AbortController();
    const abort = (): void => controller.abort(outer.reason);
    let timer: ReturnType<typeof setTimeout> = undefined as never;
    outer.addEventListener('abort', abort);
    try {
      return await new Promise((resolve, reject) => {
        timer = setTimeout(() => {
          const failure = expired();
          resolve(failure);
          controller.abort(failure.error);
        }, ms);
        timers.add(timer);
        Promise.resolve(call(controller.signal)).then(resolve, reject);
      });
    } finally {
      clearTimeout(timer);
      timers.delete(timer);
      outer.removeEventListener('abort', abort);
    }
  };
}

/** Applies `retry`, `rate` and `timeoutMs`, if any is set, to a callback whose last argument is a signal. */
export function callPolicy(call: Callback, options?: AnyCallOptions): CallPolicy | undefined {
  const { name, fn, awaits } = call;
  const { retry, rate, timeoutMs: given } = (awaits && options) || {};
  const timeoutMs = given === Infinity ? undefined : given;
  if (retry === undefined && rate === undefined && timeoutMs === undefined) return undefined;
  const again = backoff(retry ?? 1);
  const shared = (rate as RateLimit | null | undefined)?.['~rate'] as Limiter | undefined;
  if (rate !== undefined && !has(shared, 'start')) misuse(`${name} rate`, 'a rateLimit()', rate);
  if (timeoutMs !== undefined) checkDelay(`${name} timeoutMs`, timeoutMs);
  const pauses = (retry as RetryPolicy<never> | undefined)?.delayFor;

  return (scope, mark) => {
    const gate = shared ?? (pauses && new SlidingWindow(Infinity, 0));
    const timed = timeoutMs === undefined ? undefined : deadline(scope, timeoutMs);

    const attempts: Callable = async (...args) => {
      const signal = args.pop() as AbortSignal;
      const origin = timed && mark?.();
      const expired = (): Halt => {
        const message = `the call took over ${timeoutMs as number} ms: raise timeoutMs`;
        const fields: TimeoutError = { kind: 'timeout', message, ...atOf(origin) };
        return halt('error', mark ? fields : libraryError(fields));
      };
      const invoke = (given: AbortSignal): unknown => fn(...args, given);
      const start = (): unknown => (timed ? timed(invoke, signal, expired) : invoke(signal));

      for (let attempt = 1; ; attempt++) {
        const answer = await (gate ? gate.start(start, signal) : start());
        const outcome = interpret(call, undefined, answer);
        if (!(await again(outcome, attempt, signal, gate))) return answer;
      }
    };
    return { ...call, fn: attempts };
  };
}
