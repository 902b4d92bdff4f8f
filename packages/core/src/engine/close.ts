import type { Halt } from './halt.js';
import { isFailure } from './halt.js';
import { warn, warnUnknown, type OptionNames } from './options.js';
import { after, settle } from './promises.js';

/** The option of every source that closes something. */
export interface CloseOptions {
  /** Gets a failure to close when the run had already failed. The default warns on the console. */
  readonly onCloseError?: ((error: unknown) => void) | undefined;
}

export const CLOSE_OPTIONS: OptionNames<CloseOptions> = { onCloseError: 1 };

/** A copy of the options of a source that takes no others. */
export function closeOptions(name: string, options: CloseOptions | undefined): CloseOptions {
  warnUnknown(name, options, CLOSE_OPTIONS);
  return { onCloseError: options?.onCloseError };
}

/** A failure to close, and how to report it if an earlier error stands. */
export interface CloseFailure {
  readonly halt: Halt;
  readonly report: () => void;
}

/** For a failure that nobody is left to hear of, since the run has failed or its consumer has gone. */
export function warnOfClosing(error: unknown): void {
  warn('closing failed after the run had ended:', error);
}

export function closeFailure(halt: Halt, options?: CloseOptions): CloseFailure {
  const report = (): void => {
    // The run's own error stands, whatever the user's handler does.
    void after(
      settle(() => (options?.onCloseError ?? warnOfClosing)(halt.error)),
      (handled) => isFailure(handled) && warnOfClosing((handled as Halt).error),
    );
  };
  return { halt, report };
}

/** Whether an error, or one of its causes, only says that `signal` has aborted. */
export function comesFrom(signal: AbortSignal, error: unknown, depth = 4): boolean {
  if (error === signal.reason) return true;
  const { name, cause } = (error ?? {}) as Partial<Error>;
  return name === 'AbortError' || (depth > 0 && comesFrom(signal, cause, depth - 1));
}
