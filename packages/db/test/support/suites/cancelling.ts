import { ok } from 'neverthrow';
import { expect, test, vi } from 'vitest';
import type { Handle, ServerDriver } from '../drivers/driver.js';
import { prefixAndError, type Site } from '../helpers.js';

/** An abort reaches the server by whatever way `open` connects, and costs no connection. */
export function cancelling(driver: ServerDriver, site: Site, open: () => Handle | Promise<Handle>) {
  test('an abort stops a sleeping query on the server', async () => {
    const { db } = await open();
    const controller = new AbortController();
    const { signal } = controller;
    const onCloseError = vi.fn();
    const rows = driver.streamRows(db, driver.sleep, [], { signal, onCloseError });
    const reading = prefixAndError(rows);
    await site.untilSleeping();
    controller.abort();
    expect((await reading).error.kind).toBe('aborted');
    expect(onCloseError).not.toHaveBeenCalled();
    await site.untilQuiet();
    expect(await driver.streamRows(db, driver.series(3)).count()).toEqual(ok(3));
  });
}
