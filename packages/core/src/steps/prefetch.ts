import { checkCount } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { Pool, readAhead } from '../engine/pool.js';

export function prefetch(source: Source, _: Flavor, name: string, capacity: number): Source {
  checkCount(name, capacity, 1);
  return (scope) => new Pool(source, scope, readAhead(capacity));
}
