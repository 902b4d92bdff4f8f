import type { Position } from '@seq/core';

/** One complaint of a schema. */
export interface Issue {
  readonly message: string;
  /** The keys that lead to the bad part of the value. */
  readonly path: readonly (string | number)[];
}

/** A value that `validate` refused. */
export interface ValidationError {
  readonly kind: 'validation';
  readonly message: string;
  readonly issues: readonly Issue[];
  readonly at?: Position;
}

/** The fatal error of `limitErrors`, and of an import's `maxRejected`. */
export interface TooManyErrors<E> {
  readonly kind: 'too-many-errors';
  readonly message: string;
  /** The number or the ratio that was allowed. */
  readonly limit: number;
  /** The last record error. */
  readonly cause: E;
  readonly at?: Position;
}

/** What `partition` had gathered when a fatal error came. */
export interface IncompleteError<T, E, F> {
  readonly kind: 'incomplete';
  readonly message: string;
  readonly cause: F;
  readonly values: T[];
  readonly errors: E[];
}

/** `paginate` was given a cursor that it had already used. */
export interface StuckCursorError {
  readonly kind: 'stuck-cursor';
  readonly message: string;
  readonly cursor: unknown;
}

/** A record error with its position, as `locateErrors` makes it. */
export interface Located<E> {
  readonly error: E;
  readonly at: Position | undefined;
}
