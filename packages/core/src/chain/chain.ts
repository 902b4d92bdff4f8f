import type { UserFunction } from '../engine/callback.js';
import { checkFunction } from '../engine/checks.js';
import type { Compare } from '../engine/compare.js';
import type { ConcurrencyOptions } from '../engine/concurrency.js';
import type { CloseOptions } from '../engine/close.js';
import type { SpoiledGroupError } from '../engine/errors.js';
import { derive, flavorOf, sourceOf } from '../engine/sequence.js';
import { chunkBy, splitBefore, type GroupOptions } from '../steps/chunk-by.js';
import { chunk, type ChunkOptions } from '../steps/chunk.js';
import { append, concat, cycle, prepend } from '../steps/concat.js';
import { distinct } from '../steps/distinct.js';
import { drop, dropWhile } from '../steps/drop.js';
import { filter, filterMap } from '../steps/filter.js';
import { finallyStep } from '../steps/finally.js';
import { flatMap, flatten } from '../steps/flat-map.js';
import { enumerate, map } from '../steps/map.js';
import { mergeSorted } from '../steps/merge-sorted.js';
import { scan, type Seed } from '../steps/scan.js';
import { reversed, sorted } from '../steps/sorted.js';
import { take, takeUntil, takeWhile } from '../steps/take.js';
import { tap } from '../steps/tap.js';
import { window } from '../steps/window.js';
import { zip, zipLongest } from '../steps/zip.js';
import type {
  Answers,
  Awaits,
  Decides,
  ErrorIn,
  FatalIn,
  Fn,
  Holding,
  IfAsync,
  Input,
  ItemValue,
  Joined,
  Kind,
  MayAwait,
  Provided,
  Reducer,
  Sequence,
  Settled,
  SignalFn,
  ValueIn,
} from './kind.js';
import { Terminals } from './terminals.js';

/** The error that `allOrNothing` adds, if there are record errors `E` to spoil a group. */
type Spoiled<E> = [E] extends [never] ? never : SpoiledGroupError<E>;

/** The steps of all four sequence types. Each returns a new sequence and runs nothing. */
export abstract class Chain<K extends Kind, T, E, F> extends Terminals<K, T, E, F> {
  /**
   * Replaces each value with what `fn` returns.
   *
   * @example
   * ```ts
   * Seq.of(1, 2).map((n) => n * 2).collect(); // => [2, 4]
   * ```
   */
  map<U>(
    fn: SignalFn<K, T, U>,
    options?: IfAsync<K, ConcurrencyOptions>,
  ): Sequence<K, Settled<K, U>, E, F> {
    return derive(map(sourceOf(this), flavorOf(this), fn, options), this);
  }

  /**
   * Keeps the values that match, and narrows their type on a type guard.
   *
   * @example
   * ```ts
   * Seq.of(1, 2, 3).filter((n) => n > 1).collect(); // => [2, 3]
   * ```
   */
  filter<S extends T>(
    predicate: (value: T, index: number) => value is S,
    options?: IfAsync<K, ConcurrencyOptions>,
  ): Sequence<K, S, E, F>;
  filter<R>(
    predicate: SignalFn<K, T, R> & Decides<K, R>,
    options?: IfAsync<K, ConcurrencyOptions>,
  ): Joined<K, T, E, F, R>;
  filter(predicate: UserFunction, options?: ConcurrencyOptions): unknown {
    return derive(filter(sourceOf(this), flavorOf(this), predicate, options), this);
  }

  /**
   * Maps, and drops each `undefined`.
   *
   * @example
   * ```ts
   * Seq.of('a', '').filterMap((text) => text[0]).collect(); // => ['a']
   * ```
   */
  filterMap<R>(fn: Fn<T, R>): Joined<K, Exclude<ValueIn<K, R>, undefined>, E, F, R>;
  filterMap(fn: UserFunction, options?: unknown): unknown {
    return derive(filterMap(sourceOf(this), flavorOf(this), fn, options), this);
  }

  /**
   * Replaces each value with the elements of an iterable. On the error types that may be an error
   * sequence or come in a `Result`, and its elements may be `Result`s.
   *
   * @example
   * ```ts
   * Seq.of(1, 2).flatMap((n) => [n, -n]).collect(); // => [1, -1, 2, -2]
   * ```
   */
  flatMap<I extends MayAwait<K, Input<K>>>(
    fn: SignalFn<K, T, I>,
    options?: IfAsync<K, ConcurrencyOptions>,
  ): Joined<K, ItemValue<K, I>, E, F, Answers<K, I>> {
    return derive(flatMap(sourceOf(this), flavorOf(this), fn, options), this);
  }

