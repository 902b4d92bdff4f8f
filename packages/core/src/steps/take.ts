import { closing } from '../engine/branch.js';
import type { UserFunction } from '../engine/callback.js';
import { checkCount } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { END, isHalt } from '../engine/halt.js';
import { staged } from '../engine/pipeline.js';
import { predicate } from './filter.js';

export function take(source: Source, _: Flavor, count: number): Source {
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

/** `takeWhile`, or with the verdict reversed, `takeUntil`. */
export function takeWhile(
  source: Source,
  flavor: Flavor,
  name: 'takeWhile' | 'takeUntil',
  fn: UserFunction,
): Source {
  const wanted = name === 'takeWhile';
  const call = predicate(name, fn, flavor, (verdict) => !!verdict === wanted || END);
  return closing(staged(source, call));
}
