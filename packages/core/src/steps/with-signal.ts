import { misuse } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import { libraryError, messageOf, type AbortedError } from '../engine/errors.js';
import { failure, type Flavor } from '../engine/flavor.js';
import { raise, type Halt } from '../engine/halt.js';
import { has } from '../engine/promises.js';

/** One error for each signal, so that a handler sees one abort however many steps it reaches. */
const errors = new WeakMap<AbortSignal, AbortedError>();

function errorOf(signal: AbortSignal): AbortedError {
  const cause: unknown = signal.reason;
  const message = `the run was aborted: ${messageOf(cause)}`;
  const error = errors.get(signal) ?? libraryError({ kind: 'aborted', message, cause });
  errors.set(signal, error);
  return error;
}

export function withSignal(source: Source, flavor: Flavor, signal?: AbortSignal): Source {
  if (signal === undefined) return source;
  if (!has(signal, 'addEventListener')) misuse('withSignal', 'an AbortSignal', signal);

  return (scope) => {
    const inner = scope.fork();
    const { next: pull, mark } = source(inner);
    let aborted: Halt | undefined;

    const abort = (): void => {
      aborted = failure(flavor, errorOf(signal), signal.reason);
      inner.abandon();
      inner.interrupt(aborted);
    };
    if (signal.aborted) abort();
    else {
      signal.addEventListener('abort', abort);
      // It outlasts the source, since the steps after this one may still be at work.
      scope.whole.deferLast(() => {
        signal.removeEventListener('abort', abort);
      });
    }
    return { next: () => (aborted ? raise(aborted) : pull()), mark };
  };
}
