import { identity, interpret, type Callback } from './callback.js';
import { checkCount } from './checks.js';
import type { Cursor, Mark, Source } from './cursor.js';
import {
  attempt,
  isFailure,
  isFinal,
  isHalt,
  raise,
  SKIP,
  thrown,
  WAIT,
  type Halt,
} from './halt.js';
import { optionsIf, type OptionNames } from './options.js';
import { staged } from './pipeline.js';
import { isThenable } from './promises.js';
import { Queue } from './queue.js';
import type { Scope } from './scope.js';
import { Task } from './task.js';

/** Lets a step of an async sequence run several callbacks at once. */
export interface ConcurrencyOptions {
  /** The most callbacks at a time. The default is 1. */
  readonly concurrency?: number | undefined;
  /** With `false`, results come in the order of their completion. */
  readonly ordered?: boolean | undefined;
}

export const CONCURRENCY_OPTIONS: OptionNames<ConcurrencyOptions> = { concurrency: 1, ordered: 1 };

export interface Limits {
  readonly concurrency: number;
  readonly ordered: boolean;
  /** The most elements that have been pulled and not yet delivered. */
  readonly capacity: number;
}

export interface Pool extends Cursor {
  /** Starts all that may start now. */
  readonly fill: () => void;
  /** Whether an error waits for the consumer to pull past it. */
  readonly blocked: () => boolean;
}

interface Slot {
  readonly value: unknown;
  readonly mark: Mark | undefined;
  outcome: unknown;
  done: boolean;
}

/** Runs one callback at a time, and is used again for the next. */
interface Lane {
  readonly task: Task;
  slot?: Slot;
}

export function limitsOf(
  { name, promises }: Callback,
  options?: ConcurrencyOptions,
  known = CONCURRENCY_OPTIONS,
): Limits {
  const given = optionsIf(promises === 'await', name, options, known);
  const { concurrency = 1, ordered = true } = given;
  checkCount(`${name} concurrency`, concurrency, 1);
  // The second half holds finished results, so that one slow callback does not idle the others.
  return { concurrency, ordered, capacity: 2 * concurrency };
}

/** `staged`, on a pool if the options ask for one. `known` names all the step's options. */
export function concurrently(
  source: Source,
  call: Callback,
  options?: ConcurrencyOptions,
  known?: OptionNames<ConcurrencyOptions>,
): Source {
  const limits = options && limitsOf(call, options, known);
  if (!limits || limits.concurrency === 1) return staged(source, call);
  return (scope) => pool(source, scope, limits, call);
}

/** Runs ahead of the consumer. Without a callback it only buffers. */
export function pool(source: Source, scope: Scope, limits: Limits, call?: Callback): Pool {
  const { concurrency, ordered, capacity } = limits;
  const fn: Callback['fn'] = call?.fn ?? identity;
  const fresh = call?.signal === 'own';
  const queue = new Queue<Slot>();
  const idle: Lane[] = [];
  let index = 0;
  let running = 0;
  let held = 0;
  /** The errors that the consumer has not pulled past. None may start while there is one. */
  let blockers = 0;
  /** What upstream gave last, if it must wait until all earlier elements are out. */
  let tail: Halt | undefined;
  let current: Slot | undefined;
  let passing = false;

  const blocks = (outcome: unknown): boolean =>
    isHalt(outcome) && outcome !== SKIP && (isFinal(outcome) || !scope.tolerant);

  const finish = (slot: Slot, answer: unknown): void => {
    const outcome =
      call && !isHalt(answer) ? attempt(() => interpret(call, slot.value, answer)) : answer;
    if (isFailure(outcome)) (outcome as Halt).mark ??= slot.mark;
    if (blocks(outcome)) blockers++;
    slot.outcome = outcome;
    slot.done = true;
    if (!ordered) queue.push(slot);
  };

  const pump = (): void => {
    if (scope.closed) return;
    fill();
    if (held ? queue.peek()?.done : tail) scope.wake();
  };

  const newLane = (): Lane => {
    const lane: Lane = {
      task: new Task(scope, true, () => {
        running--;
        idle.push(lane);
        finish(lane.slot as Slot, lane.task.outcome);
        pump();
      }),
    };
    return lane;
  };

  const start = (slot: Slot): void => {
    const lane = idle.pop() ?? newLane();
    let answer: unknown;
    try {
      answer = fn(slot.value, index++, lane.task.signal(fresh));
    } catch (error) {
      answer = thrown(error);
    }
    if (isThenable(answer)) {
      running++;
      lane.slot = slot;
      lane.task.start(answer);
    } else {
      idle.push(lane);
      finish(slot, answer);
    }
  };

  const fill = (): void => {
    while (running < concurrency && held < capacity && !blockers && !tail) {
      const value = attempt(pull);
      const halted = isHalt(value);
      if (halted && value.reason === 'wait') return;
      if (blocks(value)) {
        tail = value as Halt;
        return;
      }
      const slot = { value, mark: halted ? undefined : mark?.(), outcome: undefined, done: false };
      held++;
      if (ordered) queue.push(slot);
      if (call && !halted) start(slot);
      else finish(slot, value);
    }
  };

  const deliver = (): unknown => {
    if (passing) blockers--;
    passing = false;
    if (!queue.peek()?.done) fill();
    if (!queue.peek()?.done) {
      if (held || !tail) return WAIT;
      const last = tail;
      if (!isFinal(last)) {
        tail = undefined;
        passing = true;
        blockers++;
      }
      return raise(last);
    }
    const { outcome } = (current = queue.shift());
    held--;
    passing = blocks(outcome);
    fill();
    return raise(outcome);
  };

  const next = (): unknown => {
    let outcome;
    do outcome = deliver();
    while (isHalt(outcome) && outcome === SKIP);
    return outcome;
  };

  const { next: pull, mark } = source(
    scope.fork({ wake: pump, checkpoints: ordered && scope.checkpoints }),
  );
  return {
    next,
    mark: mark && (() => current?.mark),
    fill,
    blocked: () => blockers > 0 || (!!tail && tail.reason !== 'end'),
  };
}
