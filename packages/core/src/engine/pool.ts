import { interpret, type Callback } from './callback.js';
import type { Limits } from './concurrency.js';
import type { Cursor, Mark, Source } from './cursor.js';
import { attempt, isFinal, isHalt, raise, SKIP, thrown, WAIT, type Halt } from './halt.js';
import { Queue, type Link } from './queue.js';
import type { Scope } from './scope.js';
import { Workers } from './workers.js';

/** One element, from its pull to its delivery. */
interface Slot {
  readonly value: unknown;
  readonly mark: Mark | undefined;
  link: Link<Slot> | undefined;
  done: boolean;
  outcome: unknown;
  /** The outcome is an error, and nothing may start until the consumer has pulled past it. */
  blocks: boolean;
}

/**
 * Runs ahead of the consumer: it pulls elements into slots, has workers call the callback for each,
 * and delivers the slots from a queue. An ordered slot joins the queue when it starts, and an
 * unordered one when it is done. Without a callback the pool only buffers.
 */
export class Pool implements Cursor {
  readonly mark: Cursor['mark'];
  /** The input has given its end. */
  ended = false;
  /** The slots that block. */
  errors = 0;

  readonly #scope: Scope;
  readonly #input: Cursor;
  readonly #limits: Limits;
  readonly #capacity: number;
  readonly #call: Callback | undefined;
  readonly #workers: Workers<Slot> | undefined;
  readonly #queue = new Queue<Slot>();
  /** The input's own end or error, which comes after all that is running, in either order. */
  #tail: Slot | undefined;
  #delivered: Slot | undefined;

  constructor(source: Source, scope: Scope, limits: Limits, call?: Callback) {
    const { concurrency, ordered, buffer = concurrency } = limits;
    const wake = (): void => {
      if (scope.closed) return;
      this.fill();
      if (this.#queue.peek()?.done) scope.wake();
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
    for (;;) {
      if (this.#delivered?.blocks) {
        this.#delivered.blocks = false;
        this.errors--;
      }
      if (!this.#queue.peek()?.done) this.fill();
      if (!this.#queue.peek()?.done) return WAIT;
      const { outcome } = (this.#delivered = this.#queue.shift());
      this.fill();
      if (!isHalt(outcome) || outcome !== SKIP) return raise(outcome);
    }
  };

  /** Starts all that may start now. */
  fill(): void {
    while (this.#hasRoom()) {
      const value = attempt(this.#input.next);
      const halted = isHalt(value);
      if (halted && value.reason === 'wait') break;
      const mark = halted ? undefined : this.#input.mark?.();
      const slot: Slot = {
        value,
        mark,
        link: undefined,
        done: false,
        outcome: value,
        blocks: false,
      };
      if (halted && this.#stops(value)) {
        slot.done = true;
        if (value.reason === 'end') this.ended = true;
        else this.#block(slot);
        this.#tail = slot;
      } else {
        if (this.#limits.ordered) slot.link = this.#queue.push(slot);
        if (this.#workers && !halted) this.#workers.start(slot);
        else this.#finish(slot, value);
      }
    }
    if (this.#tail && !this.#workers?.running) {
      this.#queue.push(this.#tail);
      this.#tail = undefined;
    }
  }

  #hasRoom(): boolean {
    const { concurrency, ordered } = this.#limits;
    const running = this.#workers?.running ?? 0;
    const held = this.#queue.size + (ordered ? 0 : running);
    return running < concurrency && held < this.#capacity && !this.errors && !this.ended;
  }

  #stops(halt: Halt): boolean {
    return isFinal(halt) || !this.#scope.tolerant;
  }

  #block(slot: Slot): void {
    slot.blocks = true;
    this.errors++;
  }

  #finish(slot: Slot, answer: unknown): void {
    let outcome = answer;
    try {
      if (this.#call && !isHalt(answer)) outcome = interpret(this.#call, slot.value, answer);
    } catch (error) {
      outcome = thrown(error);
    }
    if (isHalt(outcome)) {
      if (outcome !== SKIP) {
        outcome.mark ??= slot.mark;
        if (this.#stops(outcome)) this.#block(slot);
      } else if (this.#capacity === Infinity) {
        // With nothing to deliver and no bound to keep, the slot need not wait behind a slow one.
        if (slot.link) this.#queue.remove(slot.link);
        return;
      }
    }
    slot.outcome = outcome;
    slot.done = true;
    slot.link ??= this.#queue.push(slot);
  }
}
