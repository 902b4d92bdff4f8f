import {
  AsyncSeq,
  Seq,
  type Checkpoint,
  type ChunkOptions,
  type ConcurrencyOptions,
  type Position,
} from '@seq/core';
import { Chain, conclude, create, derive, flavorOf, sourceOf } from '@seq/core/engine';
import type {
  Answers,
  Awaits,
  ErrorIn,
  ErrorLimit,
  FatalIn,
  Fn,
  IfAsync,
  Input,
  ItemValue,
  Joined,
  Judged,
  MayAwait,
  Outcome,
  Provided,
  Reducer,
  Sequence,
  Settled,
  SignalFn,
  Source,
  UserFunction,
  ValueIn,
} from '@seq/core/engine';
import type { Result } from 'neverthrow';
import type { CallOptions, TimedOut } from '../call-policy.js';
import type { IncompleteError, Located, TooManyErrors, ValidationError } from '../errors.js';
import type { Fatal } from '../fatal.js';
import { andThenBatch, type BatchSize } from '../steps/and-then-batch.js';
import { andThen, andThrough, tryMap } from '../steps/and-then.js';
import { catchFatal, orThrow, results } from '../steps/exits.js';
import { mapErr, orElse, skipErrors, tapErr } from '../steps/handlers.js';
import { limitErrors } from '../steps/limit-errors.js';
import { locateBy, locateErrors, withCheckpoint, withPosition } from '../steps/origins.js';
import { validate, type StandardSchema } from '../steps/validate.js';
import { partition } from '../terminals/partition.js';
import { reduceOrErr } from '../terminals/reduce-or-err.js';
import type { AnyErrSeq } from './any-err-seq.js';
import type {
  BatchAnswer,
  Definite,
  ErrKind,
  Handler,
  IfAny,
  Plain,
  ResultAnswer,
} from './kind.js';

/** Makes the plain sequence that is as sync or async as `sequence`. */
function toPlain<K extends ErrKind, T>(source: Source, sequence: object): Plain<K, T> {
  return create(flavorOf(sequence).async ? AsyncSeq : Seq, source, sequence);
}

/** The methods that both error types add. `E` is the type of a record error, `F` of a fatal one. */
export abstract class ErrChain<K extends ErrKind, T, E, F> extends Chain<K, T, E, F> {
  /** @deprecated `map` keeps the `Result` as a value, and its `Err` stops nothing. Use `andThen`. */
  override map<U extends ResultAnswer<K>>(
    fn: SignalFn<K, T, U> & Definite<U>,
    options?: IfAsync<K, ConcurrencyOptions>,
  ): Sequence<K, Settled<K, U>, E, F>;
  /**
   * Replaces each value with what `fn` returns. Errors pass by.
   *
   * @example
   * ```ts
   * ErrSeq.of(1, 2).map((n) => n * 2).collect(); // => ok([2, 4])
   * ```
   */
  override map<U>(
    fn: SignalFn<K, T, U>,
    options?: IfAsync<K, ConcurrencyOptions>,
  ): Sequence<K, Settled<K, U>, E, F>;
  override map(fn: SignalFn<K, T, unknown>, options?: IfAsync<K, ConcurrencyOptions>): unknown {
    return super.map(fn, options);
  }

  /**
   * Replaces each value with the `Result` of `fn`. An `Err` is a record error.
   *
   * @example
   * ```ts
   * ErrSeq.of(1, -1).andThen((n) => (n > 0 ? ok(n) : err('negative'))).collect(); // => err('negative')
   * ```
   */
  andThen<R extends ResultAnswer<K> = never, Ms extends number | undefined = never>(
    fn: SignalFn<K, T, R>,
    options?: IfAsync<K, ConcurrencyOptions & CallOptions<ErrorIn<K, R>, Ms>>,
  ): Joined<K, ValueIn<K, R>, E | TimedOut<Ms>, F, R> {
    return derive(andThen(sourceOf(this), flavorOf(this), fn, options), this);
  }