  /**
   * The elements of each value, one level deep.
   *
   * @example
   * ```ts
   * Seq.of([1, 2], [3]).flatten().collect(); // => [1, 2, 3]
   * ```
   */
  flatten<I extends Input<K>>(this: Holding<I>): Joined<K, ItemValue<K, I>, E, F, Answers<K, I>> {
    return derive(flatten(sourceOf(this), flavorOf(this)), this);
  }

  /**
   * Calls `fn` with each value, and passes the value on.
   *
   * @example
   * ```ts
   * const seen: number[] = [];
   * Seq.of(1, 2).tap((n) => seen.push(n)).first();
   * seen; // => [1]
   * ```
   */
  tap<R>(this: Provided<Awaits<K, R>>, fn: Fn<T, R>): Joined<K, T, E, F, R>;
  tap(fn: UserFunction, options?: unknown): unknown {
    return derive(tap(sourceOf(this), flavorOf(this), fn, options), this);
  }

  /**
   * The first `count` values. It pulls no more than those.
   *
   * @example
   * ```ts
   * Seq.range(0, Infinity).take(2).collect(); // => [0, 1]
   * ```
   */
  take(count: number): Sequence<K, T, E, F> {
    return derive(take(sourceOf(this), count), this);
  }

  /**
   * The values before the first that does not match.
   *
   * @example
   * ```ts
   * Seq.of(1, 5, 2).takeWhile((n) => n < 3).collect(); // => [1]
   * ```
   */
  takeWhile<S extends T>(predicate: (value: T, index: number) => value is S): Sequence<K, S, E, F>;
  takeWhile<R>(predicate: Fn<T, R> & Decides<K, R>): Joined<K, T, E, F, R>;
  takeWhile(predicate: UserFunction): unknown {
    return derive(takeWhile(sourceOf(this), flavorOf(this), predicate), this);
  }

  /**
   * The values before the first that matches.
   *
   * @example
   * ```ts
   * Seq.of(1, 5, 2).takeUntil((n) => n === 2).collect(); // => [1, 5]
   * ```
   */
  takeUntil<R>(predicate: Fn<T, R> & Decides<K, R>): Joined<K, T, E, F, R> {
    return derive(takeUntil(sourceOf(this), flavorOf(this), predicate), this);
  }

  /**
   * All but the first `count` values. It drops no error.
   *
   * @example
   * ```ts
   * Seq.of(1, 2, 3).drop(2).collect(); // => [3]
   * ```
   */
  drop(count: number): Sequence<K, T, E, F> {
    return derive(drop(sourceOf(this), flavorOf(this), count), this);
  }

  /**
   * The values from the first that does not match.
   *
   * @example
   * ```ts
   * Seq.of(1, 5, 2).dropWhile((n) => n < 3).collect(); // => [5, 2]
   * ```
   */
  dropWhile<R>(predicate: Fn<T, R> & Decides<K, R>): Joined<K, T, E, F, R> {
    return derive(dropWhile(sourceOf(this), flavorOf(this), predicate), this);
  }

  /**
   * Pairs each value with its index.
   *
   * @example
   * ```ts
   * Seq.of('a').enumerate().collect(); // => [[0, 'a']]
   * ```
   */
  enumerate(): Sequence<K, [index: number, value: T], E, F> {
    return derive(enumerate(sourceOf(this)), this);
  }

  /**
   * Each state of a fold, without `initial` itself. The state lasts across record errors.
   *
   * @example
   * ```ts
   * Seq.of(1, 2, 3).scan((total, n) => total + n, 0).collect(); // => [1, 3, 6]
   * ```
   */
  scan(fn: Reducer<T, T, MayAwait<K, T>>): Sequence<K, T, E, F>;
  scan<A>(fn: Reducer<A, T, MayAwait<K, A>>, initial: A): Sequence<K, A, E, F>;
  scan(fn: UserFunction, ...seed: Seed): unknown {
    return derive(scan(sourceOf(this), flavorOf(this), fn, seed), this);
  }

