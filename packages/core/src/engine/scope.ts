import type { Awaitable } from './cursor.js';
import { isFailure, isWait, type Halt } from './halt.js';
import { warn, warnUnknown, type OptionNames } from './options.js';
import { Pace } from './pace.js';
import { after, isThenable, noop, settle } from './promises.js';

/** The option of every source that closes something. */
export interface CloseOptions {
  /** Gets a failure to close when the run had already failed. The default warns on the console. */
  readonly onCloseError?: ((error: unknown) => void) | undefined;
}

export const CLOSE_OPTIONS: OptionNames<CloseOptions> = { onCloseError: 1 };

/** A copy of the options of a source that takes no others. */
export function closeOptions(name: string, options: CloseOptions | undefined): CloseOptions {
  warnUnknown(name, options, CLOSE_OPTIONS);
  return { onCloseError: options?.onCloseError };
}

/** A failure to close, and how to report it if an earlier error stands. */
export interface CloseFailure {
  readonly halt: Halt;
  readonly report: () => void;
}

type Closed = Awaitable<CloseFailure | undefined>;

/** A user's callback in flight. Closing aborts it and waits for it. */
export interface Work {
  readonly busy: boolean;
  abort(): void;
}

export interface ForkOptions {
  /** Takes the wake-ups of the new scope, for a step that pulls on its own. */
  readonly wake?: () => void;
  readonly tolerant?: boolean;
  readonly checkpoints?: boolean;
  /** The scope holds a whole sequence, one of several that a step runs. */
  readonly whole?: boolean;
  /** The step answers fatal errors itself, so an abort inside must not end the outer run. */
  readonly barrier?: boolean;
  /** Changes an error that leaves the scope without being pulled: an abort, a failure to close. */
  readonly translate?: (failure: Halt) => Awaitable<Halt>;
}

function warnOfClosing(error: unknown): void {
  warn('closing failed after the run had already failed:', error);
}

/**
 * What the cursors of one run share: who to wake, what to close, and what the consumer wants.
 * Scopes form a tree; a step forks one to close or configure what lies upstream of it.
 */
export class Scope {
  /**
   * Has the consumer pull again. Call it only on an empty stack, from a promise reaction or a
   * timer; anywhere else use `wakeSoon`. A needless call does no harm.
   */
  readonly wake: () => void;
  /** The run's identity: the same object in all its scopes, and in no other. */
  readonly run: object;
  /** A source with a value at hand first asks `pace.rests(wake)`. */
  readonly pace: Pace;
  /** The consumer goes on after every record error. */
  readonly tolerant: boolean;
  /** The consumer wants checkpoints, and every step down to it keeps one source's records in order. */
  readonly checkpoints: boolean;
  /** The nearest scope that holds a whole sequence. */
  readonly whole: Scope;
  /** Closing has begun: start nothing new. */
  closed = false;

  readonly #parent: Scope | undefined;
  readonly #options: ForkOptions;
  /** The scopes of this run that wait for their callbacks to settle. */
  readonly #waiters: (() => void)[];
  readonly #resources: (Scope | ((failed: boolean) => Closed))[] = [];
  readonly #work: Work[] = [];
  #interruption: Halt | undefined;
  #closing: { outcome: Closed } | undefined;
  #abandoned = false;
  #unwound = false;

  /** A scope without a parent starts a run, which is async if it can be woken. */
  constructor(options: ForkOptions, parent?: Scope) {
    this.#parent = parent;
    this.#options = options;
    this.#waiters = parent ? parent.#waiters : [];
    this.wake = options.wake ?? parent?.wake ?? noop;
    this.run = parent?.run ?? {};
    this.pace = parent?.pace ?? new Pace(!!options.wake);
    this.tolerant = options.tolerant ?? !!parent?.tolerant;
    this.checkpoints = options.checkpoints ?? !!parent?.checkpoints;
    this.whole = options.whole || !parent ? this : parent.whole;
  }

  /** A child scope, which closes with this one at the latest. */
  fork(options: ForkOptions = {}): Scope {
    const child = new Scope(options, this);
    this.#resources.push(child);
    return child;
  }

  /** The scope for the input of a step that holds records back, after which no checkpoint is safe. */
  reordered(): Scope {
    return this.checkpoints ? this.fork({ checkpoints: false }) : this;
  }

  /** Leaves the parent, after closing early. */
  detach(): void {
    const siblings = this.#parent ? this.#parent.#resources : [];
    const index = siblings.lastIndexOf(this);
    if (index >= 0) siblings.splice(index, 1);
  }

