import type { Checkpoint, Position } from '@seq/core';
import {
  checkFunction,
  checkOptions,
  create,
  halt,
  isHalt,
  isResult,
  libraryError,
  misuse,
  resume,
  sourceOf,
  withSignal,
  type Awaitable,
  type Callable,
  type Halt,
  type Mark,
  type OptionNames,
  type Source,
} from '@seq/core/engine';
import { AsyncErrSeq, type Page, type RetryOptions, type StuckCursorError } from '@seq/err';
import { err, ok, type Result, type ResultAsync } from 'neverthrow';
import { thrownByClient, type DatabaseError, type StreamError } from '../errors.js';
import { ASYNC_ERR } from '../flavor.js';
import { checkSize } from '../read/query.js';
import { decodeKey, encodeKey, identityOf, isNull } from './keys.js';

/** A row's key, or a part of it, is null, so no page can start after that row. */
export interface NullKeyError {
  readonly kind: 'null-key';
  readonly message: string;
  readonly at: Position;
}

/** What can end `paginateByKey`, besides an `Err` from `fetch`. */
export type KeysetError = StreamError | NullKeyError | StuckCursorError;

/**
 * A key of `Row`. It is any string while `Row` is unknown, since TypeScript checks `key` once
 * before it has inferred the row from `fetch`.
 */
type PropertyOf<Row> = unknown extends Row ? string : keyof Row & string;

/** The options of `paginateByKey`. */
export interface KeysetOptions<Row, Key, E = never> extends RetryOptions<E | DatabaseError> {
  /**
   * Gives at most `limit` rows that come after the key `after`, in the order of their keys. `after`
   * is `undefined` for the first page. What it throws becomes a `DatabaseError`.
   */
  readonly fetch: (
    after: Key | undefined,
    limit: number,
    signal: AbortSignal,
  ) => Awaitable<readonly Row[] | Result<readonly Row[], E>> | ResultAsync<readonly Row[], E>;
  /** The property that holds a row's unique key, or a function that gives the key. */
  readonly key: NoInfer<PropertyOf<Row>> | ((row: Row) => Key | null);
  /** Starts after this key. */
  readonly after?: Key | undefined;
  /** The `limit` that `fetch` gets; 1,000 by default. */
  readonly pageSize?: number | undefined;
  /** A checkpoint from `withCheckpoint`. It takes the place of `after`. */
  readonly resumeFrom?: Checkpoint | null | undefined;
  /** Aborts the signal of `fetch`, and ends the sequence with the fatal error `aborted`. */
  readonly signal?: AbortSignal | undefined;
}

type Options = Partial<KeysetOptions<Record<string, unknown>, unknown, unknown>>;

/** The last row delivered: its key and its number. */
interface Place {
  readonly after: unknown;
  readonly record: number;
}

const NAME = 'paginateByKey';
const OPTIONS: OptionNames<Options> = {
  fetch: 1,
  key: 1,
  after: 1,
  pageSize: 1,
  resumeFrom: 1,
  retry: 1,
  signal: 1,
};

function startOf({ after, resumeFrom }: Options): Place {
  if (resumeFrom === undefined || resumeFrom === null)
    return { after: after ?? undefined, record: 0 };
  const { kind, version, key, record } = resumeFrom;
  if (kind === NAME && version === 1 && !isNull(key) && Number.isInteger(record)) {
    return { after: decodeKey(key), record: record as number };
  }
  return misuse(`${NAME} resumeFrom`, `a version 1 checkpoint of ${NAME}`, resumeFrom);
}

function keyGetter(key: unknown): Callable {
  if (typeof key === 'string') return (row) => (row as Record<string, unknown>)[key];
  if (typeof key === 'function') return key as Callable;
  return misuse(`${NAME} key`, 'a property name or a function', key);
}

