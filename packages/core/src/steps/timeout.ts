import { checkDelay } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import { libraryError, type TimeoutError } from '../engine/errors.js';
import { failure, type Flavor } from '../engine/flavor.js';
import { attempt, isWait, raise, WAIT } from '../engine/halt.js';
import { timer } from '../engine/timer.js';

export function timeout(source: Source, flavor: Flavor, ms: number): Source {
  checkDelay('timeout', ms);

  return (scope) => {
    let arrived: unknown = WAIT;

    // The step pulls as soon as it is woken, so that a busy consumer cannot make the source look slow.
    const wake = (): void => {
      if (inner.closed || !clock.started) return;
      arrived = attempt(pull);
      if (isWait(arrived)) {
        if (!clock.fired) return;
        const message = `no element came within ${ms} ms: raise the timeout or check the source`;
        arrived = failure(flavor, libraryError<TimeoutError>({ kind: 'timeout', message }));
        inner.abandon();
      }
      clock.clear();
      scope.wake();
    };
    const inner = scope.fork({ wake });
    // A source that only yields for the event loop's sake gets its turn first.
    const clock = timer(inner, ms, () => scope.pace.join(wake) || wake());
    const { next: pull, mark } = source(inner);

    const next = (): unknown => {
      if (clock.started) return WAIT;
      const pulled = isWait(arrived) ? pull() : arrived;
      arrived = WAIT;
      if (isWait(pulled)) clock.start();
      return raise(pulled);
    };
    return { next, mark };
  };
}
