import type { Scope } from './scope.js';

export interface Timer {
  /** It has been started since the last `clear`. */
  started: boolean;
  fired: boolean;
  /** Starts the clock, unless it is `started`. */
  readonly start: () => void;
  readonly clear: () => void;
}

/** A timer that cannot outlive its scope. */
export function timer(scope: Scope, ms: number, onFire: () => void = scope.wake): Timer {
  let handle: ReturnType<typeof setTimeout> | undefined = undefined;
  const fire = (): void => {
    clock.fired = true;
    if (!scope.closed) onFire();
  };
  const clock: Timer = {
    started: false,
    fired: false,
    start() {
      if (!clock.started) handle = setTimeout(fire, ms);
      clock.started = true;
    },
    clear() {
      clearTimeout(handle);
      clock.started = clock.fired = false;
    },
  };
  scope.defer(clock.clear);
  return clock;
}
