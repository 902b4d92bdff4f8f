import { setTimeout as sleep } from 'node:timers/promises';
import { ok } from 'neverthrow';
import { expect, test } from 'vitest';
import type { ServerDriver } from '../drivers/driver.js';
import { eventually, tableOn, upTo, users, warnings, type Site } from './support.js';

/** What happens when reads and imports fill a pool that their callbacks also use. */
export function crowding(driver: ServerDriver, site: Site) {
  const { streamRows, insertRows, series } = driver;
  const all = <T>(count: number, job: () => T) => Promise.all(upTo(count).map(job).collect());
  const sessions = async () => (await site.admin().query(driver.sessions)).length;

  test.each([10, 35])('%i reads whose consumers query their pool of ten finish', async (count) => {
    const warned = warnings();
    const pool = site.pool(10);
    let most = 0;
    const query = async () => {
      await pool.query('SELECT 1');
      most = Math.max(most, driver.load(pool.db).lent);
    };
    const results = await all(count, () => streamRows(pool.db, series(5)).tap(query).count());
    expect(results).toEqual(Array(count).fill(ok(5)));
    expect(most).toBeLessThanOrEqual(11);
    expect(warned()).toEqual([expect.stringContaining('the pool (10) stands still')]);
    expect(driver.size(pool.db)).toBe(10);
    await eventually(async () => expect(await sessions()).toBeLessThanOrEqual(10));
  });

  test('imports whose onRejected queries their pool finish', async () => {
    warnings();
    const pool = site.pool(3);
    const table = await tableOn(pool, 'id INTEGER CHECK (id <> 2), name TEXT');
    const onRejected = () => pool.query('SELECT 1');
    const results = await all(5, () => insertRows(pool.db, table.name, users(3), { onRejected }));
    expect(results).toEqual(Array(5).fill(ok({ inserted: 2 })));
    expect([await table.count(), driver.size(pool.db)]).toEqual([10, 3]);
  });

  test('reads whose consumers read from their pool finish', async () => {
    warnings();
    const { db } = site.pool(2);
    const inner = () => streamRows(db, series(2)).count();
    const results = await all(3, () => streamRows(db, series(3)).andThen(inner).sum());
    expect(results).toEqual([ok(6), ok(6), ok(6)]);
  });

  test('a read finishes although a stranger holds the rest of the pool', async () => {
    warnings();
    const pool = site.pool(2);
    const giveBack = await driver.borrow(pool.db);
    const rows = streamRows(pool.db, series(3)).tap(() => pool.query('SELECT 1'));
    expect(await rows.count()).toEqual(ok(3));
    giveBack();
  });

  test('a slow consumer is not failed, nor is the query that waits behind it', async () => {
    warnings();
    const pool = site.pool(1);
    let stranger: Promise<unknown[]> | undefined;
    const slow = () => ((stranger = pool.query('SELECT 1')), sleep(3000));
    expect(await streamRows(pool.db, series(1)).tap(slow).count()).toEqual(ok(1));
    expect(await stranger).toHaveLength(1);
  });

  test('a slow consumer that nobody waits for leaves the pool as it is', async () => {
    const warned = warnings();
    const { db } = site.pool(1);
    const size = () => sleep(2600).then(() => driver.size(db));
    expect(await streamRows(db, series(1)).map(size).collect()).toEqual(ok([1]));
    expect(warned()).toEqual([]);
  });
}
