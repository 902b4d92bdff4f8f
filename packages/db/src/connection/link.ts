/* The interfaces that each driver implements: a `Database` grants connections, each as a `Link`. */
import type { Awaitable } from '@seq/core/engine';
import type { Fault } from '../errors.js';

/** One connection, for the length of one run. Its methods throw the driver's errors. */
export interface Link {
  /** The driver's own object, as the user's callbacks get it. */
  readonly connection: object;
  /** The `identity` that a `Database` made from `connection` would have. */
  readonly identity: object;
  /** It came from a pool or was opened for this run, so no transaction of the caller's is open. */
  readonly borrowed: boolean;
  /** Set if `interrupt` could only close the connection, and the server may still be at work. */
  readonly unstopped?: Error | undefined;
  /**
   * Set if some errors make the database roll back the whole transaction, after which it runs
   * further statements without complaint.
   */
  readonly rollsBackUnasked?: boolean;
  /** Whose fault an error is; `undefined` if it is not the driver's. */
  faultOf(error: unknown): Fault | undefined;
  /** Runs a statement that controls the transaction. */
  run(sql: string): Awaitable<void>;
  inTransaction(): Awaitable<boolean>;
  /**
   * Throws what a commit would for a deferred constraint. It may run `undo`, the statement that
   * undoes the work to be checked.
   */
  checkDeferred?(undo: string): Awaitable<void>;
  /** How many requests the server has answered; `undefined` while it owes an answer. */
  answered?(): number | undefined;
  /** Ends whatever would keep `ROLLBACK` from running, such as an open read in SQLite. */
  beforeRollback?(): void;
  /**
   * Stops the read or the insert that is running on the server, and waits until the connection is
   * idle. Given the promise of a user's `callback`, it stops that callback's statements instead. If
   * the callback does not settle in time, the connection is closed where that is possible. Never
   * throws.
   */
  interrupt(callback?: Promise<unknown>): Awaitable<void>;
  /** Cuts the connection, so that all that is pending on it fails. */
  destroy(): void;
  /** Gives the connection back. */
  release(): void;
}

/** Takes back a request for a connection, if it still waits in the pool's queue. */
export type Withdraw = () => void;

/** A pool whose size can be changed while it runs. */
export interface Resizable {
  /** How many requests wait for a connection, whoever made them. */
  waiting(): number;
  /**
   * Opens one connection more than the pool's size allows, and then raises the size to include it.
   * If the server refuses the connection, this rejects, and the requests in the pool's queue wait
   * on.
   */
  grow(): Promise<void>;
  /** Lowers the size by one. The caller closes a connection. */
  shrink(): void;
}

/** A pool or a single connection, as the user passed it. */
export interface Database<L extends Link = Link> {
  /** The same object for every wrapper of that pool or connection. */
  readonly identity: object;
  /** The size of the pool at this moment; `undefined` for a single connection. */
  readonly capacity: number | undefined;
  readonly resizable?: Resizable | undefined;
  /** What may use a connection while a read is open on it. */
  readonly besideRead: 'anything' | 'reads' | 'nothing';
  /** `onConflict` cannot take a `where`. */
  readonly lacksPartialIndexes?: boolean;
  /** Makes a second link to a connection that the run already holds. */
  readonly share?: (link: Link) => L;
  /** Asks for a connection. A single connection is granted or denied before this returns. */
  request(grant: (link: L) => void, deny: (error: Error) => void): Withdraw | undefined;
}