  /**
   * `andThen` for up to `size` values at once, as a look-up of keys needs. `fn` gives a `Result` for
   * each value, in order. It may give one `Result` of that list, whose `Err` becomes the error of
   * each of those records; only that `Err` is retried. A list of another length throws. Every record
   * keeps its place, position and checkpoint. The index is that of the batch's first value.
   *
   * @example
   * ```ts
   * const ids = new Map([['a', 1], ['c', 3]]);
   * const lookUp = (keys: string[]) => keys.map((key) => (ids.has(key) ? ok(ids.get(key)) : err(key)));
   * ErrSeq.of('a', 'b', 'c').andThenBatch(lookUp, { size: 2 }).partition(); // => ok({ values: [1, 3], errors: ['b'] })
   * ```
   */
  andThenBatch<R extends BatchAnswer<K> = never, Ms extends number | undefined = never>(
    fn: SignalFn<K, T[], R>,
    options: BatchSize &
      IfAsync<K, ChunkOptions & ConcurrencyOptions & CallOptions<ErrorIn<K, R>, Ms>, unknown>,
  ): Joined<K, ItemValue<K, R>, E | TimedOut<Ms>, F, Answers<K, R>> {
    return derive(andThenBatch(sourceOf(this), flavorOf(this), fn, options), this);
  }

  /**
   * Keeps each value as it is, unless `check` gives an `Err` for it.
   *
   * @example
   * ```ts
   * ErrSeq.of(1).andThrough((n) => (n > 0 ? ok('fine') : err('negative'))).collect(); // => ok([1])
   * ```
   */
  andThrough<R extends ResultAnswer<K>>(check: Fn<T, R>): Joined<K, T, E, F, R>;
  andThrough(check: UserFunction, options?: unknown): unknown {
    return derive(andThrough(sourceOf(this), flavorOf(this), check, options), this);
  }

  /**
   * Maps with a function that may throw. `toError` turns the throw into a record error.
   *
   * @example
   * ```ts
   * ErrSeq.of('1', '{').tryMap((text) => JSON.parse(text), () => 'bad').collect(); // => err('bad')
   * ```
   */
  tryMap<U, E2 = never, F2 = never, Ms extends number | undefined = never>(
    this: Provided<Awaits<K, U>>,
    fn: SignalFn<K, T, U>,
    toError: (thrown: unknown) => MayAwait<K, E2 | Fatal<F2>>,
    options?: IfAsync<K, ConcurrencyOptions & CallOptions<E2, Ms>>,
  ): Sequence<K, Settled<K, U>, E | E2 | TimedOut<Ms>, F | F2> {
    return derive(tryMap(sourceOf(this), flavorOf(this), fn, toError, options), this);
  }

  /**
   * Replaces each value with a Standard Schema's output. A refused one is a `validation` error.
   *
   * @example
   * ```ts
   * ErrSeq.of<unknown>(1, 'x').validate(z.number()).skipErrors().collect(); // => ok([1])
   * ```
   */
  validate<Output>(schema: StandardSchema<Output>): Sequence<K, Output, E | ValidationError, F>;
  validate(schema: StandardSchema, options?: unknown): unknown {
    return derive(validate(sourceOf(this), flavorOf(this), schema, options), this);
  }

  /**
   * Gives each value a position, so that errors in later steps name it as they would a file's line.
   * The index counts values only, so put it before any step that drops or spoils one.
   *
   * @example
   * ```ts
   * const rows = ErrSeq.of('a', '').locateBy((_, index) => ({ source: 'sheet', record: index + 1 }));
   * const bad = rows.andThen((row) => (row ? ok(row) : err('empty'))).locateErrors().collect();
   * bad; // => err({ error: 'empty', at: { source: 'sheet', record: 2 } })
   * ```
   */
  locateBy(position: Fn<T, MayAwait<K, Position | undefined>>): Sequence<K, T, E, F> {
    return derive(locateBy(sourceOf(this), flavorOf(this), position), this);
  }

