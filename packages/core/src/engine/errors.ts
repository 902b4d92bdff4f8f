import type { Mark, Position } from './mark.js';

/** The run was aborted through a signal. */
export interface AbortedError {
  readonly kind: 'aborted';
  readonly message: string;
  /** The signal's reason. */
  readonly cause: unknown;
}

/** No element came in time, or a call took longer than its `timeoutMs`. */
export interface TimeoutError {
  readonly kind: 'timeout';
  readonly message: string;
  /** The record for which the call was made. */
  readonly at?: Position;
}

/** An observable pushed more than the buffer holds. */
export interface OverflowError {
  readonly kind: 'overflow';
  readonly message: string;
}

// An alias, since a user's declarations can spell one out but would have to import an interface.
/** A good record in a group to which a bad record may belong, under `allOrNothing`. */
export type SpoiledGroupError<E> = {
  readonly kind: 'spoiled-group';
  readonly message: string;
  /** The error of the bad record. */
  readonly cause: E;
  /** The position of the good record. */
  readonly at?: Position;
};

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  const message = (error as Partial<Error> | null | undefined)?.message ?? error;
  return typeof message === 'string' ? message : JSON.stringify(jsonSafe(error) ?? null);
}

/** A copy that `JSON.stringify` accepts, and that keeps the message of an `Error`. */
export function jsonSafe(value: unknown, parents: unknown[] = []): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || !value || value instanceof Date) return value;
  if (parents.includes(value) || parents.length > 8) return '…';
  const copy = (item: unknown): unknown => jsonSafe(item, [...parents, value]);
  if (Array.isArray(value)) return value.map(copy);
  const { name, message, cause } = value as Error;
  const fields = {
    ...(value instanceof Error && { ...(name !== 'Error' && { name }), message, cause }),
    ...value,
  };
  return Object.fromEntries(Object.entries(fields).map(([key, item]) => [key, copy(item)]));
}

/** An error's `at`, if the record has a position. */
export function atOf(mark: Mark | undefined): { at: Position } | undefined {
  const at = mark?.position();
  return at && { at };
}

/** Makes an error safe to stringify, whatever of the user's it holds: a bigint, a cycle, an `Error`. */
export function serializable<E extends object>(error: E): E {
  return Object.defineProperty(error, 'toJSON', { value: () => jsonSafe(error) });
}

/** Makes a fatal error of the library's own: an `Error` with these fields, safe to stringify. */
export function libraryError<const E extends { kind: string; message: string }>(fields: E): E {
  return serializable(Object.assign(new Error(), fields));
}
