import { identity, type UserFunction } from '../engine/callback.js';
import { checkFunction } from '../engine/checks.js';
import { same } from '../engine/compare.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { staged } from '../engine/pipeline.js';
import { from } from '../sources/from.js';
import { predicate } from '../steps/filter.js';
import { tuples } from '../steps/zip.js';
import { head } from './fold.js';

export function first(source: Source): Source {
  return head(source, identity);
}

export function find(source: Source, flavor: Flavor, name: string, fn: UserFunction): Source {
  return first(staged(source, predicate(name, fn, flavor)));
}

/** `some` looks for a match, and `every` for a miss. */
export function someOrEvery(
  source: Source,
  flavor: Flavor,
  name: string,
  fn: UserFunction,
): Source {
  const wanted = name === 'some';
  const decide = (verdict: unknown): boolean => !!verdict === wanted;
  return head(staged(source, predicate(name, fn, flavor, decide)), () => wanted, !wanted);
}

export function equals(
  source: Source,
  flavor: Flavor,
  name: string,
  input: unknown,
  equal: UserFunction = same,
): Source {
  const alike = checkFunction(name, equal) as (a: unknown, b: unknown) => unknown;
  const missing = {};
  const pairs = tuples([source, from(name, input, flavor)], [missing]);
  const matches = ([a, b]: unknown[]): unknown => a !== missing && b !== missing && alike(a, b);
  return someOrEvery(pairs, flavor, name, matches);
}
