import type { UserFunction } from '../engine/callback.js';
import type { Compare } from '../engine/compare.js';
import type { ConcurrencyOptions } from '../engine/concurrency.js';
import { pullAsync, pullSync, type AsyncPull, type Pull } from '../engine/pull.js';
import { conclude, flavorOf, sourceOf } from '../engine/sequence.js';
import type { Seed } from '../steps/scan.js';
import { collect, groupBy, into, join, toMap, toSet } from '../terminals/collect.js';
import { count, forEach, last, max, min, reduce, reduceRight, sum } from '../terminals/reduce.js';
import { equals, every, find, first, some } from '../terminals/search.js';
import type {
  Answers,
  Apply,
  Awaits,
  Decides,
  Fn,
  Holding,
  IfAsync,
  Input,
  ItemValue,
  Judged,
  Kind,
  MayAwait,
  Outcome,
  Proof,
  Provided,
  Reducer,
  Settled,
  SignalFn,
} from './kind.js';

/** The methods that run a sequence. Each closes the source before it returns or settles. */
export abstract class Terminals<K extends Kind, T, E, F> {
  /** Carries the type arguments. It does not exist at run time. */
  declare readonly '~seq': {
    readonly value: T;
    readonly error: E;
    readonly fatal: F;
    readonly proof: Proof;
  };

  /**
   * Every value, in an array.
   *
   * @example
   * ```ts
   * Seq.range(0, 3).collect(); // => [0, 1, 2]
   * ```
   */
  collect(): Outcome<K, T[], E | F> {
    return conclude(collect(sourceOf(this)), this);
  }

  /**
   * Another name for `collect`.
   *
   * @example
   * ```ts
   * Seq.of('a').toArray(); // => ['a']
   * ```
   */
  toArray(): Outcome<K, T[], E | F> {
    return this.collect();
  }

  /**
   * Adds every value to an array, a `Set` or a `Map`, which keeps what came before an error.
   *
   * @example
   * ```ts
   * Seq.of(2, 3).into([1]); // => [1, 2, 3]
   * ```
   */
  into<U>(this: Holding<U>, target: U[]): Outcome<K, U[], E | F>;
  into<U>(this: Holding<U>, target: Set<U>): Outcome<K, Set<U>, E | F>;
  into<Key, Value>(
    this: Holding<readonly [Key, Value]>,
    target: Map<Key, Value>,
  ): Outcome<K, Map<Key, Value>, E | F>;
  into(target: unknown): unknown {
    return conclude(into(sourceOf(this), target), this);
  }

  /**
   * A `Map` of `[key, value]` pairs. The last value of a key wins.
   *
   * @example
   * ```ts
   * Seq.of('a').enumerate().toMap(); // => new Map([[0, 'a']])
   * ```
   */
  toMap<Key, Value>(this: Holding<readonly [Key, Value]>): Outcome<K, Map<Key, Value>, E | F> {
    return conclude(toMap(sourceOf(this)), this);
  }

  /**
   * A `Set` of the values.
   *
   * @example
   * ```ts
   * Seq.of(1, 1, 2).toSet(); // => new Set([1, 2])
   * ```
   */
  toSet(): Outcome<K, Set<T>, E | F> {
    return conclude(toSet(sourceOf(this)), this);
  }

  /**
   * A `Map` from each key to its values, both in the order of the input.
   *
   * @example
   * ```ts
   * Seq.of(1, 2, 3).groupBy((n) => n % 2).get(1); // => [1, 3]
   * ```
   */
  groupBy<Key>(key: Fn<T, Key>): Outcome<K, Map<Settled<K, Key>, T[]>, E | F> {
    return conclude(groupBy(sourceOf(this), flavorOf(this), key), this);
  }

  /**
   * Folds the values from the first. Without `initial`, an empty sequence gives `undefined`.
   *
   * @example
   * ```ts
   * Seq.of(1, 2, 3).reduce((total, n) => total + n, 10); // => 16
   * ```
   */
  reduce(fn: Reducer<T, T, MayAwait<K, T>>): Outcome<K, T | undefined, E | F>;
  reduce<A>(fn: Reducer<A, T, MayAwait<K, A>>, initial: A): Outcome<K, A, E | F>;
  reduce(fn: UserFunction, ...seed: Seed): unknown {
    return conclude(reduce(sourceOf(this), flavorOf(this), fn, seed), this);
  }

  /**
   * Folds the values from the last, and so holds them all.
   *
   * @example
   * ```ts
   * Seq.of('a', 'b').reduceRight((text, letter) => text + letter); // => 'ba'
   * ```
   */
  reduceRight(fn: Reducer<T, T, MayAwait<K, T>>): Outcome<K, T | undefined, E | F>;
  reduceRight<A>(fn: Reducer<A, T, MayAwait<K, A>>, initial: A): Outcome<K, A, E | F>;
  reduceRight(fn: UserFunction, ...seed: Seed): unknown {
    return conclude(reduceRight(sourceOf(this), flavorOf(this), fn, seed), this);
  }

