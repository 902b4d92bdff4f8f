import { checkFunction, misuse } from './checks.js';

/** Negative if `a` comes first, positive if `b` does, and 0 for a tie. It is always sync. */
export type Compare<T> = (a: T, b: T) => number;

/** Equality as `Set` and `includes` see it. */
export function same(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** What has no place in the order of `<` goes last. */
function rank(value: unknown): number {
  return value === undefined ? 3 : value === null ? 2 : Number(Number.isNaN(value));
}

function ascending(a: unknown, b: unknown): number {
  const [x, y] = [a as number, b as number];
  return rank(a) - rank(b) || (x < y ? -1 : Number(x > y));
}

/** The user's comparison, held to returning a number, or else the natural order. */
export function comparison(name: string, compare?: Compare<never>): Compare<unknown> {
  if (compare === undefined) return ascending;
  const fn = checkFunction(name, compare) as (a: unknown, b: unknown) => unknown;
  return (a, b) => {
    const order = fn(a, b);
    return typeof order === 'number' ? order : misuse(name, 'a number from compare', order);
  };
}
