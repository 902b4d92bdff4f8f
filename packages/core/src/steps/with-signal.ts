import { misuse } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import { libraryError, messageOf, type AbortedError } from '../engine/errors.js';
import { failure, type Flavor } from '../engine/flavor.js';
import { raise, type Halt } from '../engine/halt.js';
import { has } from '../engine/promises.js';
import { runOf } from '../engine/releases.js';

/** The one listener on a signal, for any number of runs: Node warns of more than ten. */
interface Watch {
  readonly listener: () => void;
  readonly runs: Set<() => void>;
  /** One error for each signal, so that a handler sees one abort however many steps it reaches. */
  error?: AbortedError;
}

const watches = new WeakMap<AbortSignal, Watch>();

function watchOf(signal: AbortSignal): Watch {
  let watch = watches.get(signal);
  if (!watch) {
    const runs = new Set<() => void>();
    watch = { runs, listener: () => runs.forEach((abort) => abort()) };
    watches.set(signal, watch);
  }
  return watch;
}

export function withSignal(source: Source, flavor: Flavor, signal?: AbortSignal): Source {
  if (signal === undefined) return source;
  if (!has(signal, 'addEventListener')) misuse('withSignal', 'an AbortSignal', signal);

  return (scope) => {
    const inner = scope.fork();
    const { next: pull, mark } = source(inner);
    const watch = watchOf(signal);
    const { runs, listener } = watch;
    let aborted: Halt | undefined = undefined;

    const abort = (): void => {
      // The signal is a callback's, and the run that lent it is closing this sequence anyway.
      if (scope.closed && runOf(scope).aborting) return;
      const cause: unknown = signal.reason;
      const message = `the run was aborted: ${messageOf(cause)}`;
      watch.error ??= libraryError({ kind: 'aborted', message, cause });
      aborted = failure(flavor, watch.error, cause);
      inner.abandon();
      inner.interrupt(aborted, signal);
    };
    if (signal.aborted) abort();
    else {
      runs.add(abort);
      // A listener that is there already is not added again.
      signal.addEventListener('abort', listener);
      // The listener outlasts the source, since later steps may still be at work.
      scope.whole.deferLast(() => {
        runs.delete(abort);
        if (!runs.size) signal.removeEventListener('abort', listener);
      });
    }
    return { next: () => (aborted ? raise(aborted) : pull()), mark };
  };
}