function stuck(cursor: unknown): StuckCursorError {
  const message = `${NAME}: the key ${JSON.stringify(encodeKey(cursor))} came twice: make it unique, compare it with > or <, and read a timestamp as text`;
  return libraryError({ kind: 'stuck-cursor', message, cursor });
}

function nullKey(record: number): Halt {
  const message = `${NAME}: row ${record} has a null key: select the key's columns, and page by ones that are NOT NULL`;
  const at = { source: NAME, record };
  return halt('fatal', libraryError<NullKeyError>({ kind: 'null-key', message, at }));
}

/** Only an empty page is the last: a server may give fewer rows than it was asked for. */
function pages(options: Options, keyOf: Callable, start: Place): Source {
  const fetch = checkFunction(`${NAME} fetch`, options.fetch) as Callable;
  const limit = checkSize(`${NAME} pageSize`, options.pageSize);

  const fetchPage = async (
    [after]: [unknown],
    signal: AbortSignal,
  ): Promise<Result<Page<unknown, [unknown]>, unknown>> => {
    let answer: unknown;
    try {
      answer = await fetch(after, limit, signal);
    } catch (error) {
      return err(thrownByClient(error));
    }
    const result = (isResult(answer) ? answer : ok(answer)) as Result<unknown, unknown>;
    return result.map((items) => {
      if (!Array.isArray(items)) return misuse(`${NAME} fetch`, 'an array of rows', items);
      return { items, next: items.length ? [keyOf(items.at(-1))] : undefined };
    });
  };
  const first: [unknown] = [start.after];
  return sourceOf(AsyncErrSeq.paginate(first, fetchPage, { retry: options.retry }));
}

/** Checks each row's key before the row is delivered, and gives it a position and a checkpoint. */
function keyed(source: Source, keyOf: Callable, start: Place, { resumeFrom }: Options): Source {
  return (scope) => {
    resume(scope, resumeFrom);
    const { next: pull } = source(scope);
    let { after, record } = start;
    let previous = identityOf(after);
    /**
     * The identity of the first key. It is kept since that key comes again if `fetch` ignores
     * `after`.
     */
    let first: unknown = undefined;

    const next = (): unknown => {
      const row = pull();
      if (isHalt(row)) return row;
      const key = keyOf(row);
      if (isNull(key)) return nullKey(record + 1);
      const identity = identityOf(key);
      if (identity === previous || identity === first) return halt('fatal', stuck(key));
      first ??= identity;
      previous = identity;
      after = key;
      record++;
      return row;
    };

    const mark = (): Mark => {
      const key = after;
      const number = record;
      const checkpoint = (): Checkpoint => ({
        kind: NAME,
        version: 1,
        key: encodeKey(key),
        record: number,
      });
      const position = (): Position => ({ source: NAME, record: number });
      return scope.checkpoints ? { position, checkpoint } : { position };
    };
    return { next, mark };
  };
}

/**
 * Pages through any ORM or query builder by keyset, until a page is empty. It holds no connection
 * between pages. A failed `fetch`, a null key and a key that comes twice are fatal.
 *
 * @example
 * ```ts
 * const users = [{ id: 1 }, { id: 2 }, { id: 3 }];
 * const rows = paginateByKey({
 *   fetch: (after: number | undefined, limit) =>
 *     users.filter(({ id }) => id > (after ?? 0)).slice(0, limit),
 *   key: 'id',
 *   pageSize: 2,
 * });
 * await rows.collect(); // => ok(users)
 * ```
 */
export function paginateByKey<Row, Key, E = never>(
  options: KeysetOptions<Row, Key, E>,
): AsyncErrSeq<Row, never, E | KeysetError> {
  const given = checkOptions(NAME, options, OPTIONS) as Options;
  const keyOf = keyGetter(given.key);
  const start = startOf(given);
  const source = keyed(pages(given, keyOf, start), keyOf, start, given);
  return create(AsyncErrSeq, withSignal(source, ASYNC_ERR, given.signal));
}
