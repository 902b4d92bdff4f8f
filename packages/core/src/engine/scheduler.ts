import { noop } from './promises.js';

export type Scheduler = (job: () => void) => void;

/**
 * Runs jobs in a microtask, in the async context in which the run began, whoever asks for them.
 * A promise reaction keeps the context in which it was registered, so a reaction always stands ready.
 * Unlike `queueMicrotask`, it also works under a test's fake timers.
 */
export function scheduler(): Scheduler {
  const jobs: (() => void)[] = [];
  let trigger: () => void = noop;
  const arm = (): void => {
    void new Promise<void>((resolve) => (trigger = resolve)).then(() => {
      arm();
      for (const job of jobs.splice(0)) job();
    });
  };
  arm();
  return (job) => {
    jobs.push(job);
    if (jobs.length === 1) trigger();
  };
}