  /**
   * Pairs each value with its position in a file or a query, if it has one.
   *
   * @example
   * ```ts
   * const first = await readLines(Buffer.from('a')).withPosition().first();
   * first.map((found) => found?.at?.line); // => ok(1)
   * ```
   */
  withPosition(): Sequence<K, { value: T; at: Position | undefined }, E, F> {
    return derive(withPosition(sourceOf(this)), this);
  }

  /**
   * Pairs each value, or each batch of `chunk`, with the checkpoint just after it. There is none if
   * the source cannot resume, or after a step that reorders, holds back or joins sequences.
   *
   * @example
   * ```ts
   * const pages = (resumeFrom?: Checkpoint) =>
   *   ErrSeq.paginate(0, () => ok({ items: ['a', 'b'] }), { resumeFrom });
   * const saved = pages().withCheckpoint().orThrow().first()?.checkpoint;
   * pages(saved).collect(); // => ok(['b'])
   * ```
   */
  withCheckpoint(): Sequence<K, { value: T; checkpoint: Checkpoint | undefined }, E, F> {
    return derive(withCheckpoint(sourceOf(this)), this);
  }

  /**
   * Pairs each record error with its position, so that your own errors name their line too.
   *
   * @example
   * ```ts
   * const bad = await readLines(Buffer.from('a')).andThen(() => err('bad')).locateErrors().collect();
   * bad.isErr() && 'error' in bad.error && bad.error.at?.line; // => 1
   * ```
   */
  locateErrors(): Sequence<K, T, IfAny<E, Located<E>>, F> {
    return derive(locateErrors(sourceOf(this)), this);
  }

  /**
   * Replaces each error of either kind, and keeps its kind. `fatal(e)` makes it fatal.
   *
   * @example
   * ```ts
   * ErrSeq.from([err('x')]).mapErr((error) => `${error}!`).collect(); // => err('x!')
   * ```
   */
  mapErr<E2 = never, F2 = never>(
    fn: Handler<E | F, MayAwait<K, E2 | Fatal<F2>>>,
  ): Sequence<K, T, IfAny<E, E2>, IfAny<F, E2> | F2> {
    return derive(mapErr(sourceOf(this), flavorOf(this), fn), this);
  }

  /**
   * Calls `fn` with each error of either kind, and passes it on. An `Err` from `fn` is fatal.
   *
   * @example
   * ```ts
   * const seen: string[] = [];
   * ErrSeq.from([err('x')]).tapErr((error) => seen.push(error)).count(); // => err('x')
   * seen; // => ['x']
   * ```
   */
  tapErr<R>(
    this: Provided<Awaits<K, R>>,
    fn: Handler<E | F, R>,
  ): Sequence<K, T, E, F | ErrorIn<K, R> | FatalIn<K, R>> {
    return derive(tapErr(sourceOf(this), flavorOf(this), fn), this);
  }

  /**
   * Replaces each record error with the `Result` of `fn`, and goes on if that is `Ok`.
   *
   * @example
   * ```ts
   * ErrSeq.from([err('x'), ok(1)]).orElse(() => ok(0)).collect(); // => ok([0, 1])
   * ```
   */
  orElse<R extends ResultAnswer<K>>(fn: Handler<E, R>): Joined<K, T | ValueIn<K, R>, never, F, R> {
    return derive(orElse(sourceOf(this), flavorOf(this), fn), this);
  }

  /**
   * Drops each record error, after giving it to `handler`. An `Err` from `handler` is fatal.
   *
   * @example
   * ```ts
   * ErrSeq.from([err('x'), ok(1)]).skipErrors().collect(); // => ok([1])
   * ```
   */
  skipErrors<R = void>(
    this: Provided<Awaits<K, R>>,
    handler?: Handler<E, R>,
  ): Sequence<K, T, never, F | ErrorIn<K, R> | FatalIn<K, R>> {
    return derive(skipErrors(sourceOf(this), flavorOf(this), handler), this);
  }

