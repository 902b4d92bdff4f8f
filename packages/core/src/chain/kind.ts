/**
 * Describes one of the four sequence types to the classes that they share. `T`, `E` and `F` are
 * the arguments of the type-level functions below them, which an implementation writes with `this`.
 */
export interface Kind {
  readonly T: unknown;
  readonly E: unknown;
  readonly F: unknown;
  readonly async: boolean;
  /** The sequence type itself. */
  readonly sequence: unknown;
  /** What a terminal with the result `T` returns. */
  readonly outcome: unknown;
  /** What a loop yields. */
  readonly element: unknown;
  /** The value, the record error and the fatal error in the answer `T` of a callback. */
  readonly value: unknown;
  readonly error: unknown;
  readonly fatal: unknown;
  /** The elements of the input `T`, each as such an answer. */
  readonly items: unknown;
  /** The part of the answer `T` that a predicate must not give. */
  readonly badVerdict: unknown;
}

/** What the plain types have in common. */
export interface PlainKind extends Kind {
  readonly element: this['T'];
  readonly value: this['T'];
  readonly error: never;
  readonly fatal: never;
  readonly items: ElementOf<this['T']>;
  readonly badVerdict: never;
}

export type Apply<K extends Kind, Name extends keyof Kind, T, E = never, F = never> = (K & {
  readonly T: T;
  readonly E: E;
  readonly F: F;
})[Name];

export type Sequence<K extends Kind, T, E, F> = Apply<K, 'sequence', T, E, F>;
export type Outcome<K extends Kind, T, E> = Apply<K, 'outcome', T, E>;

/** A promise, or a `ResultAsync`, which does not quite match `PromiseLike`. */
export interface Thenable<T> {
  then(onValue: (value: T) => unknown): unknown;
}

export type MaybeAsync<T> = T | Thenable<T>;

export type IfAsync<K extends Kind, Async, Sync = never> = K['async'] extends true ? Async : Sync;
/** An answer, once it has been awaited where the type awaits. */
export type Settled<K extends Kind, R> = IfAsync<K, Awaited<R>, R>;
export type MayAwait<K extends Kind, R> = IfAsync<K, MaybeAsync<R>, R>;

export type ValueIn<K extends Kind, R> = Apply<K, 'value', Settled<K, R>>;
export type ErrorIn<K extends Kind, R> = Apply<K, 'error', Settled<K, R>>;
export type FatalIn<K extends Kind, R> = Apply<K, 'fatal', Settled<K, R>>;

/** A sequence of `T` whose errors are widened by those in the answer `R`. */
export type Joined<K extends Kind, T, E, F, R> = Sequence<
  K,
  T,
  E | ErrorIn<K, R>,
  F | FatalIn<K, R>
>;
/** A terminal's result `T`, or any error of the sequence or of the answer `R`. */
export type Judged<K extends Kind, T, E, R> = Outcome<K, T, E | ErrorIn<K, R> | FatalIn<K, R>>;

/** What a sync sequence can read. */
export type SyncInput<T> = Iterable<T> | Iterator<T> | (() => Iterable<T> | Iterator<T>);

export type Readable<T> =
  | AsyncIterable<T>
  | AsyncIterator<T>
  | ReadableStream<T>
  | Iterable<MaybeAsync<T>>
  | Iterator<MaybeAsync<T>>;

/** What an async sequence can read. */
export type AsyncInput<T> = Readable<T> | (() => MaybeAsync<Readable<T>>);

export type Input<K extends Kind> = IfAsync<K, AsyncInput<unknown>, SyncInput<unknown>>;

export type ElementOf<I> =
  I extends Iterable<infer T>
    ? T
    : I extends AsyncIterable<infer T> | ReadableStream<infer T>
      ? T
      : I extends Iterator<infer T>
        ? T
        : I extends AsyncIterator<infer T>
          ? T
          : never;

export type Called<I> = I extends () => infer Made ? Awaited<Made> : I;

/** The elements of an input, which may come wrapped in a promise, a `Result` or a function. */
export type Items<K extends Kind, I> = Apply<K, 'items', Called<ValueIn<K, I>>>;
export type ItemValue<K extends Kind, I> = ValueIn<K, Items<K, I>>;
/**
 * Everything in an input that may hold an error. A bare union would keep this name, and `K` with it,
 * in the declarations of a user's library, which can name neither.
 */
export type Answers<K extends Kind, I> = [I | Items<K, I>][0];

export type Fn<T, R> = (value: T, index: number) => R;
/** A callback that, on the async types, also gets a signal. */
export type SignalFn<K extends Kind, T, R> = IfAsync<
  K,
  (value: T, index: number, signal: AbortSignal) => R,
  Fn<T, R>
>;
export type Reducer<A, T, R> = (accumulator: A, value: T, index: number) => R;

export type Unless<Bad, Message> = 0 extends 1 & Bad
  ? unknown
  : [Bad] extends [never]
    ? unknown
    : Message;

/** Makes a callback that returns a promise a compile error on the sync types. */
export type Awaits<K extends Kind, R> = IfAsync<
  K,
  unknown,
  Unless<Extract<R, Thenable<unknown>>, 'an async callback needs toAsync()'>
>;

/** The same for a predicate, whose `Result` must also hold a boolean. */
export type Decides<K extends Kind, R> = Awaits<K, R> &
  Unless<Apply<K, 'badVerdict', Settled<K, R>>, "a predicate's Result must hold a boolean">;

/** Any sequence of `T`. As the type of `this`, it limits a method to some elements. */
export interface Holding<T> {
  readonly '~seq': { readonly value: T };
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- See `Provided`.
export type Proof = {};

/**
 * As the type of `this`, it refuses a call whose `Check` is a message. Unlike a check on a parameter
 * it lets generic code through, since `{}` is assignable to the `Partial` of an unresolved type.
 */
export interface Provided<Check> {
  readonly '~seq': { readonly proof: Partial<Check> };
}
