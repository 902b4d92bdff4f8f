import type { Source } from './cursor.js';
import type { Flavor } from './flavor.js';
import { END, isEnd, isFailure, isHalt, isWait, raise, WAIT, type Halt } from './halt.js';
import { noop } from './promises.js';
import { Run } from './run.js';

/** A sync sequence, pulled by hand. Stop it, or declare it with `using`, unless it has ended. */
export interface Pull<T> extends IterableIterator<T>, Disposable {
  next(): IteratorResult<T, undefined>;
  /** What `next` will give, without using it up. */
  peek(): IteratorResult<T, undefined>;
  /** Closes the source, and throws if that fails. A second call does nothing. */
  stop(): void;
}

/** An async sequence, pulled by hand. Calls that overlap are answered in order. */
export interface AsyncPull<T> extends AsyncIterableIterator<T>, AsyncDisposable {
  next(): Promise<IteratorResult<T, undefined>>;
  /** What `next` will give, without using it up. */
  peek(): Promise<IteratorResult<T, undefined>>;
  /** Closes the source, and rejects if that fails. A pending `next` ends. */
  stop(): Promise<void>;
}

type Step = IteratorResult<unknown, undefined>;

/** Older runtimes lack these symbols, and compilers fall back on the same registered names. */
function wellKnown<Name extends 'dispose' | 'asyncDispose'>(name: Name): SymbolConstructor[Name] {
  return ((Symbol as Partial<SymbolConstructor>)[name] ?? Symbol.for(`Symbol.${name}`)) as never;
}

const dispose: typeof Symbol.dispose = wellKnown('dispose');
const asyncDispose: typeof Symbol.asyncDispose = wellKnown('asyncDispose');

function stepOf(pulled: unknown, { element }: Flavor): Step {
  if (isEnd(pulled)) return { value: undefined, done: true };
  return { value: element(raise(pulled)), done: false };
}

/** Leaving a loop has no place for an `Err`, so a failure to close is thrown. */
function throwFailure(outcome: Halt): void {
  if (isFailure(outcome)) throw outcome.error;
}

export function pullSync<T>(source: Source, flavor: Flavor): Pull<T> {
  const run = new Run(source);
  let peeked: Step | undefined = undefined;

  const { element, read } = flavor;

  /** The step where no new value was pulled: it was peeked at, or the run has ended or ends now. */
  const unusual = (pulled: Halt | undefined): Step => {
    const step = peeked ?? stepOf(pulled ? run.finish(pulled) : END, flavor);
    peeked = undefined;
    return step;
  };
  const next = (): Step => {
    const pulls = !peeked && !run.scope.closed;
    let value = pulls ? run.poll() : undefined;
    let done: boolean | undefined = false;
    if (!pulls || isHalt(value)) ({ value, done } = unusual(value as Halt | undefined));
    else if (read) value = element(value);
    // Made in one place, so that a loop into which this is inlined need not allocate it.
    return { value, done } as Step;
  };
  const stop = (): void => {
    peeked = undefined;
    if (!run.scope.closed) throwFailure(run.finish(END) as Halt);
  };
  const pull: Pull<unknown> = {
    next,
    peek: () => {
      peeked = next();
      return peeked;
    },
    stop,
    return: () => {
      stop();
      return next();
    },
    [dispose]: stop,
    [Symbol.iterator]: () => pull,
  };
  return pull as Pull<T>;
}

export function pullAsync<T>(source: Source, flavor: Flavor): AsyncPull<T> {
  /** The calls of `next` that have no answer yet. */
  const requests: ((step: Step | Promise<Step>) => void)[] = [];
  let peeked: Promise<Step> | undefined = undefined;
  /** Set once the run ends; settles when it has closed. */
  let ended: Promise<unknown> | undefined = undefined;
  /** What ended the run, until a call has been answered with it. */
  let unreported: Promise<Halt> | undefined = undefined;
  let polling = false;

  const done = (): Step => stepOf(END, flavor);

  const wake = (): void => {
    // A callback may call `next` on its own run; the loop below will get to that call.
    if (polling) return;
    polling = true;
    while (requests.length && !ended) {
      const pulled = run.poll();
      if (isWait(pulled)) break;
      if (isHalt(pulled)) unreported = end(pulled);
      else requests.shift()?.(stepOf(pulled, flavor));
    }
    polling = false;
    if (!ended) return;
    for (const answer of requests.splice(0)) {
      answer(unreported ? unreported.then((outcome) => stepOf(outcome, flavor)) : ended.then(done));
      unreported = undefined;
    }
  };
  const run = new Run(source, () => {
    wake();
    // An abort closes the source even if the consumer never comes back.
    const abort = run.scope.heed(WAIT);
    if (!ended && abort !== WAIT) unreported = end(abort);
  });

  /** Closes on an empty stack, since `stop` may come from a callback in mid-pull. */
  const end = (outcome: Halt): Promise<Halt> => {
    const closed = new Promise<Halt>((resolve) =>
      run.scope.soon(() => resolve(run.finish(outcome))),
    );
    ended ??= closed;
    return closed;
  };

  const next = (): Promise<Step> => {
    const step =
      peeked ??
      new Promise<Step>((resolve) => {
        requests.push(resolve);
        wake();
      });
    peeked = undefined;
    return step;
  };
  const stop = (): Promise<void> => {
    peeked = undefined;
    unreported = undefined;
    const stopped = ended ? ended.then(noop) : end(END).then(throwFailure);
    wake();
    return stopped;
  };
  const pull: AsyncPull<unknown> = {
    next,
    peek: () => {
      peeked = next();
      return peeked;
    },
    stop,
    return: () => stop().then(done),
    [asyncDispose]: stop,
    [Symbol.asyncIterator]: () => pull,
  };
  return pull as AsyncPull<T>;
}
