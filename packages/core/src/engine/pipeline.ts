import { interpret, refusePromise, type Callback } from './callback.js';
import type { Cursor, Source } from './cursor.js';
import { isHalt, locate, SKIP, WAIT } from './halt.js';
import { isThenable } from './promises.js';
import type { Scope } from './scope.js';
import { Shortcut, stageOf, STOP, type Stage } from './stage.js';
import { Task } from './task.js';

export type Sink<S = unknown> = (state: S, value: unknown, index: number) => S;

/**
 * The cursor of all steps that call a callback with one element at a time. Neighbouring steps are
 * stages of one pipeline, which also reads arrays itself: in a real program no call between two
 * cursors is inlined, and each costs as much as a callback.
 */
export class Pipeline implements Cursor {
  /** The elements from `index` on come before any that `pull` gives. */
  array: ArrayLike<unknown> = [];
  index = 0;
  /** The array is read up to this index without asking the pace. 0 takes the next pull off that fast path. */
  limit = 0;
  first = STOP;
  last: Stage | undefined;
  /** The stage whose promise is pending, and the value that it was called with. */
  waiting: Stage | undefined;
  held: unknown;
  /** Takes each value in place of a consumer, and gives the next `state`. */
  sink: Sink | undefined;
  state: unknown;
  /** The values that the sink has taken. */
  count = 0;
  /** Waits for a state that is a promise. Without it, a promise is a state like any other. */
  task: Task | undefined;
  readonly scope: Scope;
  pull: Cursor['next'];
  mark: Cursor['mark'];
  readonly next = (): unknown => advance(this);

  constructor(scope: Scope, pull: Cursor['next'], mark?: Cursor['mark']) {
    this.scope = scope;
    this.pull = pull;
    this.mark = mark;
  }
}

function advance(pipeline: Pipeline): unknown {
  const { first, task } = pipeline;
  pulling: for (;;) {
    const { array, index } = pipeline;
    let stage = first;
    let value: unknown;

    if (index < pipeline.limit && index < array.length) {
      value = array[index];
      pipeline.index = index + 1;
    } else {
      const { waiting, scope } = pipeline;
      if (waiting) {
        const pending = waiting.task as Task;
        if (pending.busy) return WAIT;
        pipeline.waiting = undefined;
        value = locate(interpret(waiting.call, pipeline.held, pending.take()), pipeline);
        stage = waiting.next;
      } else if (index < array.length) {
        const stride = scope.pace.grant(scope.wake, array.length - index);
        if (!stride) return WAIT;
        pipeline.limit = index + stride;
        continue;
      } else value = pipeline.pull();
      if (isHalt(value)) {
        if (value === SKIP) continue;
        return value;
      }
    }

    for (;;) {
      let answer;
      // Falling from one kind of stage to the next saves jumps, and gives each its own call sites.
      usual: {
        if (stage.shortcut === Shortcut.FastRead) {
          const { fn, signal } = stage;
          answer =
            signal === undefined ? fn(value, stage.index++) : fn(value, stage.index++, signal);
          const opened = stage.fastRead(answer);
          if (opened === undefined) break usual;
          value = opened;
          stage = stage.next;
        }
        if (stage.shortcut === Shortcut.Verdict) {
          const { fn, signal } = stage;
          answer =
            signal === undefined ? fn(value, stage.index++) : fn(value, stage.index++, signal);
          if (answer === false) continue pulling;
          if (answer !== true) break usual;
          stage = stage.next;
        }
        if (stage.shortcut <= Shortcut.Primitive) {
          const { fn, signal, shortcut } = stage;
          answer =
            signal === undefined ? fn(value, stage.index++) : fn(value, stage.index++, signal);
          if (
            shortcut !== Shortcut.Any &&
            (shortcut === Shortcut.None ||
              typeof answer === 'object' ||
              typeof answer === 'function')
          )
            break usual;
          value = answer;
          stage = stage.next;
        }
        if (stage.shortcut === Shortcut.Stop) break;
        continue;
      }

      if (!stage.call.keeps && isThenable(answer)) {
        pipeline.waiting = stage;
        pipeline.held = value;
        pipeline.limit = 0;
        return stage.task ? stage.task.start(answer) : refusePromise(stage.call, answer);
      }
      value = locate(interpret(stage.call, value, answer), pipeline);
      if (isHalt(value)) {
        if (value === SKIP) continue pulling;
        return value;
      }
      stage = stage.next;
    }
    const { sink } = pipeline;
    if (sink === undefined) return value;
    const state = sink(pipeline.state, value, pipeline.count++);
    pipeline.state = state;
    if (task !== undefined && isThenable(state)) return task.start(state);
  }
}

/** Opens a source as a pipeline, to which the caller may add. */
export function pipelineOf(source: Source, scope: Scope): Pipeline {
  const input = source(scope);
  return input instanceof Pipeline ? input : new Pipeline(scope, input.next, input.mark);
}

/** Calls a callback with each value and its index, one at a time. */
export function staged(source: Source, call: Callback): (scope: Scope) => Pipeline {
  return (scope) => {
    const pipeline = pipelineOf(source, scope);
    const task = call.awaits ? new Task(scope, true) : undefined;
    const stage = stageOf(call, STOP, task);
    if (pipeline.last) pipeline.last.next = stage;
    else pipeline.first = stage;
    pipeline.last = stage;
    return pipeline;
  };
}
