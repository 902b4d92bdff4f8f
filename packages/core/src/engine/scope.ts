import { closeFailure, comesFrom, type CloseFailure, type CloseOptions } from './close.js';
import { isFailure, isWait, WAIT, type Halt } from './halt.js';
import { checkNesting, DEEP } from './nesting.js';
import { Pace } from './pace.js';
import { after, isThenable, noop, settle, type Awaitable } from './promises.js';
import { RunState } from './run-state.js';

type Closed = Awaitable<CloseFailure | undefined>;

/** A user's callback in flight. Closing aborts it and waits for it. */
export interface Work {
  readonly busy: boolean;
  readonly lasting?: boolean;
  readonly settled?: Promise<void> | undefined;
  /** Gives the signal that it has aborted, if any. */
  abort(): AbortSignal | undefined;
}

export interface ForkOptions {
  /** Takes the wake-ups of the new scope, for a step that pulls on its own. */
  readonly wake?: () => void;
  readonly tolerant?: boolean;
  readonly checkpoints?: boolean;
  readonly reportsRejects?: boolean;
  /** The scope holds a whole sequence, one of several that a step runs. */
  readonly whole?: boolean;
  /** The step answers fatal errors itself, so an abort inside must not end the outer run. */
  readonly barrier?: boolean;
  /** Changes an error that leaves the scope without being pulled: an abort, a failure to close. */
  readonly translate?: (failure: Halt) => Awaitable<Halt>;
  /** Gets what this step had put into the checkpoint from which its source resumes. */
  readonly restore?: (state: unknown) => void;
  /** Hears of each Node or web stream that a source in or below the scope is about to read. */
  readonly onStream?: (stream: object) => void;
}

/** Marks a scope as closed by its parent or its branch, which then reports any failure to close. */
const HANDED_OVER = { outcome: undefined };

/**
 * What the cursors of one run share: who to wake, what to close, and what the consumer wants.
 * Scopes form a tree; a step forks one to close or configure what lies upstream of it. A recursive
 * chain makes that tree deep, so nothing here walks it by recursion. Other releases call its
 * members: see `releases.ts`.
 */
export class Scope {
  /**
   * Has the consumer pull again. Call it only on an empty stack, from a promise reaction or a
   * timer of this run; anywhere else use `wakeSoon`. A needless call does no harm.
   */
  readonly wake: () => void;
  readonly run: RunState;
  /** A source with a value at hand first asks `pace.rests(wake)`. */
  readonly pace: Pace;
  /** The consumer goes on after every record error. */
  readonly tolerant: boolean;
  /** The consumer wants checkpoints, and every step down to it keeps one source's records in order. */
  readonly checkpoints: boolean;
  /** The consumer reports bad records with their lines, so a step that holds records keeps their marks. */
  readonly reportsRejects: boolean;
  readonly onStream: ForkOptions['onStream'];
  /** The nearest scope that holds a whole sequence. */
  readonly whole: Scope;
  /** Closing has begun: start nothing new. */
  closed = false;
  /** The abort that ends this scope at its next wait, or `WAIT` while that is on its way. */
  interruption: Halt | undefined;

  readonly #parent: Scope | undefined;
  readonly #options: ForkOptions;
  readonly #depth: number;
  readonly #work: Work[] = [];
  #resources: (Scope | ((failed: boolean) => Closed))[] = [];
  /** How many of the resources are children that have left. */
  #detached = 0;
  /** An aborted signal that the resources in and below this scope may have been opened with. */
  #signal: AbortSignal | undefined;
  #closing: { outcome: Closed } | undefined;
  #abandoned = false;
  #unwound = false;

