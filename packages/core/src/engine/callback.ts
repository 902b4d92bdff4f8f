import { checkFunction, misuse } from './checks.js';
import type { Flavor, Unwrap } from './flavor.js';
import { halt, isHalt, SKIP } from './halt.js';
import { after, isThenable, type Awaitable } from './promises.js';

/** Any function of the user's. The public types have checked its parameters. */
export type UserFunction = (...args: never[]) => unknown;
export type Callable = (...args: unknown[]) => unknown;

/** A user's function, with the rules for calling it and for taking its answer. */
export interface Callback {
  /** The operator, for error messages. */
  readonly name: string;
  readonly fn: Callable;
  /** A promise that it returns is awaited. */
  readonly awaits: boolean;
  /** A promise that it returns is a value like any other. Without this or `awaits`, it is refused. */
  readonly keeps: boolean | undefined;
  /** It gets an `AbortSignal` as its third argument. */
  readonly aborts: boolean;
  /**
   * Each call gets a new signal. That costs more than a whole element does, so it is done only for
   * a function that declares the parameter.
   */
  readonly fresh: boolean;
  /**
   * Opens an answer. The pipeline skips this for a primitive, so a `read` that must see primitives
   * needs `fastRead` or `decide` beside it.
   */
  readonly read: Unwrap | undefined;
  /** Turns each answer in which `read` has found no error into the step's outcome. */
  readonly decide: Unwrap | undefined;
  /** Does the work of `read` for the usual answer, and gives `undefined` for any other. */
  readonly fastRead: Unwrap | undefined;
  /** The answer keeps or drops the value, and does not replace it. */
  readonly filters: boolean | undefined;
}

/** A callback whose answer the step needs now, unless `rules` say otherwise. */
export function callback(
  name: string,
  fn: UserFunction,
  { async }: Pick<Flavor, 'async'>,
  read?: Unwrap,
  { awaits = async, keeps, filters, decide, fastRead }: Partial<Callback> = {},
): Callback {
  checkFunction(name, fn);
  // Every field is set, so that all callbacks have one shape.
  return {
    name,
    fn: fn as Callable,
    awaits,
    keeps,
    aborts: false,
    fresh: false,
    filters,
    read,
    decide,
    fastRead,
  };
}

/** A callback for which, on the sync types, a promise is a value like any other. */
export function mapper(name: string, fn: UserFunction, flavor: Pick<Flavor, 'async'>): Callback {
  return callback(name, fn, flavor, undefined, { keeps: !flavor.async });
}

/** The same callback, but on the async types it gets a signal as its third argument. */
export function abortable(call: Callback): Callback {
  return call.awaits ? { ...call, aborts: true, fresh: call.fn.length > 2 } : call;
}

export function refusePromise({ name }: Callback, promise: unknown): never {
  return misuse(name, 'a sync callback (or toAsync() first)', promise);
}

/** What a settled answer makes of `value`: a new value, `SKIP`, or a halt. A halt stays as it is. */
export function interpret(call: Callback, value: unknown, answer: unknown): unknown {
  const { read, decide } = call;
  if (read && !isHalt(answer)) answer = read(answer);
  if (decide && !isHalt(answer)) answer = decide(answer);
  if (!call.filters || isHalt(answer)) return answer;
  return answer ? value : SKIP;
}

/** Calls a callback, and refuses a promise where none can be awaited. */
export function invoke(call: Callback, ...args: unknown[]): unknown {
  const { fn } = call;
  const answer = fn(...args);
  return !call.awaits && isThenable(answer) ? refusePromise(call, answer) : answer;
}

/** Opens an answer in which any error is fatal. */
export function readFatal(call: Callback, answer: unknown): unknown {
  const opened = interpret(call, undefined, answer);
  return isHalt(opened) ? halt('fatal', opened.error) : opened;
}

/** Calls a callback that opens or closes something, and gives its value or a fatal halt. */
export function invokeFatal(call: Callback, ...args: unknown[]): Awaitable<unknown> {
  return after(invoke(call, ...args), (answer) => readFatal(call, answer));
}

export function identity(value: unknown): unknown {
  return value;
}
