import type { Scope } from './scope.js';

export interface Timer {
  state: 'idle' | 'running' | 'fired';
  /** Starts the clock, unless it has been started since the last `clear`. */
  start(): void;
  clear(): void;
}

/** A timer that cannot outlive its scope. */
export function timer(scope: Scope, ms: number, onFire: () => void = scope.wake): Timer {
  let handle: ReturnType<typeof setTimeout> | undefined;
  const fire = (): void => {
    clock.state = 'fired';
    if (!scope.closed) onFire();
  };
  const clock: Timer = {
    state: 'idle',
    start() {
      if (clock.state !== 'idle') return;
      clock.state = 'running';
      handle = setTimeout(fire, ms);
    },
    clear() {
      if (clock.state === 'running') clearTimeout(handle);
      clock.state = 'idle';
    },
  };
  scope.defer(() => clock.clear());
  return clock;
}
