import { has, isThenable, noop } from './promises.js';
import { isResult } from './result.js';

/** A short description of a value, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || !value) return String(value);
  if (isThenable(value)) return 'a promise';
  if (has(value, Symbol.asyncIterator)) return 'an async iterable';
  if (isResult(value)) return 'a Result';
  return Array.isArray(value) ? 'an array' : 'an object';
}

const misuses = new WeakSet<object>();

/** Whether the library threw this at a misuse, which no `toError` may turn into a result. */
export function isMisuse(error: unknown): boolean {
  return misuses.has(error as object);
}

/** Throws the error for a misuse: what `name` expected, and what came. */
export function misuse(name: string, expected: string, got: unknown, type = TypeError): never {
  // The run ends here, so nobody else will observe this promise.
  if (isThenable(got)) got.then(noop, noop);
  return refuse(new type(`${name}: expected ${expected}, got ${describe(got)}`));
}

export function refuse(error: Error): never {
  misuses.add(error);
  throw error;
}

export function checkFunction<F>(name: string, fn: F): F {
  return typeof fn === 'function' ? fn : misuse(name, 'a function', fn);
}

export function checkNumber(name: string, n: unknown, expected: string, valid: boolean): number {
  if (typeof n !== 'number') return misuse(name, expected, n);
  return valid ? n : misuse(name, expected, n, RangeError);
}

/** A whole number of at least `least`, or `Infinity`. */
export function checkCount(name: string, n: number, least = 0): number {
  const valid = (Number.isInteger(n) || n === Infinity) && n >= least;
  return checkNumber(name, n, `a whole number of at least ${least}`, valid);
}

/** A delay that `setTimeout` honours; a longer delay would fire at once. */
export function checkDelay(name: string, ms: number): number {
  return checkNumber(name, ms, '0 to 2147483647 milliseconds', ms >= 0 && ms < 2 ** 31);
}
