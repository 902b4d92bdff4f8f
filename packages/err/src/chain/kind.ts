import type { Position } from '@seq/core';
import type { ElementOf, Kind, MayAwait } from '@seq/core/engine';
import type { Ok, Result } from 'neverthrow';
import type { StuckCursorError } from '../errors.js';
import type { Fatal } from '../fatal.js';
import type { Page } from '../sources/paginate.js';

/**
 * By its shape, so that the types of a second copy of neverthrow match too. It is no interface,
 * which the declarations of a user's library would have to name.
 */
export type AnyResult = {
  isOk(): boolean;
  isErr(): boolean;
};

export type ValueOf<R> = R extends AnyResult
  ? R extends { value: infer T }
    ? T
    : Exclude<R, { error: unknown }>
  : R;

/** `any` is taken for a plain value, or it would make every error type `unknown`. */
type Known<R> = 0 extends 1 & R ? never : R;

export type ErrorOf<R> = RecordError<Exclude<Known<R>, { '~fatal': true }>>;
export type FatalOf<R> = RecordError<Extract<Known<R>, { '~fatal': true }>> | HeldFatal<Known<R>>;

type RecordError<R> = R extends unknown
  ? HoldsFatal<R> extends true
    ? Exclude<ErrorField<R>, { '~fatal': true }>
    : ErrorField<R>
  : never;
type HeldFatal<R> = R extends unknown
  ? HoldsFatal<R> extends true
    ? ErrorField<Extract<ErrorField<R>, { '~fatal': true }>>
    : never
  : never;

/**
 * `true` for an `Err` that holds a `Fatal`, as `mapErr(fatal)` leaves it. It asks by inference,
 * which unlike a test gives an answer for a type parameter, so generic code keeps its plain `E`.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
type HoldsFatal<R> = R extends { error: { '~fatal': infer Flag } | infer _Other } ? Flag : false;

type ErrorField<R> = R extends AnyResult & { error: infer E } ? E : never;

/** An error sequence keeps its two kinds of error apart, which its loop does not. */
export type ItemsOf<I> = I extends {
  readonly '~seq': { value: infer T; error: infer E; fatal: infer F };
  andThen: unknown;
}
  ? Result<T, E> | Fatal<F>
  : ElementOf<I>;

/** What the error types have in common. */
export interface ErrKind extends Kind {
  readonly element: Ok<this['T'], this['E'] | this['F']> | Fatal<this['E'] | this['F'], this['T']>;
  readonly value: ValueOf<this['T']>;
  readonly error: ErrorOf<this['T']>;
  readonly fatal: FatalOf<this['T']>;
  readonly items: ItemsOf<this['T']>;
  readonly badVerdict: Exclude<ValueOf<Extract<this['T'], AnyResult>>, boolean>;
  /** The plain type with the same timing. */
  readonly plain: unknown;
}

export type Plain<K extends ErrKind, T> = (K & { readonly T: T })['plain'];

/** What a callback that must give a `Result` may return. */
export type ResultAnswer<K extends Kind> = MayAwait<K, Result<unknown, unknown>>;

/** What the callback of `andThenBatch` may return: a `Result` for each value, or one `Result` of those. */
export type BatchAnswer<K extends Kind> = MayAwait<
  K,
  readonly Result<unknown, unknown>[] | Result<readonly Result<unknown, unknown>[], unknown>
>;

export type Handler<E, R> = (error: E, at: Position | undefined) => R;

/** `To`, if there is anything that it could be made from. */
export type IfAny<From, To> = [From] extends [never] ? never : To;

/** Leaves `any` and `never`, which match every constraint, to the next overload. */
export type Definite<U> = IfAny<Known<U>, unknown>;

export type PageResult<Cursor> = Result<Page<unknown, Cursor>, unknown>;

export type PageItem<R> = ValueOf<R> extends { items: infer Items } ? ElementOf<Items> : never;

export type PageError<R> = ErrorOf<R> | FatalOf<R> | StuckCursorError;

/** What `next` may be. A cursor that is not declared cannot be inferred from the callback's own answer. */
export type NextCursor<Cursor, Start> = [Cursor] extends [never] ? unknown : Cursor | Start;
