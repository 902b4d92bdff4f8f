import { Task, timer, type Scope } from '@seq/core/engine';

/** A callback may be stuck until the import pulls again, as under `timeout`, so the wait has a limit. */
const OVERDUE_MS = 30_000;

export const OVERDUE = `a batch of insertRows has waited ${OVERDUE_MS / 1000} s for a callback of its input. What a callback writes on the import's connection during a batch can be undone with a refused row: take concurrency, prefetch, merge or maxWaitMs off that step`;

/** The ends of the callbacks that are in flight. A `lasting` callback ends only with the input. */
function callbacksInFlight(scope: Scope): Promise<void>[] {
  return scope
    .trackedWork()
    .flatMap(({ busy, lasting, settled }) => (busy && !lasting && settled ? [settled] : []));
}

/**
 * Keeps the callbacks of an import's input from running during a batch, as they otherwise would
 * with `concurrency` or `prefetch`. A statement that they sent on the import's connection could
 * then fall inside the batch's savepoint, and be undone with a refused row.
 */
export class InputPause {
  readonly #scope: Scope;
  readonly #callbacks: Task;
  readonly #clock: ReturnType<typeof timer>;
  #overdue = false;

  /** After `onOverdue`, no batch waits any more. */
  constructor(scope: Scope, onOverdue: () => void) {
    this.#scope = scope;
    this.#callbacks = new Task(scope);
    this.#clock = timer(scope, OVERDUE_MS, () => {
      this.#overdue = true;
      onOverdue();
      scope.wake();
    });
  }

  /** Lets no further callback start, and says whether all have ended. If not, it wakes the scope later. */
  begin(): boolean {
    if (this.#overdue) return true;
    this.#scope.run.paused ??= new Set();
    if (this.#callbacks.busy) return false;
    const inFlight = callbacksInFlight(this.#scope);
    if (!inFlight.length) {
      this.#clock.clear();
      return true;
    }
    this.#clock.start();
    this.#callbacks.start(Promise.all(inFlight));
    return false;
  }

  /**
   * Lets callbacks start again. Call it once the input has no record ready. If it were called after
   * each batch, a step with `concurrency` would start only as many calls as that batch had taken
   * rows, and small batches would make the step serial.
   */
  end(): void {
    const { run } = this.#scope;
    for (const wake of run.paused ?? []) run.soon(wake);
    run.paused = undefined;
  }
}