  /**
   * Batches of `size` values. A partial batch comes at the end, and before an error.
   *
   * @example
   * ```ts
   * Seq.of(1, 2, 3).chunk(2).collect(); // => [[1, 2], [3]]
   * ```
   */
  chunk(size: number, options?: IfAsync<K, ChunkOptions>): Sequence<K, T[], E, F> {
    return derive(chunk(sourceOf(this), flavorOf(this), size, options), this);
  }

  /**
   * Groups neighbours that have the same key. It holds one group, which a fatal error drops. A record
   * error is passed on at once, and its group goes on without that record, unless you give
   * `{ allOrNothing: true }`.
   *
   * @example
   * ```ts
   * Seq.of(1, 3, 2).chunkBy((n) => n % 2).collect(); // => [[1, 3], [2]]
   * ```
   */
  chunkBy(key: Fn<T, unknown>, options?: { readonly allOrNothing?: false }): Sequence<K, T[], E, F>;
  /**
   * With `allOrNothing`, a bad record spoils the groups before and after it, since its key is not
   * known. Each of their records becomes a `spoiled-group` error, in the order of the input.
   *
   * @example
   * ```ts
   * const rows = ErrSeq.from([ok('a'), err('bad'), ok('b'), ok('c')]);
   * rows.chunkBy((key) => key, { allOrNothing: true }).skipErrors().collect(); // => ok([['c']])
   * ```
   */
  chunkBy(key: Fn<T, unknown>, options: GroupOptions): Sequence<K, T[], E | Spoiled<E>, F>;
  chunkBy(key: UserFunction, options?: GroupOptions): unknown {
    return derive(chunkBy(sourceOf(this), flavorOf(this), key, options), this);
  }

  /**
   * Groups each value that matches with those after it that do not, such as a log entry with its
   * stack trace. A group has the position of its first value. A fatal error drops the open group.
   * A record error is passed on at once. If the bad record would have begun a group, the values
   * after it join the group before it, unless you give `{ allOrNothing: true }`.
   *
   * @example
   * ```ts
   * Seq.of('A', 'b', 'C').splitBefore((line) => line < 'a').collect(); // => [['A', 'b'], ['C']]
   * ```
   */
  splitBefore<R>(
    predicate: Fn<T, R> & Decides<K, R>,
    options?: { readonly allOrNothing?: false },
  ): Joined<K, T[], E, F, R>;
  /**
   * With `allOrNothing`, a bad record spoils all from the match before it up to the next match. Each
   * of those records becomes a `spoiled-group` error, in the order of the input.
   *
   * @example
   * ```ts
   * const lines = ErrSeq.from([ok('A'), err('bad'), ok('b'), ok('C')]);
   * lines.splitBefore((line) => line < 'a', { allOrNothing: true }).skipErrors().collect(); // => ok([['C']])
   * ```
   */
  splitBefore<R>(
    predicate: Fn<T, R> & Decides<K, R>,
    options: GroupOptions,
  ): Joined<K, T[], E | Spoiled<E | ErrorIn<K, R>>, F, R>;
  splitBefore(predicate: UserFunction, options?: GroupOptions): unknown {
    return derive(splitBefore(sourceOf(this), flavorOf(this), predicate, options), this);
  }

  /**
   * Every run of `size` neighbours. A shorter input gives none.
   *
   * @example
   * ```ts
   * Seq.of(1, 2, 3).window(2).collect(); // => [[1, 2], [2, 3]]
   * ```
   */
  window(size: number): Sequence<K, T[], E, F> {
    return derive(window(sourceOf(this), size), this);
  }

  /**
   * Drops each value whose key has come before. It holds the keys.
   *
   * @example
   * ```ts
   * Seq.of(1, 2, 1).distinct().collect(); // => [1, 2]
   * ```
   */
  distinct(key?: Fn<T, unknown>): Sequence<K, T, E, F> {
    return derive(distinct(sourceOf(this), flavorOf(this), key), this);
  }

  /**
   * Runs the sequence again and again, or `times` times. A run without values ends it.
   *
   * @example
   * ```ts
   * Seq.of(1, 2).cycle().take(3).collect(); // => [1, 2, 1]
   * ```
   */
  cycle(times?: number): Sequence<K, T, E, F> {
    return derive(cycle(sourceOf(this), times), this);
  }

