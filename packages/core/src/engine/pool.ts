import { interpret, type Callback } from './callback.js';
import type { Cursor, Source } from './cursor.js';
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
import type { Mark } from './mark.js';
import { Queue, type QueueNode } from './queue.js';
import { runOf } from './releases.js';
import type { Scope } from './scope.js';
import { Workers } from './workers.js';

/** The checked `ConcurrencyOptions` of a step. */
export interface Limits {
  readonly concurrency: number;
  readonly ordered: boolean;
  readonly buffer: number | undefined;
}

/** The limits of a pool without a callback, which holds up to `count` elements. */
export function readAhead(count: number): Limits {
  return { concurrency: 1, ordered: true, buffer: count - 1 };
}

/** One element, from its pull to its delivery. */
interface Slot {
  /** What was pulled and, once `done`, what became of it. */
  value: unknown;
  readonly mark: Mark | undefined;
  /** Its place in the queue of results. */
  node: QueueNode<Slot> | undefined;
  done: boolean;
}

/** Whether this is an error at which the consumer may stop, so that nothing should run ahead of it. */
export function blocks(outcome: unknown, scope: Scope): boolean {
  return isFailure(outcome) && (isFinal(outcome as Halt) || !scope.tolerant);
}

/**
 * Runs ahead of the consumer: it pulls elements into slots, has workers call the callback for each,
 * and delivers the slots from a queue. An ordered slot joins the queue when it starts, and an
 * unordered slot when it is done. Without a callback the pool only buffers.
 */
export class Pool implements Cursor {
  readonly mark: Cursor['mark'];
  /** The input has given its end. */
  exhausted = false;
  /** How many errors block. Nothing starts until the consumer has pulled past them. */
  blockers = 0;

  readonly #scope: Scope;
  readonly #input: Cursor;
  readonly #limits: Limits;
  /** The most slots at a time, running or waiting for the consumer. */
  readonly #capacity: number;
  readonly #call: Callback | undefined;
  readonly #workers: Workers<Slot> | undefined;
  readonly #queue = new Queue<Slot>();
  /** The input's own end or error, which comes after all that is running, in either order. */
  #tail: Slot | undefined;
  #delivered: Slot | undefined;
  /** What was delivered last is one of the `blockers`. */
  #deliveredBlocks = false;

  constructor(source: Source, scope: Scope, limits: Limits, call?: Callback) {
    const { concurrency, ordered, buffer = concurrency } = limits;
    const wake = (): void => {
      if (scope.closed) return;
      const { paused } = runOf(scope);
      if (paused) return void paused.add(wake);
      this.fill();
      if (this.#hasResult()) scope.wake();
    };
    this.#scope = scope;
    this.#limits = limits;
    this.#capacity = concurrency + buffer;
    this.#call = call;
    this.#workers =
      call && new Workers(scope, call, (slot, answer) => this.#finish(slot, answer), wake);
    this.#input = source(scope.fork({ wake, checkpoints: ordered && scope.checkpoints }));
    this.mark = this.#input.mark && (() => this.#delivered?.mark);
  }

  readonly next = (): unknown => {
    if (this.#deliveredBlocks) this.blockers--;
    this.#deliveredBlocks = false;
    for (;;) {
      if (!this.#hasResult()) this.fill();
      if (!this.#hasResult()) return WAIT;
      this.#delivered = this.#queue.shift();
      const { value } = this.#delivered;
      if (!runOf(this.#scope).paused) this.fill();
      if (!isHalt(value)) return value;
      this.#deliveredBlocks = blocks(value, this.#scope);
      if (value !== SKIP) return raise(value);
    }
  };

  /** Starts all that may start now. */
  fill(): void {
    while (this.#mayStart()) {
      const pulled = attempt(this.#input.next);
      if (!isHalt(pulled)) this.#takeValue(pulled);
      else if (isWait(pulled)) break;
      else this.#takeHalt(pulled);
    }
    if (this.#tail && !this.#workers?.running) {
      this.#finish(this.#tail, this.#tail.value);
      this.#tail = undefined;
    }
  }

  #hasResult(): boolean {
    return this.#queue.peek()?.done === true;
  }

  #mayStart(): boolean {
    if (this.#tail || this.blockers > 0 || this.exhausted) return false;
    const { concurrency, ordered } = this.#limits;
    const running = this.#workers?.running ?? 0;
    const held = this.#queue.size + (ordered ? 0 : running);
    return running < concurrency && held < this.#capacity;
  }

  #takeValue(value: unknown): void {
    const slot: Slot = { value, mark: this.#input.mark?.(), node: undefined, done: false };
    if (this.#limits.ordered) slot.node = this.#queue.push(slot);
    if (this.#workers) this.#workers.start(slot);
    else this.#finish(slot, value);
  }

  #takeHalt(halt: Halt): void {
    const slot: Slot = { value: halt, mark: undefined, node: undefined, done: false };
    this.exhausted = isEnd(halt);
    if (this.exhausted || blocks(halt, this.#scope)) this.#tail = slot;
    else this.#finish(slot, halt);
  }

  #finish(slot: Slot, answer: unknown): void {
    let outcome = answer;
    try {
      if (this.#call) outcome = interpret(this.#call, slot.value, answer);
    } catch (error) {
      outcome = thrown(error);
    }
    if (isHalt(outcome)) {
      if (isFailure(outcome)) outcome.mark ??= slot.mark;
      if (blocks(outcome, this.#scope)) this.blockers++;
      if (outcome === SKIP && this.#capacity === Infinity) {
        // With nothing to deliver and no bound to keep, the slot need not wait behind a slow call.
        if (slot.node) this.#queue.remove(slot.node);
        return;
      }
    }
    slot.value = outcome;
    slot.done = true;
    slot.node ??= this.#queue.push(slot);
  }
}
