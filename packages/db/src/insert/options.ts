import type { Checkpoint, CloseOptions } from '@seq/core';
import { checkFunction, checkOptions, misuse, type Callable } from '@seq/core/engine';
import type { RowError } from '../errors.js';
import { checkSize } from '../read/query.js';

/** A table's name, taken literally, or the parts of a qualified one: `['sales', 'orders']`. */
export type TableName = string | readonly string[];

/** Updates the row that is already there. */
export interface Upsert {
  /** The columns of the unique constraint. MySQL takes a conflict on any unique key. */
  readonly key: readonly string[];
  /** The columns to overwrite; by default all that are not in `key`. */
  readonly update?: readonly string[] | undefined;
}

/** The options of `insertRows`. An `Err` from a callback ends the import, and joins its type. */
export interface InsertOptions<
  Row = object,
  Connection = unknown,
  Handled = unknown,
  Saved = unknown,
> extends CloseOptions {
  /** The most rows in one statement; 1,000 by default. The driver's limits may lower it. */
  readonly batchSize?: number | undefined;
  /** By default the keys of the first row. A row that lacks one gets `NULL` there. */
  readonly columns?: readonly string[] | undefined;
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
  /** Stops the statement on the server and rolls back. Once the commit is sent, it has no effect. */
  readonly signal?: AbortSignal | undefined;
}

/** An object or an array, but not a `Result`. */
type RowData = object & { readonly _unsafeUnwrap?: never };

/** Any of the four sequences, or any iterable, of rows. */
export type RowInput =
  { readonly '~seq': { readonly value: RowData } } | Iterable<RowData> | AsyncIterable<RowData>;

export type RowOf<I> = I extends { readonly '~seq': { readonly value: infer Row } }
  ? Row
  : I extends Iterable<infer Row> | AsyncIterable<infer Row>
    ? Awaited<Row>
    : never;

export type InputError<I> = I extends { readonly '~seq': { error: infer E; fatal: infer F } }
  ? E | F
  : never;

/** The error in what a callback returns. */
export type ErrorOf<R> = 0 extends 1 & R
  ? never
  : R extends { isOk(): boolean; error: infer E }
    ? E
    : never;

/** The arguments of `insertRows`, checked. */
export interface Plan extends Omit<InsertOptions, 'onRejected' | 'saveCheckpoint'> {
  readonly table: readonly string[];
  readonly batchSize: number;
  readonly onRejected: Callable | undefined;
  readonly saveCheckpoint: Callable | undefined;
}

function checkNames(option: string, names: unknown): readonly string[] {
  const valid =
    Array.isArray(names) && names.length && names.every((name) => name && typeof name === 'string');
  return valid ? (names as string[]) : misuse(`insertRows ${option}`, 'one name or more', names);
}

function checkConflict(rule: unknown): void {
  if (rule === undefined || rule === 'error' || rule === 'ignore') return;
  if (typeof rule !== 'object' || !rule) {
    misuse('insertRows onConflict', "'error', 'ignore' or { key, update? }", rule);
  }
  const { key, update } = rule as Upsert;
  checkNames('onConflict key', key);
  if (update !== undefined) checkNames('onConflict update', update);
}

function checkCallback(option: string, fn: unknown): Callable | undefined {
  return fn === undefined ? fn : (checkFunction(`insertRows ${option}`, fn) as Callable);
}

export function checkPlan(table: TableName, options?: InsertOptions<never, never>): Plan {
  const given = checkOptions('insertRows', options);
  if (given.columns !== undefined) checkNames('columns', given.columns);
  checkConflict(given.onConflict);
  return {
    ...given,
    table: checkNames('table', typeof table === 'string' && table ? [table] : table),
    batchSize: checkSize('insertRows batchSize', given.batchSize),
    onRejected: checkCallback('onRejected', given.onRejected),
    saveCheckpoint: checkCallback('saveCheckpoint', given.saveCheckpoint),
  };
}