  /** Runs `job` in a microtask. Unlike `queueMicrotask`, it works under a test's fake timers. */
  soon(job: () => void): void {
    void Promise.resolve().then(job);
  }

  wakeSoon(): void {
    this.soon(this.wake);
  }

  /**
   * Runs `release` once, when the scope closes; the last deferred runs first. It learns whether
   * the run has failed, and fails itself by throwing or by returning a fatal halt. What arrives
   * after the scope has closed is released at once.
   */
  defer(release: (failed: boolean) => unknown, options?: CloseOptions): void {
    const close = (failed: boolean): Closed =>
      after(
        settle(() => release(failed)),
        (outcome) => {
          const halt = outcome as Halt;
          const report = (): void => {
            // The run's own error stands, whatever the user's handler does.
            void after(
              settle(() => (options?.onCloseError ?? warnOfClosing)(halt.error)),
              (handled) => isFailure(handled) && warnOfClosing((handled as Halt).error),
            );
          };
          return isFailure(outcome) ? { halt, report } : undefined;
        },
      );
    if (this.#unwound) void after(close(true), (failure) => failure?.report());
    else this.#resources.push(close);
  }

  /** Runs `cleanUp` after all else in the scope has closed. */
  deferLast(cleanUp: () => undefined): void {
    this.#resources.unshift(cleanUp);
  }

  track(work: Work): void {
    this.#work.push(work);
  }

  /** Tells closing scopes to look again at what they wait for. */
  notify(): void {
    for (const resume of this.#waiters.splice(0)) resume();
  }

  /** Gives up on the scope: its callbacks are aborted, and closing will not wait for them. */
  abandon(): void {
    this.#abandoned = true;
    // Later, since an abort may come from a callback in the middle of a pull.
    this.soon(() => {
      this.#cancel();
      this.notify();
    });
  }

  /** Ends the run with `failure` at its next wait, and stops closing from waiting for callbacks. */
  interrupt(failure: Halt): void {
    if (this.#interruption) return;
    this.#interruption = failure;
    this.#abandoned = true;
    this.notify();
    const parent = this.#parent;
    if (!parent || this.#options.barrier) this.wakeSoon();
    else void after(this.#translate(failure), (outer) => parent.interrupt(outer));
  }

  /** What was pulled, unless it is a wait in an interrupted scope: then the interruption. */
  heed<T>(pulled: T): T | Halt {
    return this.#interruption && isWait(pulled) ? this.#interruption : pulled;
  }

  /**
   * Aborts the callbacks in flight, waits for them, and releases everything, inner before outer.
   * Gives the first failure to close, or reports them all if the run has `failed`. Never throws.
   */
  close(failed: boolean): Closed {
    if (!this.#closing) {
      // Set first, since a release may stop the run that is releasing it.
      this.#closing = { outcome: undefined };
      this.#cancel();
      this.#closing.outcome = this.#unwind(failed);
    }
    return this.#closing.outcome;
  }

  #translate(failure: Halt): Awaitable<Halt> {
    return settle(() => this.#options.translate?.(failure) ?? failure);
  }

  #cancel(): void {
    if (this.closed) return;
    this.closed = true;
    for (const work of this.#work) work.abort();
    for (const child of this.#resources) if (child instanceof Scope) child.#cancel();
  }

  #impatient(): boolean {
    return this.#abandoned || (!!this.#parent && this.#parent.#impatient());
  }

  #closeWithParent(failed: boolean): Closed {
    return after(this.close(failed), (failure) =>
      failure && !failed
        ? after(this.#translate(failure.halt), (halt) => ({ ...failure, halt }))
        : failure,
    );
  }

  #unwind(failed: boolean, first?: CloseFailure): Closed {
    const resume = (): Closed => this.#unwind(failed, first);
    const note = (failure: CloseFailure | undefined): void => {
      if (failed || first) failure?.report();
      else first = failure;
    };
    if (this.#work.some((work) => work.busy) && !this.#impatient()) {
      return new Promise<void>((done) => this.#waiters.push(done)).then(resume);
    }
    for (let last; (last = this.#resources.pop());) {
      const lost = failed || !!first;
      const outcome = last instanceof Scope ? last.#closeWithParent(lost) : last(lost);
      if (isThenable(outcome)) return outcome.then(note).then(resume);
      note(outcome);
    }
    this.#unwound = true;
    return first;
  }
}
