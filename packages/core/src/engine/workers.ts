import type { Callback } from './callback.js';
import { thrown } from './halt.js';
import { isThenable } from './promises.js';
import type { Scope } from './scope.js';
import { Task } from './task.js';

/** Runs one call at a time, and is used again for the next. */
interface Worker<Job> {
  readonly task: Task;
  job?: Job;
}

/** Calls one callback for several jobs at once. */
export class Workers<Job extends { readonly value: unknown }> {
  /** The calls whose promise is pending. */
  running = 0;
  #index = 0;
  readonly #idle: Worker<Job>[] = [];

  /** `onAnswer` gets each answer, or a throw as a halt; `onFree` follows it if the call was async. */
  constructor(
    private readonly scope: Scope,
    private readonly call: Callback,
    private readonly onAnswer: (job: Job, answer: unknown) => void,
    private readonly onFree: () => void,
  ) {}

  start(job: Job): void {
    const { fn, signal } = this.call;
    const worker = this.#idle.pop() ?? this.#create();
    let answer: unknown;
    try {
      answer = fn(job.value, this.#index++, worker.task.signal(signal === 'own'));
    } catch (error) {
      answer = thrown(error);
    }
    if (isThenable(answer)) {
      this.running++;
      worker.job = job;
      worker.task.start(answer);
    } else {
      this.#idle.push(worker);
      this.onAnswer(job, answer);
    }
  }

  #create(): Worker<Job> {
    const task = new Task(this.scope, true, () => {
      this.running--;
      this.#idle.push(worker);
      this.onAnswer(worker.job as Job, task.outcome);
      this.onFree();
    });
    const worker: Worker<Job> = { task, job: undefined };
    return worker;
  }
}
