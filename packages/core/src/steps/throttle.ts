import { checkDelay } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import { isHalt, WAIT } from '../engine/halt.js';
import { timer } from '../engine/timer.js';

export function throttle(source: Source, ms: number): Source {
  checkDelay('throttle', ms);
  if (!ms) return source;
  return (scope) => {
    const { next: pull, mark } = source(scope);
    const clock = timer(scope, ms);
    // The value is pulled before the pause, so that the end of the input is not delayed.
    let held: unknown = WAIT;
    const next = (): unknown => {
      const value = held === WAIT ? pull() : held;
      if (isHalt(value)) return value;
      if (clock.started && !clock.fired) {
        held = value;
        return WAIT;
      }
      held = WAIT;
      clock.clear();
      clock.start();
      return value;
    };
    return { next, mark };
  };
}
