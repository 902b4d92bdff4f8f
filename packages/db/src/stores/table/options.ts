import type { Checkpoint, CloseOptions } from '@seq/core';
import type { ErrorLimit } from '@seq/err';
import type { ResultAsync } from 'neverthrow';
import type { InsertError, RowError } from '../../errors.js';
import type {
  ErrorOf,
  FatalError,
  Imported,
  InputError,
  LimitError,
  Reject,
  Rejects,
  RowOf,
} from '../../import/options.js';

/** A table's name, taken literally, or the parts of a qualified one: `['sales', 'orders']`. */
export type TableName = string | readonly string[];

/** Updates the row that is already there. */
export interface Upsert {
  /** The columns of the unique constraint. MySQL takes a conflict on any unique key. */
  readonly key: readonly string[];
  /** The condition of a partial unique index, as SQL text: `'deleted_at IS NULL'`. Not for MySQL. */
  readonly where?: string | undefined;
  /** The columns to overwrite; by default all that are not in `key`. */
  readonly update?: readonly string[] | undefined;
}

/** The options of `insertRows`. An `Err` from a callback ends the import, and joins its type. */
export interface InsertOptions<
  Row = object,
  Connection = unknown,
  Handled = unknown,
  Saved = unknown,
  Reported = unknown,
> extends CloseOptions {
  /** The most rows in one statement; 1,000 by default. The driver's limits may lower it. */
  readonly batchSize?: number | undefined;
  /** By default the keys of the first row. */
  readonly columns?: readonly string[] | undefined;
  /**
   * What a column gets from a row that lacks its key: `NULL`, or with `'default'` the column's
   * default. Then an upsert leaves that column alone, and without `columns` any row may add a key.
   */
  readonly missing?: 'null' | 'default' | undefined;
  /** Stores the rows' own values in PostgreSQL's `GENERATED ALWAYS AS IDENTITY` columns. */
  readonly overrideIdentity?: boolean | undefined;
  /** What to do with a row whose unique key is taken. The default is `'error'`. */
  readonly onConflict?: 'error' | 'ignore' | Upsert | undefined;
  /** Gets each row that cannot be inserted, in order, and lets the others land. */
  readonly onRejected?:
    ((error: RowError, row: Row, connection: Connection) => Handled) | undefined;
  /**
   * Makes each batch a transaction of its own, and runs just before its commit. Store the
   * checkpoint through `connection`, and the table and the checkpoint always agree.
   */
  readonly saveCheckpoint?: ((checkpoint: Checkpoint, connection: Connection) => Saved) | undefined;
  /** Gets the counts so far after each batch. The rows are not committed yet. */
  readonly onProgress?: ((counts: Imported) => Reported) | undefined;
  /**
   * Does everything, deferred constraints included, gives the same result and rejects, and rolls
   * back. It never calls `saveCheckpoint`.
   */
  readonly dryRun?: boolean | undefined;
  /** Stops the statement on the server and rolls back. Once the commit is sent, it has no effect. */
  readonly signal?: AbortSignal | undefined;
}

/** The options of an `insertRows` that counts its rejects. */
export type RejectOptions<
  Rows,
  Connection,
  Handled,
  Saved,
  Kept,
  Limit extends ErrorLimit,
  Reported,
> = InsertOptions<RowOf<Rows>, Connection, Handled, Saved, Reported> &
  (
    | {
        /** Takes the input's record errors and the rows that the database refuses, in input order. */
        readonly rejects: Rejects<Reject<Rows>, [connection: Connection], Kept>;
        /** Ends the import with `too-many-errors`, before its commit, if there are more rejects. */
        readonly maxRejected?: Limit | undefined;
      }
    | { readonly rejects?: undefined; readonly maxRejected: Limit }
  );

type OwnError<Rows, Answers, Limit> =
  InsertError | ErrorOf<Awaited<Answers>> | LimitError<Rows, Limit>;

/**
 * What `insertRows` gives for `RejectOptions`. It is a conditional type so that TypeScript resolves
 * it, and a user's declaration files need not name it.
 */
export type ImportResult<Rows, Handled, Saved, Kept, Limit, Reported> = [Kept] extends [never]
  ? ResultAsync<
      Imported,
      InputError<Rows> | OwnError<Rows, Handled | Saved, Limit> | ErrorOf<Awaited<Reported>>
    >
  : ResultAsync<
      Imported,
      FatalError<Rows> | OwnError<Rows, Handled | Saved | Kept, Limit> | ErrorOf<Awaited<Reported>>
    >;
