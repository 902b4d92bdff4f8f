import type { Mark } from './mark.js';

const HALT = Symbol.for('seq.halt');

/**
 * Why a cursor gave no value.
 *
 * - `end`: there are no more. The cursor is not pulled again.
 * - `wait`: not yet. The cursor has arranged for `scope.wake`, and may be pulled at any time.
 * - `error`: one record is bad. The cursor may be pulled again.
 * - `fatal`: the rest cannot be read. The cursor is not pulled again.
 * - `thrown`: an exception kept for later. A cursor never returns it; it throws, with `raise`.
 */
export type Reason = 'end' | 'wait' | 'error' | 'fatal' | 'thrown';

/** What a cursor returns in place of a value. */
export interface Halt {
  readonly [HALT]: true;
  readonly reason: Reason;
  readonly error: unknown;
  /** Where the error came from. */
  mark: Mark | undefined;
}

/**
 * Makes a halt. It is a function object so that `isHalt` dismisses nearly every element with one
 * `typeof`, and still recognises the halts of another loaded copy of this package.
 */
export function halt(reason: Reason, error?: unknown, mark?: Mark): Halt {
  const made = (): void => undefined;
  made[HALT] = true as const;
  made.reason = reason;
  made.error = error;
  made.mark = mark;
  return made;
}

export const END: Halt = halt('end');
export const WAIT: Halt = halt('wait');
/** Within a step: drop this element and pull the next. A cursor never returns it. */
export const SKIP: Halt = halt('wait');

export function isHalt(pulled: unknown): pulled is Halt {
  return typeof pulled === 'function' && HALT in pulled;
}

export function isEnd(pulled: unknown): boolean {
  return isHalt(pulled) && pulled.reason === 'end';
}

export function isWait(pulled: unknown): boolean {
  return isHalt(pulled) && pulled.reason === 'wait';
}

/** Whether this is an error of any kind. */
export function isFailure(pulled: unknown): boolean {
  return isHalt(pulled) && pulled.reason !== 'end' && pulled.reason !== 'wait';
}

/** Whether nothing can follow this halt. */
export function isFinal({ reason }: Halt): boolean {
  return reason !== 'wait' && reason !== 'error';
}

/** Gives an error that has no origin yet that of the cursor's last value. */
export function locate<T>(
  outcome: T,
  cursor: { readonly mark?: (() => Mark | undefined) | undefined },
): T {
  if (isFailure(outcome)) (outcome as Halt).mark ??= cursor.mark?.();
  return outcome;
}

export function thrown(error: unknown): Halt {
  return halt('thrown', error);
}

/** Runs `action`, and keeps what it throws as a halt. */
export function attempt<T>(action: () => T): T | Halt {
  try {
    return action();
  } catch (error) {
    return thrown(error);
  }
}

/** Undoes `attempt`: throws a kept exception, and returns anything else. */
export function raise<T>(pulled: T): T {
  if (isHalt(pulled) && pulled.reason === 'thrown') throw pulled.error;
  return pulled;
}
