import { expect, test, vi } from 'vitest';
import type { Handle } from '../drivers/driver.js';
import { tableOn, users } from '../helpers.js';

/** Loads an entry twice, with all that it imports, as `import` and `require` do. */
export async function twice<T>(load: () => Promise<T>) {
  const one = await load();
  vi.resetModules();
  const other = await load();
  expect(other).not.toBe(one);
  return [one, other] as const;
}

export function importingFromCopies(
  name: string,
  load: () => Promise<unknown>,
  open: () => Handle | Promise<Handle>,
) {
  test(`imports from two copies on one handle of ${name} lose no row`, async () => {
    const [one, other] = await twice<any>(load);
    const handle = await open();
    const table = await tableOn(handle);
    const failing = users(3).concat(users(1)).toAsync();
    const results = await Promise.all([
      one.insertRows(handle.db, table.name, failing, { batchSize: 1 }),
      other.insertRows(handle.db, table.name, [{ id: 9, name: 'nine' }]),
    ]);
    expect(results.map(({ error }) => error?.kind)).toEqual(['rejected-row', 'connection-busy']);
    expect(await table.count()).toBe(0);
  });
}
