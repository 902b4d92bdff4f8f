import type { Channel } from '../bridges/channel.js';
import { toChannel, toObservable, toReadableStream, type Observable } from '../bridges/outlets.js';
import type { AbortedError, TimeoutError } from '../engine/errors.js';
import { pullAsync } from '../engine/pull.js';
import { conclude, derive, flavorOf, sourceOf, type SequenceClass } from '../engine/sequence.js';
import { prefetch } from '../steps/prefetch.js';
import { throttle } from '../steps/throttle.js';
import { timeout } from '../steps/timeout.js';
import { withSignal } from '../steps/with-signal.js';
import { broadcast } from '../terminals/broadcast.js';
import type { Apply, Judged, Kind, Sequence, ValueIn } from './kind.js';

/** The methods of both async types. Those have a base class already, so `addAsync` mixes them in. */
export abstract class AsyncChain<K extends Kind, T, E, F> {
  /**
   * Reads up to `count` elements ahead while the consumer is busy.
   *
   * @example
   * ```ts
   * await AsyncSeq.of(1, 2).prefetch(10).collect(); // => [1, 2]
   * ```
   */
  prefetch(count: number): Sequence<K, T, E, F> {
    return derive(prefetch(sourceOf(this), count), this);
  }

  /**
   * Leaves at least `ms` between two values. It drops none.
   *
   * @example
   * ```ts
   * await AsyncSeq.of(1, 2).throttle(5).collect(); // => [1, 2]
   * ```
   */
  throttle(ms: number): Sequence<K, T, E, F> {
    return derive(throttle(sourceOf(this), ms), this);
  }

  /**
   * Ends the run when one element takes longer than `ms`; the consumer's own time does not count.
   * The plain type rejects with the `timeout` error, and the error type has it as a fatal one.
   *
   * @example
   * ```ts
   * await AsyncSeq.of(1, 2).timeout(1000).collect(); // => [1, 2]
   * ```
   */
  timeout(ms: number): Sequence<K, T, E, F | TimeoutError> {
    return derive(timeout(sourceOf(this), flavorOf(this), ms), this);
  }

  /**
   * Ends the run when `signal` aborts, even if a pull or a callback is stuck. The plain type rejects
   * with the signal's reason, and the error type gives the fatal error `aborted`.
   *
   * @example
   * ```ts
   * const result = await AsyncErrSeq.of(1).withSignal(AbortSignal.abort()).collect();
   * result.isErr() && result.error.kind; // => 'aborted'
   * ```
   */
  withSignal(signal: AbortSignal | undefined): Sequence<K, T, E, F | AbortedError> {
    return derive(withSignal(sourceOf(this), flavorOf(this), signal), this);
  }

  /**
   * Reads the source once, at the pace of the slowest consumer, and gives their results. A consumer
   * that leaves early lets the others go on. One that fails aborts them, and its error is the result.
   *
   * @example
   * ```ts
   * await AsyncSeq.of(1, 2).broadcast([(s) => s.sum(), (s) => s.count()]); // => [3, 2]
   * ```
   */
  broadcast<R extends readonly unknown[]>(consumers: {
    readonly [N in keyof R]: (sequence: Sequence<K, T, E, F | AbortedError>) => R[N];
  }): Judged<K, { -readonly [N in keyof R]: ValueIn<K, R[N]> }, F, R[number]> {
    return conclude(broadcast(sourceOf(this), flavorOf(this), consumers, this.constructor), this);
  }

  /**
   * A web stream of the values, which fails on an error. Cancelling it closes the source.
   *
   * @example
   * ```ts
   * const stream = AsyncSeq.of(1, 2).toReadableStream();
   * (await stream.getReader().read()).value; // => 1
   * ```
   */
  toReadableStream(): ReadableStream<T> {
    return toReadableStream(sourceOf(this));
  }

  /**
   * An observable of the values, which fails on an error. Unsubscribing closes the source.
   *
   * @example
   * ```ts
   * const observable = AsyncSeq.of(1, 2).toObservable();
   * await new Promise((resolve) => observable.subscribe(resolve)); // => 1
   * ```
   */
  toObservable(): Observable<T> {
    return toObservable(sourceOf(this));
  }

  /**
   * Starts a run that fills a channel, which fails on an error. Closing the channel ends the run.
   *
   * @example
   * ```ts
   * const channel = AsyncSeq.of(1, 2).toChannel(10);
   * await AsyncSeq.from(channel).collect(); // => [1, 2]
   * ```
   */
  toChannel(capacity?: number): Channel<T> {
    return toChannel(sourceOf(this), capacity);
  }

  /** Starts a run. On the error type it yields `Result`s, and ends after the first `Err`. */
  [Symbol.asyncIterator](): AsyncIterator<Apply<K, 'element', T, E, F>, undefined> {
    return pullAsync(sourceOf(this), flavorOf(this));
  }
}

/** Copies the methods of `AsyncChain` to a sequence class. */
export function addAsync(type: SequenceClass): void {
  const methods = Object.getOwnPropertyDescriptors(AsyncChain.prototype);
  Object.defineProperties(type.prototype, { ...methods, constructor: { value: type } });
}