  /** A scope without a parent starts a run, which is async if it can be woken. */
  constructor(options: ForkOptions, parent?: Scope) {
    const { wake } = options;
    this.#parent = parent;
    this.#options = options;
    this.#depth = parent ? parent.#depth + 1 : 0;
    // Each scope's wake-up calls its parent's. Deep in a tree, that would overflow the stack.
    if (wake && this.#depth > DEEP) this.wake = () => this.soon(wake);
    else this.wake = wake ?? parent?.wake ?? noop;
    this.run = parent?.run ?? new RunState(!!wake);
    this.pace = parent?.pace ?? new Pace(!!wake);
    this.tolerant = options.tolerant ?? !!parent?.tolerant;
    this.checkpoints = options.checkpoints ?? !!parent?.checkpoints;
    this.reportsRejects = options.reportsRejects ?? !!parent?.reportsRejects;
    this.onStream = options.onStream ?? parent?.onStream;
    this.whole = options.whole || !parent ? this : parent.whole;
  }

  /** A child scope, which closes with this one at the latest. */
  fork(options: ForkOptions = {}): Scope {
    checkNesting(this.#depth);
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
    const parent = this.#parent as Scope;
    const siblings = parent.#resources;
    this.#closing = HANDED_OVER;
    parent.#detached++;
    // The list is swept only when half of it has left, so that leaving takes constant time.
    if (parent.#detached * 2 > siblings.length) {
      parent.#resources = siblings.filter(
        (resource) => !(resource instanceof Scope && resource.#closing === HANDED_OVER),
      );
      parent.#detached = 0;
    }
  }

  /** Runs `job` in a microtask, in the run's own async context. */
  soon(job: () => void): void {
    this.run.soon(job);
  }

  wakeSoon(): void {
    this.soon(this.wake);
  }

  /** Hands each step from here to the consumer what it had put into a checkpoint. */
  resume(states: unknown[]): void {
    for (const scope of this.#path()) scope.#options.restore?.(states.shift());
  }

  /**
   * Runs `release` once, when the scope closes; the last deferred runs first. It learns whether
   * the run has failed, and fails itself by throwing or by returning a fatal halt. An error that
   * only echoes an abort is no failure. What arrives after the scope has closed is released at once.
   */
  defer(release: (failed: boolean) => unknown, options?: CloseOptions): void {
    const close = (failed: boolean): Closed =>
      after(
        settle(() => release(failed)),
        (outcome) =>
          isFailure(outcome) && !this.#echoesAbort(outcome as Halt)
            ? closeFailure(outcome as Halt, options)
            : undefined,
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

  /** The work that this scope and the open scopes below it track. */
  trackedWork(): Work[] {
    return this.#openSubtree().flatMap((scope) => scope.#work);
  }

  /** Tells closing scopes to look again at what they wait for. */
  notify(): void {
    this.run.notify();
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

  /**
   * Ends the scopes from here to the consumer with `failure` at their next wait, and stops their
   * closing from waiting for callbacks. It calls no code of the user's, so a listener may call it.
   */
  interrupt(failure: Halt, signal?: AbortSignal): void {
    const reached: Scope[] = [];
    for (const scope of this.#path()) {
      scope.#signal = signal;
      if (scope.interruption) break;
      scope.interruption = WAIT;
      scope.#abandoned = true;
      reached.push(scope);
      if (scope.#options.barrier) break;
    }
    const outermost = reached.at(-1);
    // Each scope may translate the error for the next, and may take its time over that.
    const deliver = (first: Halt): void => {
      let halt = first;
      while (reached.length > 0 && !outermost?.closed) {
        const scope = reached.shift() as Scope;
        scope.interruption = halt;
        if (scope === outermost) {
          scope.wake();
          return;
        }
        const translated = scope.#translate(halt);
        if (isThenable(translated)) {
          void translated.then(deliver);
          return;
        }
        halt = translated;
      }
    };
    this.notify();
    this.soon(() => deliver(failure));
  }

  /** What was pulled, unless it is a wait in an interrupted scope: then the interruption. */
  heed<T>(pulled: T): T | Halt {
    return this.interruption && isWait(pulled) ? this.interruption : pulled;
  }

  /**
   * Aborts the callbacks in flight, waits for them, and releases everything, inner before outer.
   * Gives the first failure to close, or reports them all if the run has `failed`.
   */
  close(failed: boolean): Closed {
    if (!this.#closing) {
      checkNesting(this.#depth);
      // Set first, since a release may stop the run that is releasing it.
      this.#closing = { outcome: undefined };
      const closing = this.#closing;
      if (this.#resources.length || this.#work.length) {
        this.#cancel();
        closing.outcome = Scope.#unwind(this, failed);
      } else {
        this.closed = true;
        this.#unwound = true;
      }
    }
    return this.#closing.outcome;
  }

  /** This scope and its ancestors, from the inside out. */
  #path(): Scope[] {
    const path: Scope[] = [this];
    for (let scope = this.#parent; scope; scope = scope.#parent) path.push(scope);
    return path;
  }

  /** This scope and the open scopes below it, from the outside in. */
  #openSubtree(): Scope[] {
    const subtree: Scope[] = [this];
    for (const scope of subtree) {
      for (const child of scope.#resources)
        if (child instanceof Scope && !child.closed) subtree.push(child);
    }
    return subtree;
  }

  #translate(failure: Halt): Awaitable<Halt> {
    return settle(() => this.#options.translate?.(failure) ?? failure);
  }

  #echoesAbort({ error }: Halt): boolean {
    return this.#path().some((scope) => scope.#signal && comesFrom(scope.#signal, error));
  }

  /** Marks the whole subtree as closed before it aborts anything, so that an abort's listener sees that. */
  #cancel(): void {
    if (this.closed) return;
    const { run } = this;
    const { aborting } = run;
    const subtree = this.#openSubtree();
    for (const scope of subtree) scope.closed = true;
    run.aborting = true;
    for (const scope of subtree) {
      for (const work of scope.#work) {
        const signal = work.abort();
        this.#signal ??= signal;
      }
    }
    run.aborting = aborting;
  }

  /** Whether closing must still wait for a callback. */
  #waits(): boolean {
    const work = this.#work;
    while (work.length && !work.at(-1)?.busy) work.pop();
    if (!work.length) return false;
    if (!this.#path().some((scope) => scope.#abandoned)) return true;
    this.run.abandoned?.push(...work);
    return false;
  }

  /** Releases the resources of a subtree, depth first and the newest first. */
  static #unwind(top: Scope, failed: boolean): Closed {
    let scope = top;
    /** The first failure to close. Each scope translates it on its way out. */
    let first: CloseFailure | undefined = undefined;
    /** The scope that `first` has reached. */
    let holder: Scope | undefined = undefined;

    const note = (failure: CloseFailure | undefined): void => {
      if (failed || first) failure?.report();
      else if (failure) {
        first = failure;
        holder = scope;
      }
    };
    const enter = (child: Scope): unknown => {
      scope = child;
      child.#closing ??= HANDED_OVER;
      return after(child.#closing.outcome, note);
    };
    const leave = (child: Scope): unknown => {
      scope = child.#parent as Scope;
      if (!first || holder !== child) return;
      const { halt, report } = first;
      holder = scope;
      return after(child.#translate(halt), (outer) => (first = { halt: outer, report }));
    };

    const proceed = (): Closed => {
      for (;;) {
        if (scope.#waits()) return top.run.untilNotified().then(proceed);
        const resource = scope.#resources.pop();
        let step;
        if (resource instanceof Scope) step = enter(resource);
        else if (resource) step = after(resource(failed || !!first), note);
        else {
          scope.#unwound = true;
          if (scope === top) return first;
          step = leave(scope);
        }
        if (isThenable(step)) return step.then(proceed);
      }
    };
    return proceed();
  }
}
