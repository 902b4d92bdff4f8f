import { closing } from '../engine/branch.js';
import type { UserFunction } from '../engine/callback.js';
import { checkCount } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { END, isHalt } from '../engine/halt.js';
import { staged } from '../engine/pipeline.js';
import { predicate } from './filter.js';

export function take(source: Source, count: number): Source {
  checkCount('take', count);
  return closing((scope) => {
    const { next: pull, mark } = source(scope);
    let left = count;
    const next = (): unknown => {
      if (!left) return END;
      const value = pull();
      if (!isHalt(value)) left--;
      return value;
    };
    return { next, mark };
  });
}

export function takeWhile(source: Source, flavor: Flavor, fn: UserFunction): Source {
  const decide = (matches: unknown): unknown => (matches ? true : END);
  return closing(staged(source, predicate('takeWhile', fn, flavor, decide)));
}

export function takeUntil(source: Source, flavor: Flavor, fn: UserFunction): Source {
  const decide = (matches: unknown): unknown => (matches ? END : true);
  return closing(staged(source, predicate('takeUntil', fn, flavor, decide)));
}
