import type { Callable, UserFunction } from '../engine/callback.js';
import { checkCount } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { staged } from '../engine/pipeline.js';
import { filter, predicate } from './filter.js';

export function dropWhile(source: Source, flavor: Flavor, matches: UserFunction): Source {
  const call = predicate('dropWhile', matches, flavor);
  return (scope) => {
    let dropping = true;
    const fn: Callable = (value, index) => dropping && (matches as Callable)(value, index);
    const decide = (verdict: unknown): boolean => !(dropping = !!verdict);
    return staged(source, { ...call, fn, decide })(scope);
  };
}

export function drop(source: Source, flavor: Flavor, count: number): Source {
  checkCount('drop', count);
  return filter(source, flavor, (_: unknown, index: number) => index >= count);
}
