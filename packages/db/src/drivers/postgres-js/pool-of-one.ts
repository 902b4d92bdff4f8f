import type { Result } from './api.js';

/**
 * Throws if a transaction is open on a pool of one connection. `ifIdle` is the query `IF_IDLE`.
 * postgres.js lets the owner of such a pool send `BEGIN` by hand, and reserving the connection
 * would end that transaction.
 */
export async function checkIdle(ifIdle: PromiseLike<unknown>): Promise<void> {
  if (((await ifIdle) as Result).count) return;
  throw new Error(
    'a transaction was begun on the pool itself: pass the sql of sql.begin or sql.reserve',
  );
}
