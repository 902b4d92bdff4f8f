import { checkCount } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { pool } from '../engine/pool.js';

export function prefetch(source: Source, _: Flavor, capacity: number): Source {
  checkCount('prefetch', capacity, 1);
  return (scope) => pool(source, scope, { concurrency: 1, ordered: true, capacity });
}
