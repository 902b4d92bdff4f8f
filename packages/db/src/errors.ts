import type { AbortedError, Position } from '@seq/core';
import { halt, libraryError, messageOf, type Halt } from '@seq/core/engine';

/** PostgreSQL's code for a statement that follows a failed one in its transaction. */
export const IN_FAILED_TRANSACTION = '25P02';

/** The database could not do what was asked. It is always fatal. */
export interface DatabaseError {
  /**
   * - `query-failed`: a statement failed or timed out.
   * - `connection-failed`: the connection could not be made, or was lost.
   * - `connection-busy`: waiting for the connection would never end.
   */
  readonly kind: 'query-failed' | 'connection-failed' | 'connection-busy';
  readonly message: string;
  /** The driver's code, such as `42P01`, `ER_PARSE_ERROR` or `ECONNREFUSED`. */
  readonly code?: string;
  /** The driver's error. */
  readonly cause?: unknown;
}

/** One row cannot be inserted. */
export interface RowError {
  /**
   * - `rejected-row`: it breaks a constraint, or holds a value that cannot be stored.
   * - `unknown-column`: it has a key outside the columns.
   */
  readonly kind: 'rejected-row' | 'unknown-column';
  readonly message: string;
  /** The driver's code, if the database refused the row. */
  readonly code?: string;
  /** The driver's error. */
  readonly cause?: unknown;
  /** With the option `rejects`: the column at fault, if the database names one. */
  readonly column?: string;
  readonly at?: Position;
}

/** What can end `streamRows`. */
export type StreamError = DatabaseError | AbortedError;

/** What can end `insertRows`, besides the errors of its input and its callbacks. */
export type InsertError = DatabaseError | RowError | AbortedError;

/** Whose fault a driver's error is. `data` means that other rows would have succeeded. */
export type Fault = 'data' | 'query' | 'connection' | 'busy';

/** Thrown in place of a wait that would never end. */
export class Busy extends Error {}

/** The `cause` and the `code` for an error of ours that wraps a driver's error. */
export function causedBy(cause: unknown): { cause: unknown; code?: string } {
  const { code } = Object(cause) as { code?: unknown };
  return typeof code === 'string' ? { cause, code } : { cause };
}

export function rejectedRow(cause: unknown): RowError {
  return Object.assign(
    { kind: 'rejected-row' as const, message: messageOf(cause) },
    causedBy(cause),
  );
}

const KINDS = {
  data: ['query-failed', 'the query failed'],
  query: ['query-failed', 'the query failed'],
  connection: ['connection-failed', 'the connection to the database failed'],
  busy: ['connection-busy', 'the connection is busy'],
} as const;

export function databaseError(cause: unknown, fault: Fault = 'query'): DatabaseError {
  if (cause instanceof Busy) {
    return libraryError({ kind: 'connection-busy', message: cause.message });
  }
  const [kind, lead] = KINDS[fault];
  const fields = causedBy(cause);
  // A refused connection to a host with several addresses has a code and no message.
  const message = `${lead}: ${messageOf(cause) || String(fields.code)}`;
  return libraryError({ kind, message, ...fields });
}

export function databaseFailure(cause: unknown, fault?: Fault): Halt {
  return halt('fatal', databaseError(cause, fault));
}

/** The codes with which the network and the common drivers report a connection that is gone. */
const DISCONNECTED = /^(ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EHOSTUNREACH|08|57P0|PROTOCOL_CONNECTION)/;
/** The messages for a closed connection to which pg and mysql2 give no code. */
const CLOSED = /^Connection terminated|is not queryable$|connection is in closed state$/;

/** The error for what the user's own call to a database has thrown, whatever its driver. */
export function thrownByClient(error: unknown): DatabaseError {
  const lost = DISCONNECTED.test(causedBy(error).code ?? '') || CLOSED.test(messageOf(error));
  return databaseError(error, lost ? 'connection' : 'query');
}
