/*
 * What a database must provide for `insertRows`: a `Backend`, which makes an `Inserter` for a
 * table.
 */
import type { Awaitable } from '@seq/core/engine';
import type { Link } from '../../connection/link.js';
import type { Advance } from '../../import/advance.js';
import type { InsertPlan } from './plan.js';
import type { RowBuffer } from './row-buffer.js';
import type { Begin } from '../../transaction/bounds.js';
import type { ImportTransaction } from './import-transaction.js';
import type { ValueBatch } from './value-batch.js';
import type { ColumnKind } from './written-bytes.js';

/** Where rows go. */
export interface Target extends Pick<
  InsertPlan,
  'table' | 'onConflict' | 'defaults' | 'overrideIdentity'
> {
  readonly columns: readonly string[];
  /** The columns that an upsert must not overwrite, since the rows' file does not have them. */
  readonly kept?: readonly string[];
}

/** What an inserter may use of its import. */
export interface Insertion<L extends Link = Link> {
  readonly link: L;
  readonly target: Target;
  readonly transaction: ImportTransaction;
  /** A refused row must be reported before any later row is written. */
  readonly stopsAtReject: boolean;
  /** About how many rows come between two that the database refuses; `Infinity` before the first. */
  readonly rejectGap: () => number;
  /**
   * The inserter calls this once a statement has been sent, so that the next batch can be read
   * while the server works.
   */
  readonly sent: () => void;
}

/**
 * Inserts into one table on one connection. However it groups the rows, the outcome is that of
 * bisecting the batch with plain `INSERT` statements.
 */
export interface Inserter {
  /**
   * Writes or refuses one row or more of a batch, starting at `from`. An error that is not about a
   * row's data is thrown.
   */
  insert(batch: ValueBatch, from: number): Awaitable<Advance>;
  /**
   * Whether a batch of several statements' worth of rows would be faster, and have the same
   * outcome.
   */
  readonly takesMore?: boolean;
  close?(): void;
}

/** A batch skips `encode` for strings, for booleans, for `null`, and for numbers below this size. */
export const PLAIN_NUMBER = 1e15;

/** What a driver can bind. */
export interface Binding {
  /** The most values in one statement. */
  readonly maxParameters: number;
  /** More values than this make a statement slow. It limits batches unless the user has sized them. */
  readonly bestParameters?: number;
  /** Whether the backend's buffer takes arrays and objects with `toPostgres`. If not, they are JSON. */
  readonly postgresObjects?: boolean;
  /** Gives the value inside one of the driver's own wrappers, and any other object as it is. It may throw. */
  readonly unwrap?: (value: object) => unknown;
  /** Converts a value that the driver would refuse or misread, or throws. */
  readonly encode?: (value: unknown) => unknown;
}

/** What differs between databases in an import. */
export interface Backend<L extends Link> extends Binding {
  begin(link: L): Begin;
  /** Changes the session for the import, and gives the statement that changes it back. */
  setUp?(link: L): Promise<string | undefined>;
  /** What holds the rows of a batch. By default that is a `ValueList`. */
  rowBuffer?(link: L): RowBuffer;
  inserter(insertion: Insertion<L>): Awaitable<Inserter>;
  /** The kind of each column of the target. It is asked only if some value's form depends on it. */
  columnKinds(link: L, target: Target): Awaitable<ColumnKind[]>;
  /** Advice for a failure with this code, if an option of `insertRows` would avoid it. */
  advice?(code: string | undefined): string | undefined;
  /** The column that an error about a row's data names, if it names just one. */
  columnOf(error: unknown, columns: readonly string[]): string | undefined;
}
