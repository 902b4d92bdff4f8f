import { AsyncSeq } from './async-seq.js';
import { Chain } from './chain/chain.js';
import type { Fn, PlainKind, SyncInput } from './chain/kind.js';
import { SYNC } from './engine/flavor.js';
import { closeOptions, type CloseOptions } from './engine/close.js';
import { create, setFlavor, sourceOf } from './engine/sequence.js';
import { fromArray } from './sources/array.js';
import { view } from './sources/entries.js';
import { from } from './sources/from.js';
import { backward, iterate, range, repeat } from './sources/generated.js';
import { walk } from './sources/tree.js';
import { using } from './sources/using.js';

export interface SeqKind extends PlainKind {
  readonly async: false;
  readonly sequence: Seq<this['T']>;
  readonly outcome: this['T'];
}

/** A lazy sync sequence of plain values. Each terminal or loop runs it afresh. */
export class Seq<out T> extends Chain<SeqKind, T, never, never> implements Iterable<T> {
  private constructor() {
    super();
  }

  /**
   * Reads an iterable, an iterator, or a function that returns one. An iterator can run only once;
   * a function is called for each run.
   *
   * @example
   * ```ts
   * Seq.from(new Set([1, 2])).collect(); // => [1, 2]
   * ```
   */
  static from<T>(input: SyncInput<T>, options?: CloseOptions): Seq<T> {
    return create(Seq, from('from', input, SYNC, closeOptions('from', options)));
  }

  /**
   * The given values.
   *
   * @example
   * ```ts
   * Seq.of(1, 2).collect(); // => [1, 2]
   * ```
   */
  static of<T>(...values: T[]): Seq<T> {
    return create(Seq, fromArray(values));
  }

  /**
   * No values.
   *
   * @example
   * ```ts
   * Seq.empty().collect(); // => []
   * ```
   */
  static empty<T = never>(): Seq<T> {
    return Seq.of();
  }

  /**
   * Acquires a resource on the first pull, reads `use(resource)`, and releases it on every exit.
   *
   * @example
   * ```ts
   * const log: string[] = [];
   * Seq.using(() => 'ab', (text) => text, (text) => log.push(text)).first(); // => 'a'
   * log; // => ['ab']
   * ```
   */
  static using<R, T>(
    acquire: () => R,
    use: (resource: R) => SyncInput<T>,
    release: (resource: R) => unknown,
    options?: CloseOptions,
  ): Seq<T> {
    return create(Seq, using(SYNC, acquire, use, release, options));
  }

  /**
   * The numbers from `start` up to, or with a negative `step` down to, but not including `end`.
   *
   * @example
   * ```ts
   * Seq.range(0, 6, 2).collect(); // => [0, 2, 4]
   * ```
   */
  static range(start: number, end: number, step = 1): Seq<number> {
    return create(Seq, range(start, end, step));
  }

  /**
   * One value, `times` times or without end.
   *
   * @example
   * ```ts
   * Seq.repeat('a', 2).collect(); // => ['a', 'a']
   * ```
   */
  static repeat<T>(value: T, times = Infinity): Seq<T> {
    return create(Seq, repeat(value, times));
  }

  /**
   * `seed`, `next(seed)`, `next(next(seed))` and so on, without end.
   *
   * @example
   * ```ts
   * Seq.iterate(1, (n) => n * 2).take(3).collect(); // => [1, 2, 4]
   * ```
   */
  static iterate<T>(seed: T, next: Fn<T, T>): Seq<T> {
    return create(Seq, iterate(seed, next));
  }

  /**
   * An array from its end, without a copy.
   *
   * @example
   * ```ts
   * Seq.backward([1, 2]).collect(); // => [2, 1]
   * ```
   */
  static backward<T>(array: ArrayLike<T>): Seq<T> {
    return create(Seq, backward(array));
  }

  /**
   * The pairs of a `Map`, which may change under way, or of an object.
   *
   * @example
   * ```ts
   * Seq.entries({ a: 1 }).collect(); // => [['a', 1]]
   * ```
   */
  static entries<Key, Value>(map: ReadonlyMap<Key, Value>): Seq<[Key, Value]>;
  static entries<O extends object>(object: O): Seq<[string, O[keyof O]]>;
  static entries(of: object): unknown {
    return create(Seq, view('entries', of));
  }

  /**
   * The keys of a `Map` or an object.
   *
   * @example
   * ```ts
   * Seq.keys({ a: 1 }).collect(); // => ['a']
   * ```
   */
  static keys<Key>(map: ReadonlyMap<Key, unknown>): Seq<Key>;
  static keys(object: object): Seq<string>;
  static keys(of: object): unknown {
    return create(Seq, view('keys', of));
  }

  /**
   * The values of a `Map` or an object.
   *
   * @example
   * ```ts
   * Seq.values({ a: 1 }).collect(); // => [1]
   * ```
   */
  static values<Value>(map: ReadonlyMap<unknown, Value>): Seq<Value>;
  static values<O extends object>(object: O): Seq<O[keyof O]>;
  static values(of: object): unknown {
    return create(Seq, view('values', of));
  }

  /**
   * The nodes of a tree of any depth, each before its children.
   *
   * @example
   * ```ts
   * Seq.preorder(1, (n) => (n === 1 ? [2, 3] : [])).collect(); // => [1, 2, 3]
   * ```
   */
  static preorder<T>(root: T, children: (node: T) => Iterable<T> | null | undefined): Seq<T> {
    return create(Seq, walk('preorder', root, children));
  }

  /**
   * The nodes of a tree of any depth, each after its children.
   *
   * @example
   * ```ts
   * Seq.postorder(1, (n) => (n === 1 ? [2, 3] : [])).collect(); // => [2, 3, 1]
   * ```
   */
  static postorder<T>(root: T, children: (node: T) => Iterable<T> | null | undefined): Seq<T> {
    return create(Seq, walk('postorder', root, children));
  }

  /**
   * The same values as an async sequence, whose callbacks may be async.
   *
   * @example
   * ```ts
   * await Seq.of(1).toAsync().map(async (n) => n + 1).collect(); // => [2]
   * ```
   */
  toAsync(): AsyncSeq<T> {
    return create(AsyncSeq, sourceOf(this));
  }

  /** Starts a run. */
  [Symbol.iterator](): Iterator<T, undefined> {
    return this.pull();
  }
}

setFlavor(Seq, SYNC);
