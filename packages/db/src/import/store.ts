import type { Awaitable, Callable, Halt, Scope, Staged } from '@seq/core/engine';
import type { RowError } from '../errors.js';
import type { Batch } from './batch.js';
import type { Advance } from './advance.js';

/** What ends the import, if anything. */
export type Failure = Halt | undefined;

/** What a store may know of the run that fills it. */
export interface ImportContext {
  readonly scope: Scope;
  /** A count that grows with the input; `undefined` during a write. */
  readonly progress: () => number | undefined;
  /** Lets the next batch be read before the write in progress has ended. */
  readonly readAhead: () => void;
  /** From now on, a batch is written only while no callback of the input runs. */
  readonly takeTurns: (onOverdue: () => void) => void;
  /** Ends the import with a fatal error. Unlike an abort, it waits for the input's callbacks. */
  readonly stop: (error: unknown) => void;
}

/** Where an import puts its rows. What its async methods throw goes to `failure`. */
export interface Store<B extends Batch = Batch> {
  /** An empty batch, to follow the `previous` one. */
  newBatch(previous?: B): B;
  /**
   * Is called before the first pull. It defers to `context.scope` a clean-up that stops the work in
   * progress.
   */
  open(context: ImportContext): Promise<void>;
  /**
   * Writes or refuses rows of a batch, starting at `from`. It deals with at least one row, unless
   * its next call is going to throw.
   */
  write(batch: B, from: number): Awaitable<Advance | Halt>;
  /** The column that is at fault in a row of this batch, if it is known. */
  columnOf?(error: RowError, batch: B): string | undefined;
  /** Calls a callback of the user's, with the store's own arguments after `args`. */
  ask(fn: Callable, args: unknown[]): Promise<Failure>;
  /** With `saveCheckpoint`, these enclose each batch. */
  beginBatch?(): Promise<void>;
  commitBatch?(): Promise<void>;
  failure(error: unknown): Halt;
  /** Makes the import final, after its run has closed without a failure. */
  commit?(): Promise<void>;
  /**
   * Set if an enclosing transaction decides whether the rows commit. The import adds its files of
   * rejects to this list, and that transaction publishes them.
   */
  readonly laterCommit?: Staged[] | undefined;
  /**
   * Rolls back if the import has `failed`, and releases everything. Gives a failure of that
   * clean-up.
   */
  close?(failed: boolean): Promise<Failure>;
}
