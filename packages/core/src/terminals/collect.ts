import { callback, type UserFunction } from '../engine/callback.js';
import { misuse } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { has } from '../engine/promises.js';
import { keyed, type Keyed } from '../steps/keyed.js';
import { fold, push } from './fold.js';

function put(map: Map<unknown, unknown>, pair: unknown): Map<unknown, unknown> {
  if (!Array.isArray(pair)) return misuse('a Map', '[key, value] pairs', pair);
  map.set(pair[0], pair[1]);
  return map;
}

function add(set: Set<unknown>, value: unknown): Set<unknown> {
  set.add(value);
  return set;
}

export function into(source: Source, target: unknown): Source {
  if (Array.isArray(target)) return fold(source, target as unknown[], push);
  if (has(target, 'add')) return fold(source, target as Set<unknown>, add);
  if (has(target, 'set')) return fold(source, target as Map<unknown, unknown>, put);
  return misuse('into', 'an array, a Set or a Map', target);
}

export function collect(source: Source): Source {
  return fold(source, [], push);
}

export function toMap(source: Source): Source {
  return fold(source, new Map(), put);
}

export function toSet(source: Source): Source {
  return fold(source, new Set(), add);
}

export function groupBy(source: Source, flavor: Flavor, fn: UserFunction): Source {
  return fold(
    keyed(source, callback('groupBy', fn, flavor)),
    new Map<unknown, unknown[]>(),
    (groups, pair) => {
      const [key, value] = pair as Keyed;
      return groups.set(key, push(groups.get(key) ?? [], value));
    },
  );
}

export function join(source: Source, separator: unknown = ','): Source {
  if (typeof separator !== 'string') return misuse('join', 'a string', separator);
  return fold(source, [], push, (all) => all.join(separator));
}
