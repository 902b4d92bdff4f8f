import type {
  AsyncInput,
  AsyncSeq,
  CloseOptions,
  Emit,
  ObservableOptions,
  OverflowError,
} from '@seq/core';
import {
  addAsync,
  create,
  fromArray,
  fromBatches,
  fromObservable,
  fromPush,
  merge,
  setFlavor,
  using,
} from '@seq/core/engine';
import type {
  Answers,
  AsyncChain,
  MaybeAsync,
  ElementOf,
  ErrorIn,
  FatalIn,
  Items,
  ItemValue,
  Joined,
  ObservableInput,
  UserFunction,
} from '@seq/core/engine';
import type { Result, ResultAsync } from 'neverthrow';
import type { CallOptions, TimedOut } from './call-policy.js';
import { ErrChain } from './chain/err-chain.js';
import type {
  AnyResult,
  ErrKind,
  ErrorOf,
  NextCursor,
  PageError,
  PageItem,
  PageResult,
  ValueOf,
} from './chain/kind.js';
import type { ErrSeq } from './err-seq.js';
import type { Fatal } from './fatal.js';
import { ASYNC_ERR } from './flavors.js';
import { fail, fromResults, fromValues, guarded, type SourceArguments } from './sources/guarded.js';
import { paginate, type PaginateOptions } from './sources/paginate.js';