  /**
   * Calls `fn` with each value. On the error types, an `Err` from `fn` ends the run.
   *
   * @example
   * ```ts
   * const seen: number[] = [];
   * Seq.of(1, 2).forEach((n) => seen.push(n));
   * seen; // => [1, 2]
   * ```
   */
  forEach<R>(
    this: Provided<Awaits<K, R>>,
    fn: SignalFn<K, T, R>,
    options?: IfAsync<K, ConcurrencyOptions>,
  ): Judged<K, undefined, E | F, R> {
    return conclude(forEach(sourceOf(this), flavorOf(this), fn, options), this);
  }

  /**
   * The number of values.
   *
   * @example
   * ```ts
   * Seq.of('a', 'b').count(); // => 2
   * ```
   */
  count(): Outcome<K, number, E | F> {
    return conclude(count(sourceOf(this)), this);
  }

  /**
   * The sum of a sequence of numbers, 0 if it is empty.
   *
   * @example
   * ```ts
   * Seq.of(1, 2).sum(); // => 3
   * ```
   */
  sum(this: Holding<number>): Outcome<K, number, E | F> {
    return conclude(sum(sourceOf(this)), this);
  }

  /**
   * The first of the least values. By default `NaN`, `null` and `undefined` lose to any other.
   *
   * @example
   * ```ts
   * Seq.of(10, 9).min(); // => 9
   * ```
   */
  min(compare?: Compare<T>): Outcome<K, T | undefined, E | F> {
    return conclude(min(sourceOf(this), compare), this);
  }

  /**
   * The first of the greatest values. By default `NaN`, `null` and `undefined` lose to any other.
   *
   * @example
   * ```ts
   * Seq.of('a', 'bb').max((a, b) => a.length - b.length); // => 'bb'
   * ```
   */
  max(compare?: Compare<T>): Outcome<K, T | undefined, E | F> {
    return conclude(max(sourceOf(this), compare), this);
  }

  /**
   * The first value, or `undefined`. It pulls no other.
   *
   * @example
   * ```ts
   * Seq.range(5, Infinity).first(); // => 5
   * ```
   */
  first(): Outcome<K, T | undefined, E | F> {
    return conclude(first(sourceOf(this)), this);
  }

  /**
   * The last value, or `undefined`.
   *
   * @example
   * ```ts
   * Seq.of(1, 2).last(); // => 2
   * ```
   */
  last(): Outcome<K, T | undefined, E | F> {
    return conclude(last(sourceOf(this)), this);
  }

  /**
   * The first value that matches, or `undefined`.
   *
   * @example
   * ```ts
   * Seq.of(1, 2, 4).find((n) => n % 2 === 0); // => 2
   * ```
   */
  find<S extends T>(
    predicate: (value: T, index: number) => value is S,
  ): Outcome<K, S | undefined, E | F>;
  find<R>(predicate: Fn<T, R> & Decides<K, R>): Judged<K, T | undefined, E | F, R>;
  find(predicate: UserFunction): unknown {
    return conclude(find(sourceOf(this), flavorOf(this), predicate), this);
  }

  /**
   * Whether any value matches. It stops at the first that does.
   *
   * @example
   * ```ts
   * Seq.of(1, 2).some((n) => n > 1); // => true
   * ```
   */
  some<R>(predicate: Fn<T, R> & Decides<K, R>): Judged<K, boolean, E | F, R> {
    return conclude(some(sourceOf(this), flavorOf(this), predicate), this);
  }

  /**
   * Whether all values match. It stops at the first that does not.
   *
   * @example
   * ```ts
   * Seq.of(1, 2).every((n) => n > 1); // => false
   * ```
   */
  every<R>(predicate: Fn<T, R> & Decides<K, R>): Judged<K, boolean, E | F, R> {
    return conclude(every(sourceOf(this), flavorOf(this), predicate), this);
  }

  /**
   * Whether `other` has the same values in the same order. By default they compare as in a `Set`.
   *
   * @example
   * ```ts
   * Seq.range(1, 3).equals([1, 2]); // => true
   * ```
   */
  equals<I extends Input<K>>(
    other: I,
    equal?: (a: T, b: ItemValue<K, I>) => MayAwait<K, boolean>,
  ): Judged<K, boolean, E | F, Answers<K, I>> {
    return conclude(equals(sourceOf(this), flavorOf(this), other, equal), this);
  }

  /**
   * The values as one string, as `Array.prototype.join` makes it.
   *
   * @example
   * ```ts
   * Seq.of(1, 2).join('-'); // => '1-2'
   * ```
   */
  join(separator?: string): Outcome<K, string, E | F> {
    return conclude(join(sourceOf(this), separator), this);
  }

  /**
   * Starts a run that is pulled by hand. It yields what a loop would, so it ends at the first `Err`.
   *
   * @example
   * ```ts
   * using letters = Seq.of('a', 'b').pull();
   * letters.peek().value; // => 'a'
   * letters.next().value; // => 'a'
   * ```
   */
  pull(): IfAsync<K, AsyncPull<Apply<K, 'element', T, E, F>>, Pull<Apply<K, 'element', T, E, F>>> {
    const flavor = flavorOf(this);
    return (flavor.async ? pullAsync : pullSync)(sourceOf(this), flavor) as never;
  }
}
