import { checkFunction, misuse } from './checks.js';

/** Negative if `a` comes first, positive if `b` does, and 0 for a tie. It is always sync. */
export type Compare<T> = (a: T, b: T) => number;

/** Equality as `Set` and `includes` see it. */
export function same(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** What has no place in the order of `<` goes last. */
function rank(value: unknown): number {
  return value === undefined ? 3 : value === null ? 2 : +Number.isNaN(value);
}

/**
 * The user's comparison, held to returning a number, or else the natural order. A `sign` of -1
 * reverses it.
 */
export function comparison(name: string, compare?: Compare<never>, sign = 1): Compare<unknown> {
  if (compare === undefined) {
    const natural = (a: number, b: number): number =>
      rank(a) - rank(b) || sign * (a < b ? -1 : +(a > b));
    return natural as Compare<unknown>;
  }
  const fn = checkFunction(name, compare) as (a: unknown, b: unknown) => unknown;
  return (a, b) => {
    const order = fn(a, b);
    return typeof order === 'number' ? sign * order : misuse(name, 'a number from compare', order);
  };
}
