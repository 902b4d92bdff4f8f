import { branch } from '../engine/branch.js';
import { misuse } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import { libraryError, messageOf, type AbortedError } from '../engine/errors.js';
import { failure, type Flavor } from '../engine/flavor.js';
import type { Halt } from '../engine/halt.js';
import { has } from '../engine/promises.js';

export function withSignal(source: Source, flavor: Flavor, signal?: AbortSignal): Source {
  if (signal === undefined) return source;
  if (!has(signal, 'addEventListener')) misuse('withSignal', 'an AbortSignal', signal);

  return (scope) => {
    const input = branch(source, scope);
    let aborted: Halt | undefined;

    const abort = (): void => {
      const cause: unknown = signal.reason;
      const message = `the run was aborted: ${messageOf(cause)}`;
      const error = libraryError<AbortedError>({ kind: 'aborted', message, cause });
      aborted = failure(flavor, error, cause);
      input.scope.interrupt(aborted);
      // The source closes now, even if the consumer is too busy to pull.
      queueMicrotask(() => void input.scope.close(true));
    };
    if (signal.aborted) abort();
    else {
      signal.addEventListener('abort', abort);
      // It outlasts the source, since the steps after this one may still be at work.
      scope.whole.deferLast(() => {
        signal.removeEventListener('abort', abort);
      });
    }
    return { next: () => (aborted ? input.stop(aborted) : input.next()), mark: input.mark };
  };
}
