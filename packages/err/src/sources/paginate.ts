import type { Checkpoint } from '@seq/core';
import {
  callback,
  checkOptions,
  END,
  halt,
  has,
  invoke,
  isHalt,
  isWait,
  libraryError,
  misuse,
  readFatal,
  resume,
  Task,
  WAIT,
  type Flavor,
  type Halt,
  type Mark,
  type Source,
  type UserFunction,
} from '@seq/core/engine';
import { CALL_OPTIONS, callPolicy, type AnyCallOptions } from '../call-policy.js';
import type { StuckCursorError } from '../errors.js';
import { requireResult } from '../flavors.js';
import { isJson, repeatDetector } from './page-cursors.js';

/** What `fetchPage` gives. Without a `next`, it is the last page. */
export interface Page<T, Cursor> {
  readonly items: Iterable<T>;
  readonly next?: Cursor | null | undefined;
}

/** The options of `paginate`. */
export interface PaginateOptions {
  /** A checkpoint from `withCheckpoint`. The sequence goes on with the item after it. */
  readonly resumeFrom?: Checkpoint | null | undefined;
}

const NAME = 'paginate';

export function paginate(
  flavor: Flavor,
  start: unknown,
  fetchPage: UserFunction,
  options?: PaginateOptions & AnyCallOptions,
): Source {
  const plain = callback(NAME, fetchPage, flavor, requireResult(NAME));
  const policy = callPolicy(plain, options);
  const known = { resumeFrom: 1, ...(flavor.async && CALL_OPTIONS) } as const;
  const { resumeFrom } = checkOptions<PaginateOptions>(NAME, options, known);
  /** Where a run starts: the cursor of a page, and how many of its items have been delivered. */
  const origin: Checkpoint = resumeFrom ?? { kind: NAME, version: 1, cursor: start, skip: 0 };
  if (origin.kind !== NAME || origin.version !== 1 || !Number.isInteger(origin.skip)) {
    misuse(`${NAME} resumeFrom`, `a version 1 checkpoint of ${NAME}`, origin);
  }

  return (scope) => {
    const call = policy?.(scope) ?? plain;
    resume(scope, origin);
    const task = new Task(scope, true);
    let following = origin.cursor;
    let skip = origin.skip as number;
    const repeats = repeatDetector(following);
    let cursor: unknown = undefined;
    let items: unknown[] = [];
    let index = 0;
    let ending: Halt | undefined = undefined;

    const fetch = (): unknown =>
      flavor.async ? invoke(call, following, task.signal(true)) : invoke(call, following);

    const next = (): unknown => {
      for (;;) {
        if (scope.pace.rests(scope.wake)) return WAIT;
        if (index < items.length) return items[index++];
        if (ending) return ending;
        const answer = task.poll(fetch);
        const page = isWait(answer) ? answer : readFatal(call, answer);
        if (isHalt(page)) return page;
        const given = page as Page<unknown, unknown> | undefined;
        if (!has(given?.items, Symbol.iterator)) return misuse(NAME, '{ items, next }', page);
        items = [...given.items];
        cursor = following;
        following = given.next;
        index = skip;
        skip = 0;
        if (following === undefined || following === null) ending = END;
        else if (repeats(following)) {
          const message = `${NAME}: the cursor does not advance: the last page must have no next`;
          const error: StuckCursorError = { kind: 'stuck-cursor', message, cursor: following };
          ending = halt('fatal', libraryError(error));
        }
      }
    };

    const mark = (): Mark => {
      const place =
        index < items.length || ending ? { cursor, skip: index } : { cursor: following, skip: 0 };
      return {
        position: () => undefined,
        checkpoint: () =>
          isJson(place)
            ? { kind: NAME, version: 1, ...place }
            : misuse(`${NAME} checkpoint`, 'a cursor that survives JSON', place.cursor),
      };
    };
    return { next, mark: scope.checkpoints ? mark : undefined };
  };
}
