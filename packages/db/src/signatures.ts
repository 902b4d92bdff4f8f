/*
 * The types of `insertRows` and `transaction`, written once for all four entries. An entry exports
 * each as an interface under the function's own name. Without that name, TypeScript could not write
 * the declarations of a library that exports an object such as `{ insertRows }`.
 */
import type { AbortedError } from '@seq/core';
import type { ErrorLimit } from '@seq/err';
import type { ResultAsync } from 'neverthrow';
import type { DatabaseError, InsertError } from './errors.js';
import type { ErrorOf, InputError, RowInput, RowOf } from './import/options.js';
import type {
  ImportResult,
  InsertOptions,
  RejectOptions,
  TableName,
} from './stores/table/options.js';
import type { TransactionOptions } from './transaction/options.js';

/**
 * The types of one driver's pools and connections. An entry extends it, and writes `connection` in
 * terms of `this['given']`, which `ConnectionOf` fills in.
 */
export interface Handles {
  /** Every pool and connection that the driver has. */
  readonly any: unknown;
  /** Whether the entry also takes a function that opens a connection. */
  readonly opens: boolean;
  /** The pool or connection of one call. */
  readonly given: unknown;
  /** What the callbacks of that call get. */
  readonly connection: unknown;
}

type Argument<H extends Handles, Db> = H['opens'] extends true ? Db | (() => Db) : Db;

type ConnectionOf<H extends Handles, Db> = (H & { readonly given: Db })['connection'];

/** `insertRows` with `rejects` or `maxRejected`. */
type InsertCounting<H extends Handles> = <
  Db extends H['any'],
  Rows extends RowInput,
  Handled = never,
  Saved = never,
  Kept = never,
  Limit extends ErrorLimit = never,
  Reported = never,
>(
  db: Argument<H, Db>,
  table: TableName,
  rows: Rows,
  options: RejectOptions<Rows, ConnectionOf<H, Db>, Handled, Saved, Kept, Limit, Reported>,
) => ImportResult<Rows, Handled, Saved, Kept, Limit, Reported>;

/** Without `rejects`, the input's first record error ends the import. */
type InsertPlain<H extends Handles> = <
  Db extends H['any'],
  Rows extends RowInput,
  Handled = never,
  Saved = never,
  Reported = never,
>(
  db: Argument<H, Db>,
  table: TableName,
  rows: Rows,
  options?: InsertOptions<RowOf<Rows>, ConnectionOf<H, Db>, Handled, Saved, Reported>,
) => ResultAsync<
  { inserted: number },
  InsertError | InputError<Rows> | ErrorOf<Awaited<Handled | Saved>> | ErrorOf<Awaited<Reported>>
>;

/** The two overloads of every entry's `insertRows`. */
export type InsertRows<H extends Handles> = InsertCounting<H> & InsertPlain<H>;

/** A `Result` of any copy of neverthrow. */
type AnyResult = Record<'isOk' | 'isErr', () => boolean>;

/** A promise of a `Result`, or a `ResultAsync`, whose `then` does not quite fit `PromiseLike`. */
type LaterResult = Record<'then', (onResult: (result: AnyResult) => never) => unknown>;

type ValueOf<R> = R extends { isOk(): boolean; value: infer T } ? T : never;

/** Every entry's `transaction`. */
export type Transact<H extends Handles> = <
  Db extends H['any'],
  Answer extends AnyResult | LaterResult,
>(
  db: Argument<H, Db>,
  body: (tx: ConnectionOf<H, Db>) => Answer,
  options?: TransactionOptions,
) => ResultAsync<ValueOf<Awaited<Answer>>, DatabaseError | AbortedError | ErrorOf<Awaited<Answer>>>;