export interface AsyncErrSeqKind extends ErrKind {
  readonly async: true;
  readonly sequence: AsyncErrSeq<this['T'], this['E'], this['F']>;
  readonly outcome: ResultAsync<Awaited<this['T']>, this['E']>;
  readonly plain: AsyncSeq<this['T']>;
  /**
   * Keeps the declarations of both classes in one file of a bundle. If their helper types were
   * exported between two files, a user's declarations would have to name them, and could not.
   */
  readonly sibling: ErrSeq<never>;
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- `addAsync` supplies the methods. */
export interface AsyncErrSeq<out T, out E = never, out F = E> extends AsyncChain<
  AsyncErrSeqKind,
  T,
  E,
  F
> {}

/**
 * A lazy async sequence of `Result`s. The first error that no step handles ends the run. A record
 * error `E` spoils one element; a fatal error `F` means that the rest cannot be read.
 */
export class AsyncErrSeq<out T, out E = never, out F = E> extends ErrChain<
  AsyncErrSeqKind,
  T,
  E,
  F
> {
  private constructor() {
    super();
  }

  /**
   * Reads `Result`s or `ResultAsync`s. Each `Err` is a record error, unless it is flagged with `fatal`.
   *
   * @example
   * ```ts
   * await AsyncErrSeq.from([okAsync(1), errAsync('x')]).collect(); // => err('x')
   * ```
   */
  static from<I extends AsyncInput<AnyResult>, F = never>(
    results: I,
    ...rest: SourceArguments<F>
  ): Joined<AsyncErrSeqKind, ItemValue<AsyncErrSeqKind, I>, never, F, Answers<AsyncErrSeqKind, I>> {
    return create(AsyncErrSeq, fromResults(ASYNC_ERR, results, rest), results);
  }

  /**
   * Reads plain values from all that `AsyncSeq.from` takes. With `toError`, a throw from the source
   * is the fatal error.
   *
   * @example
   * ```ts
   * await AsyncErrSeq.fromValues([Promise.reject(new Error())], () => 'lost').collect(); // => err('lost')
   * ```
   */
  static fromValues<T, F = never>(
    values: AsyncInput<T>,
    ...rest: SourceArguments<F>
  ): AsyncErrSeq<T, never, F> {
    return create(AsyncErrSeq, fromValues(ASYNC_ERR, values, rest), values);
  }

  /**
   * The given plain values.
   *
   * @example
   * ```ts
   * await AsyncErrSeq.of(1, 2).collect(); // => ok([1, 2])
   * ```
   */
  static of<T>(...values: T[]): AsyncErrSeq<T, never, never> {
    return create(AsyncErrSeq, fromArray(values));
  }

  /**
   * No values.
   *
   * @example
   * ```ts
   * await AsyncErrSeq.empty().collect(); // => ok([])
   * ```
   */
  static empty<T = never>(): AsyncErrSeq<T, never, never> {
    return AsyncErrSeq.of();
  }

  /**
   * Nothing but a fatal error.
   *
   * @example
   * ```ts
   * await AsyncErrSeq.fail('gone').skipErrors().collect(); // => err('gone')
   * ```
   */
  static fail<F>(error: F): AsyncErrSeq<never, never, F> {
    return create(AsyncErrSeq, fail(error));
  }

  /**
   * Acquires a resource on the first pull, reads `use(resource)`, and releases it on every exit. An
   * `Err` from any of the three is fatal.
   *
   * @example
   * ```ts
   * await AsyncErrSeq.using(() => errAsync('refused'), () => [1], () => {}).collect(); // => err('refused')
   * ```
   */
  static using<A, I extends MaybeAsync<AsyncInput<unknown>>, R>(
    acquire: (signal: AbortSignal) => A,
    use: (resource: ValueOf<Awaited<A>>) => I,
    release: (resource: ValueOf<Awaited<A>>) => R,
    options?: CloseOptions,
  ): Joined<
    AsyncErrSeqKind,
    ItemValue<AsyncErrSeqKind, I>,
    never,
    ErrorIn<AsyncErrSeqKind, A | I | R> | FatalIn<AsyncErrSeqKind, A | I | R>,
    Items<AsyncErrSeqKind, I>
  > {
    return create(AsyncErrSeq, using(ASYNC_ERR, acquire, use, release, options));
  }

  /** Pages whose first has no cursor. The others' may be of any type, unless `fetchPage` declares one. */
  static paginate<
    Start extends null | undefined,
    R extends MaybeAsync<PageResult<unknown>> = never,
    Cursor = never,
    Ms extends number | undefined = never,
  >(
    start: Start,
    fetchPage: (
      cursor: Cursor | Start,
      signal: AbortSignal,
    ) => R & MaybeAsync<PageResult<NoInfer<NextCursor<Cursor, Start>>>>,
    options?: PaginateOptions & CallOptions<ErrorOf<Awaited<R>>, Ms>,
  ): AsyncErrSeq<PageItem<Awaited<R>>, never, PageError<Awaited<R>> | TimedOut<Ms>>;
  /**
   * The items of each page, fetched when they are needed. An `Err` that `retry` does not cure, or a
   * cursor that does not advance, is fatal.
   *
   * @example
   * ```ts
   * const fetchPage = (page: number) => okAsync({ items: [page], next: page < 1 ? page + 1 : null });
   * await AsyncErrSeq.paginate(0, fetchPage, { retry: 3 }).collect(); // => ok([0, 1])
   * ```
   */
  static paginate<
    Cursor,
    R extends MaybeAsync<PageResult<unknown>> = never,
    Ms extends number | undefined = never,
  >(
    start: Cursor,
    fetchPage: (cursor: Cursor, signal: AbortSignal) => R & MaybeAsync<PageResult<Cursor>>,
    options?: PaginateOptions & CallOptions<ErrorOf<Awaited<R>>, Ms>,
  ): AsyncErrSeq<PageItem<Awaited<R>>, never, PageError<Awaited<R>> | TimedOut<Ms>>;
  static paginate(start: unknown, fetchPage: UserFunction, options?: PaginateOptions): unknown {
    return create(AsyncErrSeq, paginate(ASYNC_ERR, start, fetchPage, options));
  }

  /**
   * The plain values of each batch. A batch may come in a `Result`.
   *
   * @example
   * ```ts
   * await AsyncErrSeq.fromBatches([[1, 2], [3]]).collect(); // => ok([1, 2, 3])
   * ```
   */
  static fromBatches<I extends AsyncInput<Iterable<unknown>>, F = never>(
    batches: I,
    ...rest: SourceArguments<F>
  ): Joined<
    AsyncErrSeqKind,
    ElementOf<ItemValue<AsyncErrSeqKind, I>>,
    never,
    F,
    Answers<AsyncErrSeqKind, I>
  > {
    return create(
      AsyncErrSeq,
      guarded(ASYNC_ERR, rest, (options) => fromBatches(ASYNC_ERR, batches, options)),
      batches,
    );
  }

  /**
   * Runs a producer that pushes values or `Result`s. It should return once `emit` gives `false`. An
   * `Err` that it returns is fatal.
   *
   * @example
   * ```ts
   * const pushed = AsyncErrSeq.fromPush<number, string>(async (emit) => {
   *   if (await emit(1)) await emit(err('x'));
   * });
   * await pushed.partition(); // => ok({ values: [1], errors: ['x'] })
   * ```
   */
  static fromPush<T, E = never, F = never>(
    producer: (
      emit: Emit<T | Result<T, E> | Fatal<F>>,
      signal: AbortSignal,
    ) => MaybeAsync<Result<unknown, F> | boolean | undefined> | MaybeAsync<void>,
    ...rest: SourceArguments<F>
  ): AsyncErrSeq<T, E, F> {
    return create(
      AsyncErrSeq,
      guarded(ASYNC_ERR, rest, (options) => fromPush(ASYNC_ERR, producer, options)),
    );
  }

  /**
   * Subscribes on the first pull, and unsubscribes on every exit. `toError` makes the observable's
   * error the fatal one.
   *
   * @example
   * ```ts
   * await AsyncErrSeq.fromObservable(AsyncSeq.of(1).toObservable()).collect(); // => ok([1])
   * ```
   */
  static fromObservable<T, F = never>(
    observable: ObservableInput<T>,
    ...rest: SourceArguments<F, ObservableOptions>
  ): AsyncErrSeq<T, never, F | OverflowError> {
    return create(
      AsyncErrSeq,
      guarded(ASYNC_ERR, rest, (options) => fromObservable(ASYNC_ERR, observable, options)),
    );
  }

  /**
   * The elements of all inputs as they come. Inputs that are ready take turns.
   *
   * @example
   * ```ts
   * await AsyncErrSeq.merge(ErrSeq.of(1, 3), ErrSeq.of(2)).collect(); // => ok([1, 2, 3])
   * ```
   */
  static merge<I extends AsyncInput<unknown>[]>(
    ...inputs: I
  ): Joined<
    AsyncErrSeqKind,
    ItemValue<AsyncErrSeqKind, I[number]>,
    never,
    never,
    Answers<AsyncErrSeqKind, I[number]>
  > {
    return create(AsyncErrSeq, merge(ASYNC_ERR, inputs));
  }
}

setFlavor(AsyncErrSeq, ASYNC_ERR);
addAsync(AsyncErrSeq);
