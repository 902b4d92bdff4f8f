import type { CloseOptions, Seq, SyncInput } from '@seq/core';
import { create, fromArray, setFlavor, sourceOf, using } from '@seq/core/engine';
import type {
  Answers,
  Apply,
  ErrorIn,
  FatalIn,
  Items,
  ItemValue,
  Joined,
  UserFunction,
} from '@seq/core/engine';
import type { Result } from 'neverthrow';
import { AsyncErrSeq } from './async-err-seq.js';
import { ErrChain } from './chain/err-chain.js';
import type {
  ErrKind,
  NextCursor,
  PageError,
  PageItem,
  PageResult,
  ValueOf,
} from './chain/kind.js';
import { SYNC_ERR } from './flavors.js';
import { fail, fromResults, fromValues, type SourceArguments } from './sources/guarded.js';
import { paginate, type PaginateOptions } from './sources/paginate.js';

export interface ErrSeqKind extends ErrKind {
  readonly async: false;
  readonly sequence: ErrSeq<this['T'], this['E'], this['F']>;
  readonly outcome: Result<this['T'], this['E']>;
  readonly plain: Seq<this['T']>;
}

/**
 * A lazy sync sequence of `Result`s. The first error that no step handles ends the run. A record
 * error `E` spoils one element; a fatal error `F` means that the rest cannot be read.
 */
export class ErrSeq<out T, out E = never, out F = E> extends ErrChain<ErrSeqKind, T, E, F> {
  private constructor() {
    super();
  }

  /**
   * Reads `Result`s. Each `Err` is a record error, unless it is flagged with `fatal`.
   *
   * @example
   * ```ts
   * ErrSeq.from([ok(1), err('x'), ok(3)]).collect(); // => err('x')
   * ```
   */
  static from<I extends SyncInput<Result<unknown, unknown>>, F = never>(
    results: I,
    ...rest: SourceArguments<F>
  ): Joined<ErrSeqKind, ItemValue<ErrSeqKind, I>, never, F, Answers<ErrSeqKind, I>> {
    return create(ErrSeq, fromResults(SYNC_ERR, results, rest));
  }

  /**
   * Reads plain values. With `toError`, a throw from the source is the fatal error.
   *
   * @example
   * ```ts
   * ErrSeq.fromValues(new Set([1, 2])).collect(); // => ok([1, 2])
   * ```
   */
  static fromValues<T, F = never>(
    values: SyncInput<T>,
    ...rest: SourceArguments<F>
  ): ErrSeq<T, never, F> {
    return create(ErrSeq, fromValues(SYNC_ERR, values, rest));
  }

  /**
   * The given plain values.
   *
   * @example
   * ```ts
   * ErrSeq.of(1, 2).collect(); // => ok([1, 2])
   * ```
   */
  static of<T>(...values: T[]): ErrSeq<T, never, never> {
    return create(ErrSeq, fromArray(values));
  }

  /**
   * No values.
   *
   * @example
   * ```ts
   * ErrSeq.empty().collect(); // => ok([])
   * ```
   */
  static empty<T = never>(): ErrSeq<T, never, never> {
    return ErrSeq.of();
  }

  /**
   * Nothing but a fatal error.
   *
   * @example
   * ```ts
   * ErrSeq.fail('gone').skipErrors().collect(); // => err('gone')
   * ```
   */
  static fail<F>(error: F): ErrSeq<never, never, F> {
    return create(ErrSeq, fail(error));
  }

  /**
   * Acquires a resource on the first pull, reads `use(resource)`, and releases it on every exit. An
   * `Err` from any of the three is fatal.
   *
   * @example
   * ```ts
   * ErrSeq.using(() => ok([1]), (rows) => rows, () => err('stuck')).collect(); // => err('stuck')
   * ```
   */
  static using<A, I extends SyncInput<unknown>, R>(
    acquire: () => A,
    use: (resource: ValueOf<A>) => I,
    release: (resource: ValueOf<A>) => R,
    options?: CloseOptions,
  ): Joined<
    ErrSeqKind,
    ItemValue<ErrSeqKind, I>,
    never,
    ErrorIn<ErrSeqKind, A | I | R> | FatalIn<ErrSeqKind, A | I | R>,
    Items<ErrSeqKind, I>
  > {
    return create(ErrSeq, using(SYNC_ERR, acquire, use, release, options));
  }

  /** Pages whose first has no cursor. The others' may be of any type, unless `fetchPage` declares one. */
  static paginate<Start extends null | undefined, R extends PageResult<unknown>, Cursor = never>(
    start: Start,
    fetchPage: (cursor: Cursor | Start) => R & PageResult<NoInfer<NextCursor<Cursor, Start>>>,
    options?: PaginateOptions,
  ): ErrSeq<PageItem<R>, never, PageError<R>>;
  /**
   * The items of each page, fetched when they are needed. An `Err`, or a cursor that does not
   * advance, is fatal.
   *
   * @example
   * ```ts
   * ErrSeq.paginate(0, (page) => ok({ items: [page], next: page < 1 ? page + 1 : null })).collect(); // => ok([0, 1])
   * ```
   */
  static paginate<Cursor, R extends PageResult<unknown>>(
    start: Cursor,
    fetchPage: (cursor: Cursor) => R & PageResult<Cursor>,
    options?: PaginateOptions,
  ): ErrSeq<PageItem<R>, never, PageError<R>>;
  static paginate(start: unknown, fetchPage: UserFunction, options?: PaginateOptions): unknown {
    return create(ErrSeq, paginate(SYNC_ERR, start, fetchPage, options));
  }

  /**
   * The same elements as an async sequence, whose callbacks may be async.
   *
   * @example
   * ```ts
   * await ErrSeq.of(1).toAsync().andThen((n) => okAsync(n + 1)).collect(); // => ok([2])
   * ```
   */
  toAsync(): AsyncErrSeq<T, E, F> {
    return create(AsyncErrSeq, sourceOf(this));
  }

  /** Starts a run, which ends after the first `Err`. To go on past it, loop over `results()`. */
  [Symbol.iterator](): Iterator<Apply<ErrSeqKind, 'element', T, E, F>, undefined> {
    return this.pull();
  }
}

setFlavor(ErrSeq, SYNC_ERR);
