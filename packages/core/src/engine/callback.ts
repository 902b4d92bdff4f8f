import { checkFunction, misuse } from './checks.js';
import type { Awaitable } from './cursor.js';
import type { Flavor, Reader } from './flavor.js';
import { halt, isHalt } from './halt.js';
import { after, isThenable } from './promises.js';

/** Any function of the user's. The public types have checked its parameters. */
export type UserFunction = (...args: never[]) => unknown;
export type Callable = (...args: unknown[]) => unknown;

/** A user's function, with the rules for calling it. */
export interface Callback {
  /** The operator, for error messages. */
  readonly name: string;
  readonly fn: Callable;
  /** What to do when it returns a promise. */
  readonly promises: 'await' | 'refuse' | 'keep';
  /**
   * Whether it gets an `AbortSignal`. A new signal costs more than a whole element does, so only a
   * function that declares the parameter gets one of its own for each call.
   */
  readonly signal: 'none' | 'shared' | 'own';
  readonly read: Reader | undefined;
}

/** A callback whose answer the step needs now, after `read` has opened it. */
export function callback(name: string, fn: UserFunction, flavor: Flavor, read?: Reader): Callback {
  const promises = flavor.async ? 'await' : 'refuse';
  return { name, fn: checkFunction(name, fn) as Callable, promises, signal: 'none', read };
}

/** The same callback, but on the sync types a promise is a value like any other. */
export function keeping(call: Callback): Callback {
  return call.promises === 'refuse' ? { ...call, promises: 'keep' } : call;
}

/** The same callback, but on the async types it gets a signal as its third argument. */
export function signalled(call: Callback): Callback {
  if (call.promises !== 'await') return call;
  return { ...call, signal: call.fn.length > 2 ? 'own' : 'shared' };
}

export function refusePromise({ name }: Callback, promise: unknown): never {
  return misuse(name, 'a sync callback (for an async one, call toAsync() first)', promise);
}

/** Calls a callback, and refuses a promise where none can be awaited. */
export function invoke(call: Callback, ...args: unknown[]): unknown {
  const { fn } = call;
  const answer = fn(...args);
  return call.promises === 'refuse' && isThenable(answer) ? refusePromise(call, answer) : answer;
}

/** Opens an answer in which any error is fatal. */
export function readFatal({ read }: Callback, answer: unknown): unknown {
  const opened = read ? read(answer) : answer;
  return isHalt(opened) ? halt('fatal', opened.error) : opened;
}

/** Calls a callback that opens or closes something, and gives its value or a fatal halt. */
export function invokeFatal(call: Callback, ...args: unknown[]): Awaitable<unknown> {
  return after(invoke(call, ...args), (answer) => readFatal(call, answer));
}

export function identity(value: unknown): unknown {
  return value;
}
