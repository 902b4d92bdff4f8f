/* Lets a pg pool grow by one connection and shrink again, for `Overflow`. */
import type { Resizable } from '../../connection/link.js';
import type { Pool } from './internals.js';

/** A pool with room connects for a new request at once, ahead of those in its queue. */
async function grow(pool: Pool, options: { max: number }): Promise<void> {
  const before = pool.totalCount;
  options.max++;
  const connecting = Promise.resolve(pool.connect());
  // `max` is lowered again while the client connects. Otherwise, if the server refused the
  // connection, the pool would try it for the queued requests and fail them too. A subclass of the
  // pool may start to connect only later, so there `max` stays raised until it has connected.
  const atOnce = pool.totalCount > before;
  if (atOnce) options.max--;
  const client = await connecting.finally(() => atOnce || options.max--);
  options.max++;
  client.release(false);
}

export function resizable(pool: Pool): Resizable | undefined {
  if (!pool.options?.max || pool.waitingCount === undefined) return undefined;
  const options = pool.options as { max: number };
  return {
    waiting: () => pool.waitingCount ?? 0,
    grow: () => grow(pool, options),
    shrink() {
      options.max--;
    },
  };
}
