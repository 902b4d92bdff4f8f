import { callback, type UserFunction } from '../engine/callback.js';
import { calls } from '../engine/calls.js';
import { misuse } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { has } from '../engine/promises.js';
import { fold } from './fold.js';

function push(array: unknown[], value: unknown): unknown[] {
  array.push(value);
  return array;
}

function put(map: Map<unknown, unknown>, pair: unknown): Map<unknown, unknown> {
  if (!Array.isArray(pair)) return misuse('a Map', '[key, value] pairs', pair);
  map.set(pair[0], pair[1]);
  return map;
}

function add(set: Set<unknown>, value: unknown): Set<unknown> {
  set.add(value);
  return set;
}

export function into(source: Source, _: Flavor, target: unknown): Source {
  const insert = Array.isArray(target)
    ? push
    : has(target, 'add')
      ? add
      : has(target, 'set')
        ? put
        : misuse('into', 'an array, a Set or a Map', target);
  return fold(source, () => target, insert as (target: unknown, value: unknown) => unknown);
}

export function groupBy(source: Source, flavor: Flavor, fn: UserFunction): Source {
  const keys = calls(source, callback('groupBy', fn, flavor));
  return (scope) => {
    const keyed = keys(scope);
    const file = (groups: Map<unknown, unknown[]>, key: unknown): typeof groups =>
      groups.set(key, push(groups.get(key) ?? [], keyed.value));
    return fold(
      () => keyed,
      () => new Map<unknown, unknown[]>(),
      file,
    )(scope);
  };
}

export function join(source: Source, _: Flavor, separator: string): Source {
  if (typeof separator !== 'string') misuse('join', 'a string', separator);
  return fold(
    source,
    (): unknown[] => [],
    push,
    (all) => all.join(separator),
  );
}
