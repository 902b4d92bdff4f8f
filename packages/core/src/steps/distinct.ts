import { callback, identity, type UserFunction } from '../engine/callback.js';
import { calls } from '../engine/calls.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { select } from './filter.js';

export function distinct(source: Source, flavor: Flavor, key?: UserFunction): Source {
  const call = callback('distinct', key === undefined ? identity : key, flavor);
  const promises = key ? call.promises : 'keep';
  return (scope) => {
    const seen = new Set();
    const isNew = (found: unknown): boolean => seen.size < seen.add(found).size;
    return select(calls(source, { ...call, promises, read: isNew }))(scope);
  };
}
