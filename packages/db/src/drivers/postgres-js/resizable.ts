/* Lets a pool of postgres.js grow by one connection and shrink again, for `Overflow`. */
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { noop } from '@seq/core/engine';
import type { Resizable } from '../../connection/link.js';
import type { Pool } from './api.js';

const POOL_EVENTS = 'postgres:pool';
const POLL_MS = 100;

/**
 * Waits until a condition on a pool holds. It polls too, since the driver has an event for a new
 * connection, but none for a failure to connect.
 */
function until(condition: () => boolean): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (!condition()) return;
      clearInterval(timer);
      // The list of subscribers must not change while an event goes through it.
      queueMicrotask(() => unsubscribe(POOL_EVENTS, check));
      resolve();
    };
    const timer = setInterval(check, POLL_MS);
    subscribe(POOL_EVENTS, check);
  });
}

/**
 * Raises the pool's size, and waits for the new connection. The pool keeps trying while the server
 * has too many connections. After `connect_timeout` it would fail its queued requests, so that
 * timeout is turned off meanwhile.
 */
async function grow(pool: Pool): Promise<void> {
  const { options } = pool;
  const timeout = options.connect_timeout;
  const size = ++options.max;
  const opened = (): boolean => (pool.stats?.connections ?? 0) >= size;
  options.connect_timeout = 0;
  // The pool notices its new size only when a request comes.
  const request = pool.reserve();
  let waiting = true;
  void request.then((sql) => sql.release?.(), noop).finally(() => (waiting = false));
  await until(() => opened() || (!waiting && !pool.stats?.opening));
  options.connect_timeout = timeout;
  request.cancel?.();
  if (opened()) return;
  options.max--;
  throw new Error('the server gave no further connection');
}

/** A pool of version 3 has a fixed number of slots, and does not count who waits for one. */
export function resizable(pool: Pool): Resizable | undefined {
  if (!pool.stats) return undefined;
  return {
    waiting: () => pool.stats?.waiting ?? 0,
    grow: () => grow(pool),
    shrink() {
      pool.options.max--;
    },
  };
}
