import { checkCount } from '../engine/checks.js';
import { readAhead } from '../engine/concurrency.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { pooled } from '../engine/pool.js';

export function prefetch(source: Source, _: Flavor, name: string, capacity: number): Source {
  checkCount(name, capacity, 1);
  return (scope) => pooled(source, scope, readAhead(capacity));
}