  /**
   * Tuples of one value from each sequence, until one ends. A record error spoils its whole tuple.
   *
   * @example
   * ```ts
   * Seq.of(1, 2).zip(['a']).collect(); // => [[1, 'a']]
   * ```
   */
  zip<I extends Input<K>[]>(
    ...others: I
  ): Joined<K, [T, ...{ [N in keyof I]: ItemValue<K, I[N]> }], E, F, Answers<K, I[number]>> {
    return derive(zip(sourceOf(this), flavorOf(this), others), this);
  }

  /**
   * Like `zip`, but until all have ended, with `undefined` for those that have.
   *
   * @example
   * ```ts
   * Seq.of(1, 2).zipLongest(['a']).collect(); // => [[1, 'a'], [2, undefined]]
   * ```
   */
  zipLongest<I extends Input<K>[]>(
    ...others: I
  ): Joined<
    K,
    [T | undefined, ...{ [N in keyof I]: ItemValue<K, I[N]> | undefined }],
    E,
    F,
    Answers<K, I[number]>
  > {
    return derive(zipLongest(sourceOf(this), flavorOf(this), others), this);
  }

  /**
   * Merges two sorted sequences into one. On a tie, this one comes first.
   *
   * @example
   * ```ts
   * Seq.of(1, 3).mergeSorted([2, 10]).collect(); // => [1, 2, 3, 10]
   * ```
   */
  mergeSorted<I extends Input<K>>(
    other: I,
    compare?: Compare<T | ItemValue<K, I>>,
  ): Joined<K, T | ItemValue<K, I>, E, F, Answers<K, I>> {
    return derive(mergeSorted(sourceOf(this), flavorOf(this), other, compare), this);
  }

  /**
   * A stable sort, which holds the input. The default order is that of `<`, followed by `NaN`,
   * `null` and `undefined`.
   *
   * @example
   * ```ts
   * Seq.of(10, 9).sorted().collect(); // => [9, 10]
   * ```
   */
  sorted(compare?: Compare<T>): Sequence<K, T, E, F> {
    return derive(sorted(sourceOf(this), compare), this);
  }

  /**
   * The values from last to first. It holds the input.
   *
   * @example
   * ```ts
   * Seq.of(1, 2).reversed().collect(); // => [2, 1]
   * ```
   */
  reversed(): Sequence<K, T, E, F> {
    return derive(reversed(sourceOf(this)), this);
  }

  /**
   * Calls `fn` once in each run, however it ends, after all before this step has closed. An `Err`
   * from `fn` is fatal.
   *
   * @example
   * ```ts
   * let runs = 0;
   * Seq.of(1, 2).finally(() => runs++).first();
   * runs; // => 1
   * ```
   */
  finally<R>(
    this: Provided<Awaits<K, R>>,
    fn: () => R,
    options?: CloseOptions,
  ): Sequence<K, T, E, F | ErrorIn<K, R> | FatalIn<K, R>> {
    return derive(finallyStep(sourceOf(this), flavorOf(this), fn, options), this);
  }

  /**
   * Adds values at the end.
   *
   * @example
   * ```ts
   * Seq.of(1).append(2, 3).collect(); // => [1, 2, 3]
   * ```
   */
  append<U extends unknown[]>(...values: U): Sequence<K, T | U[number], E, F> {
    return derive(append(sourceOf(this), values), this);
  }

  /**
   * Adds values at the start.
   *
   * @example
   * ```ts
   * Seq.of(3).prepend(1, 2).collect(); // => [1, 2, 3]
   * ```
   */
  prepend<U extends unknown[]>(...values: U): Sequence<K, T | U[number], E, F> {
    return derive(prepend(sourceOf(this), values), this);
  }

  /**
   * Goes on with other sequences. Each is closed before the next is opened.
   *
   * @example
   * ```ts
   * Seq.of(1).concat([2], Seq.of(3)).collect(); // => [1, 2, 3]
   * ```
   */
  concat<I extends Input<K>[]>(
    ...others: I
  ): Joined<K, T | ItemValue<K, I[number]>, E, F, Answers<K, I[number]>> {
    return derive(concat(sourceOf(this), flavorOf(this), others), this);
  }

  /**
   * Applies a step of your own: a function of the whole sequence.
   *
   * @example
   * ```ts
   * const evens = (numbers: Seq<number>) => numbers.filter((n) => n % 2 === 0);
   * Seq.of(1, 2).pipe(evens).collect(); // => [2]
   * ```
   */
  pipe<R>(fn: (sequence: this) => R): R {
    return checkFunction('pipe', fn)(this);
  }
}
