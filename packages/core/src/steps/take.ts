import { closing } from '../engine/branch.js';
import type { UserFunction } from '../engine/callback.js';
import { calls } from '../engine/calls.js';
import { checkCount } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { END, isHalt } from '../engine/halt.js';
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
  const verdicts = calls(source, predicate(name, fn, flavor));
  const wanted = name === 'takeWhile';
  return closing((scope) => {
    const asked = verdicts(scope);
    const next = (): unknown => {
      const verdict = asked.next();
      if (isHalt(verdict)) return verdict;
      return !!verdict === wanted ? asked.value : END;
    };
    return { next, mark: asked.mark };
  });
}
