import { checkFunction, misuse } from './checks.js';

/** Negative if `a` comes first, positive if `b` does, and 0 for a tie. It is always sync. */
export type Compare<T> = (a: T, b: T) => number;

/** Equality as `Set` and `includes` see it. */
export function same(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** `NaN`, `null` and `undefined` have no place in the order of `<`, so they go last. */
function rank(value: unknown): number {
  if (value === undefined) return 3;
  if (value === null) return 2;
  return Number.isNaN(value) ? 1 : 0;
}

function byLessThan(a: number, b: number): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

/**
 * The user's comparison, held to returning a number, or else the natural order. A `sign` of -1
 * reverses it.
 */
export function comparison(name: string, compare?: Compare<never>, sign = 1): Compare<unknown> {
  if (compare === undefined) {
    return (a, b) => rank(a) - rank(b) || sign * byLessThan(a as number, b as number);
  }
  const fn = checkFunction(name, compare) as (a: unknown, b: unknown) => unknown;
  return (a, b) => {
    const order = fn(a, b);
    return typeof order === 'number' ? sign * order : misuse(name, 'a number from compare', order);
  };
}
