import type { Result } from './api.js';

/** A pool of one lets its owner send `BEGIN` by hand. Reserving it would end that transaction. */
export async function checkIdle(ifIdle: PromiseLike<unknown>): Promise<void> {
  if (((await ifIdle) as Result).count) return;
  throw new Error(
    'a transaction was begun on the pool itself: pass the sql of sql.begin or sql.reserve',
  );
}
