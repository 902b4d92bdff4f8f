import type { Callback } from './callback.js';
import { thrown } from './halt.js';
import { isThenable } from './promises.js';
import type { Scope } from './scope.js';
import { Task } from './task.js';

/** Makes one call at a time, and is used again for the next. */
interface Worker<Job> {
  readonly task: Task;
  job: Job;
}

/** Calls one callback for the values of several jobs at once. */
export class Workers<Job extends { readonly value: unknown }> {
  /** How many calls have a promise that is pending. */
  running = 0;

  readonly #scope: Scope;
  readonly #call: Callback;
  readonly #onAnswer: (job: Job, answer: unknown) => void;
  readonly #onFree: () => void;
  readonly #idle: Worker<Job>[] = [];
  #index = 0;

  /** `onAnswer` gets each answer, or a throw as a halt. If the call was async, `onFree` follows. */
  constructor(
    scope: Scope,
    call: Callback,
    onAnswer: (job: Job, answer: unknown) => void,
    onFree: () => void,
  ) {
    this.#scope = scope;
    this.#call = call;
    this.#onAnswer = onAnswer;
    this.#onFree = onFree;
  }

  start(job: Job): void {
    const worker = this.#idle.pop() ?? this.#hire(job);
    const { fn, fresh } = this.#call;
    worker.job = job;
    let answer;
    try {
      answer = fn(job.value, this.#index++, worker.task.signal(fresh));
    } catch (error) {
      answer = thrown(error);
    }
    if (isThenable(answer)) {
      this.running++;
      worker.task.start(answer);
    } else {
      this.#idle.push(worker);
      this.#onAnswer(job, answer);
    }
  }

  #hire(job: Job): Worker<Job> {
    const task: Task = new Task(this.#scope, true, () => {
      this.running--;
      this.#idle.push(worker);
      this.#onAnswer(worker.job, task.outcome);
      this.#onFree();
    });
    const worker = { task, job };
    return worker;
  }
}
