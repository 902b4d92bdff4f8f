import { branch } from '../engine/branch.js';
import { checkDelay } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import { libraryError, type TimeoutError } from '../engine/errors.js';
import { failure, type Flavor } from '../engine/flavor.js';
import { attempt, isWait, raise, WAIT } from '../engine/halt.js';
import { timer } from '../engine/timer.js';

export function timeout(source: Source, flavor: Flavor, ms: number): Source {
  checkDelay('timeout', ms);
  const message = `no element came within ${ms} ms: raise the timeout or check the source`;

  return (scope) => {
    let arrived: unknown = WAIT;

    // It pulls by itself when woken: a busy consumer must not make the source look slow.
    const wake = (): void => {
      if (scope.closed || clock.state === 'idle') return;
      const pulled = attempt(input.next);
      if (isWait(pulled)) return;
      clock.clear();
      arrived = pulled;
      scope.wake();
    };
    const outer = scope.fork({ wake });
    const clock = timer(outer, ms, () => {
      const error = libraryError<TimeoutError>({ kind: 'timeout', message });
      input.scope.interrupt(failure(flavor, error));
      wake();
    });
    const input = branch(source, outer);

    const next = (): unknown => {
      if (clock.state !== 'idle') return WAIT;
      const pulled = isWait(arrived) ? input.next() : arrived;
      arrived = WAIT;
      if (isWait(pulled)) clock.start();
      return raise(pulled);
    };
    return { next, mark: input.mark };
  };
}
