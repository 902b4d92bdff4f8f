import type { Halt } from './halt.js';
import type { Mark } from './mark.js';
import type { Scope } from './scope.js';

/** One run of a sequence. Neither function uses `this`, so a step may pass them on as they are. */
export interface Cursor<T = unknown> {
  /** The next value, or why there is none. Never blocks. */
  readonly next: () => T | Halt;
  /** The origin of the value that `next` has just returned. An error carries its own. */
  readonly mark?: (() => Mark | undefined) | undefined;
}

/**
 * A sequence, as the engine sees it: each call starts a fresh run. It acquires nothing before the
 * first pull, and hands all that it acquires to `scope.defer`.
 */
export type Source<T = unknown> = (scope: Scope) => Cursor<T>;