  /**
   * Lets `limit` record errors pass, and turns the next into the fatal `too-many-errors`. A `{ ratio }`
   * is judged at the end, and with `after` also from that many records on. It belongs before
   * `skipErrors`, and does not compile after it.
   *
   * @example
   * ```ts
   * const result = ErrSeq.from([err('x'), err('y')]).limitErrors(1).skipErrors().collect();
   * result.isErr() && result.error.cause; // => 'y'
   * ```
   */
  limitErrors(
    this: Provided<[E] extends [never] ? 'there are no record errors left to limit' : unknown>,
    limit: ErrorLimit,
  ): Sequence<K, T, E, F | TooManyErrors<E>> {
    return derive(limitErrors(sourceOf(this), limit), this);
  }

  /**
   * After a fatal error, closes the source and goes on with the sequence that `fn` returns.
   *
   * @example
   * ```ts
   * ErrSeq.fail('gone').catchFatal(() => [0]).collect(); // => ok([0])
   * ```
   */
  catchFatal<I extends MayAwait<K, Input<K>>>(
    fn: Handler<F, I>,
  ): Joined<K, T | ItemValue<K, I>, E, never, Answers<K, I>> {
    return derive(catchFatal(sourceOf(this), flavorOf(this), fn), this);
  }

  /**
   * Runs to the end, and gathers the values and the record errors. A fatal error gives `incomplete`,
   * which has what came before it.
   *
   * @example
   * ```ts
   * ErrSeq.from([ok(1), err('x')]).partition(); // => ok({ values: [1], errors: ['x'] })
   * ```
   */
  partition(): Outcome<K, { values: T[]; errors: E[] }, IfAny<F, IncompleteError<T, E, F>>> {
    return conclude(partition(sourceOf(this)), this);
  }

  /**
   * A plain sequence of every `Result`, which goes on past record errors. Test each `Err` with
   * `isFatal`: a fatal one is the last.
   *
   * @example
   * ```ts
   * ErrSeq.from([err('x'), ok(1)]).results().collect(); // => [err('x'), ok(1)]
   * ```
   */
  results(): Plain<K, Result<T, E> | IfAny<F, Fatal<F, T>>> {
    return toPlain(results(sourceOf(this)), this);
  }

  /**
   * A plain sequence of the values, which throws the first error as it is.
   *
   * @example
   * ```ts
   * ErrSeq.of(1, 2).orThrow().collect(); // => [1, 2]
   * ```
   */
  orThrow(): Plain<K, T> {
    return toPlain(orThrow(sourceOf(this)), this);
  }

  /**
   * Folds with a reducer that returns a `Result`. An `Err` ends the run.
   *
   * @example
   * ```ts
   * ErrSeq.of(1, 2).reduceOrErr((total, n) => (n > 1 ? err('big') : ok(total + n)), 0); // => err('big')
   * ```
   */
  reduceOrErr<A, R extends MayAwait<K, Result<A, unknown>>>(
    fn: Reducer<A, T, R>,
    initial: A,
  ): Judged<K, A, E | F, R> {
    return conclude(reduceOrErr(sourceOf(this), flavorOf(this), fn, initial), this);
  }

  /** Applies a step of your own: a function of the whole sequence. */
  override pipe<R>(fn: (sequence: this) => R): R;
  /** Applies a step that is written on `AnyErrSeq`, for both error types. */
  override pipe<U, E2, F2>(
    fn: (sequence: AnyErrSeq<T, E, F>) => AnyErrSeq<U, E2, F2>,
  ): Sequence<K, U, E2, F2>;
  override pipe(fn: (sequence: never) => unknown): unknown {
    return super.pipe(fn as (sequence: this) => unknown);
  }
}
