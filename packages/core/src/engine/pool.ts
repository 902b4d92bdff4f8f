import { interpret, type Callback } from './callback.js';
import type { Limits } from './concurrency.js';
import type { Cursor, Mark, Source } from './cursor.js';
import {
  attempt,
  isEnd,
  isFailure,
  isFinal,
  isHalt,
  isWait,
  raise,
  SKIP,
  thrown,
  WAIT,
  type Halt,
} from './halt.js';
import { isThenable } from './promises.js';
import { Queue, type Link } from './queue.js';
import type { Scope } from './scope.js';
import { Task } from './task.js';

/** One element, from its pull to its delivery. */
interface Slot {
  /** What was pulled and, once `done`, what became of it. */
  value: unknown;
  readonly mark: Mark | undefined;
  link: Link<Slot> | undefined;
  done: boolean;
}

/** Calls the callback for one slot at a time, and is used again for the next. */
type Worker = (slot: Slot) => void;

export interface Pool extends Cursor {
  /** The input has given its end. */
  exhausted: boolean;
  /** The errors that block. Nothing starts until the consumer has pulled past them. */
  blockers: number;
  /** Starts all that may start now. */
  readonly fill: () => void;
}

/** Whether this is an error at which the consumer may stop, so that none should run ahead of it. */
export function blocks(outcome: unknown, scope: Scope): boolean {
  return isFailure(outcome) && (isFinal(outcome as Halt) || !scope.tolerant);
}

/**
 * Runs ahead of the consumer: it pulls elements into slots, has workers call the callback for each,
 * and delivers the slots from a queue. An ordered slot joins the queue when it starts, and an
 * unordered one when it is done. Without a callback the pool only buffers.
 */
export function pooled(source: Source, scope: Scope, limits: Limits, call?: Callback): Pool {
  const { concurrency, ordered, buffer = concurrency } = limits;
  const queue = new Queue<Slot>();
  const idle: Worker[] = [];
  /** The calls whose promise is pending. */
  let running = 0;
  let index = 0;
  /** The input's own end or error, which comes after all that is running, in either order. */
  let tail: Slot | undefined;
  let delivered: Slot | undefined;
  /** What was delivered last is one of the `blockers`. */
  let blocking = false;

  const finish = (slot: Slot, outcome: unknown): void => {
    try {
      if (call) outcome = interpret(call, slot.value, outcome);
    } catch (error) {
      outcome = thrown(error);
    }
    if (isHalt(outcome)) {
      if (isFailure(outcome)) outcome.mark ??= slot.mark;
      if (blocks(outcome, scope)) pool.blockers++;
      if (outcome === SKIP && concurrency + buffer === Infinity) {
        // With nothing to deliver and no bound to keep, the slot need not wait behind a slow one.
        if (slot.link) queue.remove(slot.link);
        return;
      }
    }
    slot.value = outcome;
    slot.done = true;
    slot.link ??= queue.push(slot);
  };

  const hire = ({ fn, fresh }: Callback): Worker => {
    let current: Slot;
    const task = new Task(scope, true, () => {
      running--;
      idle.push(worker);
      finish(current, task.outcome);
      wake();
    });
    const ask = (): unknown => fn(current.value, index++, task.signal(fresh));
    const worker: Worker = (slot) => {
      current = slot;
      const answer = attempt(ask);
      if (isThenable(answer)) {
        running++;
        task.start(answer);
      } else {
        idle.push(worker);
        finish(slot, answer);
      }
    };
    return worker;
  };

  const fill = (): void => {
    while (
      running < concurrency &&
      queue.size + (ordered ? 0 : running) < concurrency + buffer &&
      !(tail || pool.blockers || pool.exhausted)
    ) {
      const value = attempt(pull);
      const halted = isHalt(value);
      if (halted && isWait(value)) break;
      const slot: Slot = {
        value,
        mark: halted ? undefined : mark?.(),
        link: undefined,
        done: false,
      };
      if (halted && ((pool.exhausted = isEnd(value)) || blocks(value, scope))) tail = slot;
      else {
        if (ordered) slot.link = queue.push(slot);
        if (call && !halted) (idle.pop() ?? hire(call))(slot);
        else finish(slot, value);
      }
    }
    if (tail && !running) {
      finish(tail, tail.value);
      tail = undefined;
    }
  };

  const wake = (): void => {
    if (scope.closed) return;
    fill();
    if (queue.peek()?.done) scope.wake();
  };

  const next = (): unknown => {
    if (blocking) pool.blockers--;
    blocking = false;
    for (;;) {
      if (!queue.peek()?.done) fill();
      if (!queue.peek()?.done) return WAIT;
      const { value } = (delivered = queue.shift());
      fill();
      if (!isHalt(value)) return value;
      blocking = blocks(value, scope);
      if (value !== SKIP) return raise(value);
    }
  };

  const { next: pull, mark } = source(
    scope.fork({ wake, checkpoints: ordered && scope.checkpoints }),
  );
  const pool: Pool = {
    next,
    mark: mark && (() => delivered?.mark),
    fill,
    exhausted: false,
    blockers: 0,
  };
  return pool;
}
