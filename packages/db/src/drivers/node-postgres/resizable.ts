import type { Resizable } from '../../connection/link.js';
import type { Pool } from './internals.js';

/** A pool with room connects for a new request at once, ahead of those in its queue. */
async function grow(pool: Pool, options: { max: number }): Promise<void> {
  const before = pool.totalCount;
  options.max++;
  const connecting = Promise.resolve(pool.connect());
  // The room is taken away again, or the queue would get the server's refusal. A subclass that
  // connects only later needs it until then.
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
