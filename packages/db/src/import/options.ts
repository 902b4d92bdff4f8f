import type { Position } from '@seq/core';
import {
  checkFunction,
  errorLimit,
  has,
  misuse,
  OPEN_REJECTS,
  refuse,
  type Callable,
  type RejectsLog,
  type ErrorCounter,
} from '@seq/core/engine';
import type { ErrorLimit, TooManyErrors } from '@seq/err';
import type { RowError } from '../errors.js';
import { checkSize } from '../read/query.js';

/** An object or an array, but not a `Result`. The compiler's error for a `Result` quotes the text. */
type RowData = object & { readonly _unsafeUnwrap?: 'a Result is not a row: open it with andThen' };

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

export type FatalError<I> = I extends { readonly '~seq': { fatal: infer F } } ? F : never;

/** What goes to `rejects`: a record error of the input, or a row that cannot be stored. */
export type Reject<I> = RowError | (I extends { readonly '~seq': { error: infer E } } ? E : never);

/** The error in what a callback returns. */
export type ErrorOf<R> = 0 extends 1 & R
  ? never
  : R extends { isOk(): boolean; error: infer E }
    ? E
    : never;

export type LimitError<I, Limit> = [Limit] extends [never] ? never : TooManyErrors<Reject<I>>;

/** A function that takes each reject, or a `rejectsFile` of `@seq/io`. */
export type Rejects<E, More extends unknown[], Answer> =
  | ((error: E, at: Position | undefined, ...more: More) => Answer)
  | { readonly '~rejects': (error: E) => Answer };

/** The result of an import that has `rejects` or `maxRejected`. */
export interface Imported {
  inserted: number;
  rejected: number;
}

/** What every import takes, as JavaScript may give it. */
interface Given {
  readonly batchSize?: number | undefined;
  readonly rejects?: unknown;
  readonly onRejected?: unknown;
  readonly maxRejected?: ErrorLimit | undefined;
  readonly saveCheckpoint?: unknown;
  readonly onProgress?: unknown;
  readonly signal?: AbortSignal | undefined;
}

/** The options that every import has, checked. */
export interface ImportPlan {
  /** The public function, for messages. */
  readonly name: string;
  readonly batchSize: number;
  /** Whether the input's record errors are rejects. If not, the first ends the import. */
  readonly tolerant: boolean;
  /**
   * Whether the store reads from each row's mark which columns its file lacks. Steps must then keep
   * the marks, even without `rejects`.
   */
  readonly readsMarks?: boolean;
  readonly onRejected: Callable | undefined;
  readonly rejects: Callable | undefined;
  readonly openLog: (() => RejectsLog) | undefined;
  readonly startCounter: (() => ErrorCounter) | undefined;
  readonly saveCheckpoint: Callable | undefined;
  readonly onProgress: Callable | undefined;
  readonly signal: AbortSignal | undefined;
}

/** An option that is `true` or `false`, and by default `false`. */
export function checkFlag(name: string, flag: unknown = false): boolean {
  return typeof flag === 'boolean' ? flag : misuse(name, 'true or false', flag);
}

export function checkImport(name: string, given: Given): ImportPlan {
  const { rejects, onRejected, maxRejected, saveCheckpoint } = given;
  const callback = (option: string, fn: unknown): Callable | undefined =>
    fn === undefined ? fn : (checkFunction(`${name} ${option}`, fn) as Callable);
  const conflict = (message: string): never => refuse(new TypeError(`${name}: ${message}`));

  const openLog = has(rejects, OPEN_REJECTS) ? rejects[OPEN_REJECTS] : undefined;
  if (!openLog && rejects !== undefined && typeof rejects !== 'function') {
    misuse(`${name} rejects`, 'a function, or rejectsFile(path) from @seq/io', rejects);
  }
  if (rejects && onRejected) conflict('rejects gets all that onRejected would: give one of them');
  if (openLog && saveCheckpoint) {
    conflict(
      'a rejectsFile cannot commit with each batch, as saveCheckpoint needs: give rejects a function (error, at, connection) that stores them with the checkpoint',
    );
  }
  if (maxRejected !== undefined && !rejects && !onRejected) {
    conflict('maxRejected needs the option rejects, or the rejected rows would be lost');
  }
  return {
    name,
    batchSize: checkSize(`${name} batchSize`, given.batchSize),
    tolerant: !!rejects,
    onRejected: callback('onRejected', onRejected),
    rejects: openLog ? undefined : callback('rejects', rejects),
    openLog: openLog as (() => RejectsLog) | undefined,
    startCounter:
      maxRejected === undefined ? undefined : errorLimit(`${name} maxRejected`, maxRejected),
    saveCheckpoint: callback('saveCheckpoint', saveCheckpoint),
    onProgress: callback('onProgress', given.onProgress),
    signal: given.signal,
  };
}
