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

export function find(source: Source, flavor: Flavor, fn: UserFunction): Source {
  return first(staged(source, predicate('find', fn, flavor)));
}

export function some(source: Source, flavor: Flavor, fn: UserFunction): Source {
  const matches = staged(source, predicate('some', fn, flavor));
  return head(matches, () => true, false);
}

export function every(source: Source, flavor: Flavor, fn: UserFunction, name = 'every'): Source {
  const misses = staged(
    source,
    predicate(name, fn, flavor, (matches) => !matches),
  );
  return head(misses, () => false, true);
}

export function equals(
  source: Source,
  flavor: Flavor,
  input: unknown,
  equal: UserFunction = same,
): Source {
  const alike = checkFunction('equals', equal) as (a: unknown, b: unknown) => unknown;
  const missing = {};
  const pairs = tuples([source, from('equals', input, flavor)], [missing]);
  const matches = ([a, b]: unknown[]): unknown => a !== missing && b !== missing && alike(a, b);
  return every(pairs, flavor, matches, 'equals');
}
