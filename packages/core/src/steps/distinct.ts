import { callback, identity, mapper, type UserFunction } from '../engine/callback.js';
import type { Source } from '../engine/cursor.js';
import { SYNC, type Flavor } from '../engine/flavor.js';
import { staged } from '../engine/pipeline.js';

export function distinct(source: Source, flavor: Flavor, key?: UserFunction): Source {
  const call =
    key === undefined ? mapper('distinct', identity, SYNC) : callback('distinct', key, flavor);
  return (scope) => {
    const seen = new Set();
    const decide = (found: unknown): boolean => {
      // Comparing sizes takes one look-up, where `has` and `add` would take two.
      const before = seen.size;
      seen.add(found);
      return seen.size > before;
    };
    return staged(source, { ...call, filters: true, decide })(scope);
  };
}
