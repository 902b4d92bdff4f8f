import { addAsync, type AsyncChain } from './chain/async-chain.js';
import { Chain } from './chain/chain.js';
import type { AsyncInput, ItemValue, MaybeAsync, PlainKind } from './chain/kind.js';
import { ASYNC } from './engine/flavor.js';
import { closeOptions, type CloseOptions } from './engine/close.js';
import { create, setFlavor } from './engine/sequence.js';
import { fromArray } from './sources/array.js';
import { fromBatches } from './sources/batches.js';
import { from } from './sources/from.js';
import { merge } from './sources/merge.js';
import {
  fromObservable,
  type ObservableInput,
  type ObservableOptions,
} from './sources/observable.js';
import { fromPush, type Emit } from './sources/push.js';
import { using } from './sources/using.js';

export interface AsyncSeqKind extends PlainKind {
  readonly async: true;
  readonly sequence: AsyncSeq<this['T']>;
  readonly outcome: Promise<Awaited<this['T']>>;
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- `addAsync` supplies the methods. */
export interface AsyncSeq<out T> extends AsyncChain<AsyncSeqKind, T, never, never> {}

/** A lazy async sequence of plain values. Its callbacks may be async, and a failure rejects. */
export class AsyncSeq<out T> extends Chain<AsyncSeqKind, T, never, never> {
  private constructor() {
    super();
  }

  /**
   * Reads an iterable or iterator of either kind, a Node or web stream, or a function that returns
   * one. Like `for await`, it awaits the promises in a sync iterable.
   *
   * @example
   * ```ts
   * await AsyncSeq.from(async function* () { yield 1; }).collect(); // => [1]
   * ```
   */
  static from<T>(input: AsyncInput<T>, options?: CloseOptions): AsyncSeq<T> {
    return create(AsyncSeq, from('from', input, ASYNC, closeOptions('from', options)), input);
  }

  /**
   * The given values.
   *
   * @example
   * ```ts
   * await AsyncSeq.of(1, 2).collect(); // => [1, 2]
   * ```
   */
  static of<T>(...values: T[]): AsyncSeq<T> {
    return create(AsyncSeq, fromArray(values));
  }

  /**
   * No values.
   *
   * @example
   * ```ts
   * await AsyncSeq.empty().collect(); // => []
   * ```
   */
  static empty<T = never>(): AsyncSeq<T> {
    return AsyncSeq.of();
  }

  /**
   * Acquires a resource on the first pull, reads `use(resource)`, and releases it on every exit.
   *
   * @example
   * ```ts
   * await AsyncSeq.using(async () => [1, 2], (rows) => rows, async () => {}).sum(); // => 3
   * ```
   */
  static using<R, T>(
    acquire: (signal: AbortSignal) => MaybeAsync<R>,
    use: (resource: R) => MaybeAsync<AsyncInput<T>>,
    release: (resource: R) => unknown,
    options?: CloseOptions,
  ): AsyncSeq<T> {
    return create(AsyncSeq, using(ASYNC, acquire, use, release, options));
  }

  /**
   * The values of each batch. It waits once for a batch, not once for a value.
   *
   * @example
   * ```ts
   * await AsyncSeq.fromBatches([[1, 2], [3]]).collect(); // => [1, 2, 3]
   * ```
   */
  static fromBatches<T>(batches: AsyncInput<Iterable<T>>, options?: CloseOptions): AsyncSeq<T> {
    return create(AsyncSeq, fromBatches(ASYNC, batches, options), batches);
  }

  /**
   * Runs a producer that pushes its values. It should return once `emit` gives `false`.
   *
   * @example
   * ```ts
   * const numbers = AsyncSeq.fromPush<number>(async (emit) => {
   *   for (let n = 0; await emit(n); n++);
   * });
   * await numbers.take(2).collect(); // => [0, 1]
   * ```
   */
  static fromPush<T>(
    producer: (emit: Emit<T>, signal: AbortSignal) => unknown,
    options?: CloseOptions,
  ): AsyncSeq<T> {
    return create(AsyncSeq, fromPush(ASYNC, producer, options));
  }

  /**
   * Subscribes on the first pull, and unsubscribes on every exit.
   *
   * @example
   * ```ts
   * await AsyncSeq.fromObservable(AsyncSeq.of(1, 2).toObservable()).collect(); // => [1, 2]
   * ```
   */
  static fromObservable<T>(
    observable: ObservableInput<T>,
    options?: ObservableOptions,
  ): AsyncSeq<T> {
    return create(AsyncSeq, fromObservable(ASYNC, observable, options));
  }

  /**
   * The values of all inputs as they come. Inputs that are ready take turns.
   *
   * @example
   * ```ts
   * await AsyncSeq.merge([1, 3], [2]).collect(); // => [1, 2, 3]
   * ```
   */
  static merge<I extends AsyncInput<unknown>[]>(
    ...inputs: I
  ): AsyncSeq<ItemValue<AsyncSeqKind, I[number]>> {
    return create(AsyncSeq, merge(ASYNC, inputs));
  }
}

setFlavor(AsyncSeq, ASYNC);
addAsync(AsyncSeq);
