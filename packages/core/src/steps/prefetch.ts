import { checkCount } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import { Pool, readAhead } from '../engine/pool.js';

export function prefetch(source: Source, capacity: number): Source {
  checkCount('prefetch', capacity, 1);
  return (scope) => new Pool(source, scope, readAhead(capacity));
}
