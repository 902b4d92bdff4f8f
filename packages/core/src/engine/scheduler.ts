/**
 * Runs jobs in a microtask, in the async context in which the run began, whoever asks for them.
 * A promise reaction keeps the context in which it was registered, so one always stands ready.
 * Unlike `queueMicrotask`, it also works under a test's fake timers.
 */
export class Scheduler {
  readonly #jobs: (() => void)[] = [];
  #trigger: (() => void) | undefined;

  constructor(async: boolean) {
    if (async) this.#arm();
  }

  add(job: () => void): void {
    if (!this.#trigger) this.#arm();
    if (this.#jobs.push(job) === 1) this.#trigger?.();
  }

  #arm(): void {
    void new Promise<void>((trigger) => (this.#trigger = trigger)).then(() => {
      this.#arm();
      for (const job of this.#jobs.splice(0)) job();
    });
  }
}
