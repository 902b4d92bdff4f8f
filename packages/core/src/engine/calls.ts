import { refusePromise, type Callback } from './callback.js';
import type { Cursor, Source } from './cursor.js';
import { isHalt, WAIT } from './halt.js';
import { isThenable } from './promises.js';
import type { Scope } from './scope.js';
import { Task } from './task.js';

/** A cursor over the answers of a callback. Every step with a callback is built on one. */
export interface Calls extends Cursor {
  /** The element that the last answer belongs to. */
  value: unknown;
}

export type CallSource = (scope: Scope) => Calls;

/** Calls a callback with each value and its index, one at a time. */
export function calls(
  source: Source,
  call: Callback,
): (scope: Scope) => Calls & { readonly task: Task | undefined } {
  const { fn, read, promises } = call;
  const watches = promises !== 'keep';
  const signals = call.signal !== 'none';
  const fresh = call.signal === 'own';

  return (scope) => {
    const { next: pull, mark } = source(scope);
    const task = promises === 'await' ? new Task(scope, true) : undefined;
    let index = 0;
    let waiting = false;

    const next = (): unknown => {
      let answer: unknown;
      if (waiting && task) {
        if (task.busy) return WAIT;
        waiting = false;
        answer = task.take();
      } else {
        const value = pull();
        if (isHalt(value)) return value;
        cursor.value = value;
        answer = signals && task ? fn(value, index++, task.signal(fresh)) : fn(value, index++);
        if (watches && isThenable(answer)) {
          waiting = true;
          return task ? task.start(answer) : refusePromise(call, answer);
        }
      }
      if (read) answer = read(answer);
      if (isHalt(answer)) answer.mark ??= mark?.();
      return answer;
    };

    const cursor = { next, mark, value: undefined as unknown, task };
    return cursor;
  };
}
