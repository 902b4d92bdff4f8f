import type { Checkpoint } from '@seq/core';
import { checkFunction, checkOptions, refuse, type Callable } from '@seq/core/engine';
import type { ErrorLimit, RetryOptions } from '@seq/err';
import type { ResultAsync } from 'neverthrow';
import type { DatabaseError, InsertError } from '../../errors.js';
import {
  checkImport,
  type ErrorOf,
  type FatalError,
  type Imported,
  type InputError,
  type LimitError,
  type Reject,
  type Rejects,
  type RowInput,
  type RowOf,
} from '../../import/options.js';
import { runImport } from '../../import/run.js';
import { FunctionStore } from './function-store.js';

/** The options of `insertBatches`. An `Err` from a callback ends the import, and joins its type. */
export interface BatchOptions<E = never, Saved = unknown, Reported = unknown> extends RetryOptions<
  E | DatabaseError
> {
  /** The most rows in one call of `write`; 1,000 by default. */
  readonly batchSize?: number | undefined;
  /**
   * Whether `write` threw or returned this error because of a row's data. Such a batch is halved
   * down to the rows at fault, and is never retried.
   */
  readonly isRejection?: ((error: unknown) => boolean | PromiseLike<boolean>) | undefined;
  /** Runs after each batch is written, with the checkpoint of its last record. */
  readonly saveCheckpoint?: ((checkpoint: Checkpoint) => Saved) | undefined;
  /** Gets the counts so far after each batch. */
  readonly onProgress?: ((counts: Imported) => Reported) | undefined;
  /** Aborts the signal of `write`, and ends the import with `aborted`. */
  readonly signal?: AbortSignal | undefined;
}

type Write<Rows, Written> = (batch: RowOf<Rows>[], signal: AbortSignal) => Written;

const NAME = 'insertBatches';
const NO_DRY_RUN =
  'insertBatches dryRun: it cannot undo what write has stored: call it inside a transaction that rolls back';

/**
 * Imports into any store. `write` must store its batch whole or not at all. There is no transaction
 * but the caller's: what was written before a failure stays. What `write` throws is a `DatabaseError`.
 *
 * @example
 * ```ts
 * const stored: object[] = [];
 * const rows = [{ id: 1 }, { id: 2 }, { id: 3 }];
 * await insertBatches((batch) => stored.push(...batch), rows, { batchSize: 2 }); // => ok({ inserted: 3 })
 * ```
 */
export function insertBatches<
  Rows extends RowInput,
  Written,
  Kept,
  Saved = never,
  Limit extends ErrorLimit = never,
  Reported = never,
>(
  write: Write<Rows, Written>,
  rows: Rows,
  options: BatchOptions<ErrorOf<Awaited<Written>>, Saved, Reported> & {
    /** Takes the input's record errors and the rows that the store refuses, in input order. */
    readonly rejects: Rejects<Reject<Rows>, [], Kept>;
    /** Ends the import with `too-many-errors` if there are more rejects. */
    readonly maxRejected?: Limit | undefined;
  },
): ResultAsync<
  Imported,
  | InsertError
  | FatalError<Rows>
  | ErrorOf<Awaited<Written | Saved | Kept>>
  | ErrorOf<Awaited<Reported>>
  | LimitError<Rows, Limit>
>;
export function insertBatches<Rows extends RowInput, Written, Saved = never, Reported = never>(
  write: Write<Rows, Written>,
  rows: Rows,
  options?: BatchOptions<ErrorOf<Awaited<Written>>, Saved, Reported>,
): ResultAsync<
  { inserted: number },
  InsertError | InputError<Rows> | ErrorOf<Awaited<Written | Saved>> | ErrorOf<Awaited<Reported>>
>;
export function insertBatches(
  write: unknown,
  rows: unknown,
  options?: BatchOptions & { readonly rejects?: unknown; readonly maxRejected?: ErrorLimit },
): unknown {
  if ((options as { dryRun?: unknown } | undefined)?.dryRun) refuse(new TypeError(NO_DRY_RUN));
  const given = checkOptions(NAME, options, {
    batchSize: 1,
    isRejection: 1,
    rejects: 1,
    maxRejected: 1,
    saveCheckpoint: 1,
    onProgress: 1,
    retry: 1,
    signal: 1,
  });
  const { isRejection, retry } = given;
  // The options are picked, since `checkImport` would act on an `onRejected`, which is unknown here.
  const { batchSize, rejects, maxRejected, saveCheckpoint, onProgress, signal } = given;
  const shared = { batchSize, rejects, maxRejected, saveCheckpoint, onProgress, signal };
  const plan = checkImport(NAME, shared);
  if (isRejection !== undefined) checkFunction(`${NAME} isRejection`, isRejection);
  const functions = {
    write: checkFunction(`${NAME} write`, write) as Callable,
    isRejection,
    retry: retry as RetryOptions<unknown>['retry'],
  };
  return runImport(rows, plan, new FunctionStore(functions, plan.batchSize));
}
