import { setTimeout as sleep } from 'node:timers/promises';
import { AsyncErrSeq } from '@seq/err';
import { ok } from 'neverthrow';
import { beforeEach, expect, test } from 'vitest';
import type { ServerDriver } from '../drivers/driver.js';
import {
  closing,
  eventually,
  hurry,
  tableOn,
  upTo,
  users,
  warnings,
  type Site,
} from '../helpers.js';
import { gate } from './transacting.js';

/** What happens when reads and imports fill a pool that their callbacks also use. */
export function crowding(driver: ServerDriver, site: Site) {
  const { streamRows, insertRows, series } = driver;
  const all = <T>(count: number, job: () => T) => Promise.all(upTo(count).map(job).collect());
  const sessions = async () => (await site.admin().query(driver.sessions)).length;

  /** Starts reads that hold a connection each until `resume` is called. */
  async function pausedReads(db: unknown, count: number) {
    const pause = gate();
    let paused = 0;
    const reads = all(count, () =>
      streamRows(db, series(1))
        .tap(() => (paused++, pause.opened))
        .count(),
    );
    await eventually(() => expect(paused).toBe(count));
    return { resume: () => (pause.open(), reads) };
  }

  beforeEach(hurry);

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
    const slow = () => ((stranger = pool.query('SELECT 1')), sleep(300));
    expect(await streamRows(pool.db, series(1)).tap(slow).count()).toEqual(ok(1));
    expect(await stranger).toHaveLength(1);
  });

  test('slow consumers do not fail an import that waits behind them', async () => {
    warnings();
    const { db } = site.pool(2);
    const table = await tableOn(site.admin());
    const { resume } = await pausedReads(db, 2);
    const imported = insertRows(db, table.name, users(3));
    await sleep(350);
    expect([await resume(), await imported]).toEqual([[ok(1), ok(1)], ok({ inserted: 3 })]);
  });

  test('merged reads take turns on a pool of one, and zipped reads cannot', async () => {
    warnings();
    const { db } = site.pool(1);
    const read = () => streamRows(db, series(3000));
    await read().count();
    const late = AsyncErrSeq.of(0)
      .tap(() => sleep(1))
      .flatMap(read);
    expect(await AsyncErrSeq.merge(read(), late).count()).toEqual(ok(6000));
    expect((await read().zip(read()).count()).error.kind).toBe('connection-busy');
  });

  test('where the server refuses the extra connection, everyone waits', async () => {
    const warned = warnings();
    const url = new URL(site.url());
    const mysql = url.protocol === 'mysql:';
    const setUp = mysql
      ? [
          "CREATE USER two@localhost IDENTIFIED BY 'two' WITH MAX_USER_CONNECTIONS 2",
          `GRANT ALL ON ${url.pathname.slice(1)}.* TO two@localhost`,
        ]
      : ["CREATE ROLE two LOGIN PASSWORD 'two' CONNECTION LIMIT 2"];
    for (const sql of setUp) await site.admin().query(sql);
    url.username = url.password = 'two';
    const pool = closing(driver.pool(url.href, 2));
    const { resume } = await pausedReads(pool.db, 2);
    const waiting = Promise.all([pool.query('SELECT 1'), streamRows(pool.db, series(2)).count()]);
    waiting.catch(() => {});
    await eventually(() => expect(warned()).toHaveLength(1));
    await sleep(500);
    await resume();
    expect([await waiting, driver.size(pool.db)]).toEqual([[[expect.anything()], ok(2)], 2]);
  });

  test('a pool that grew twice ends with its own number of connections', async () => {
    warnings();
    const pool = site.pool(1);
    let largest = 0;
    const query = () => pool.query('SELECT 1').then(() => (largest = driver.size(pool.db)));
    const inner = () => streamRows(pool.db, series(1)).tap(query).count();
    expect(await streamRows(pool.db, series(1)).andThen(inner).sum()).toEqual(ok(1));
    expect([largest, driver.size(pool.db)]).toEqual([3, 1]);
    await eventually(async () => expect(await sessions()).toBeLessThanOrEqual(1));
  });

  test('a transaction whose body queries its pool of one finishes', async () => {
    const warned = warnings();
    const pool = site.pool(1);
    const body = async () => ok((await pool.query('SELECT 1')).length);
    expect([await driver.transaction(pool.db, body), driver.size(pool.db)]).toEqual([ok(1), 1]);
    expect(warned()).toEqual([expect.stringContaining('use the connection that they are given')]);
  });

  test('a slow consumer that nobody waits for leaves the pool as it is', async () => {
    const warned = warnings();
    const { db } = site.pool(1);
    const size = () => sleep(600).then(() => driver.size(db));
    expect(await streamRows(db, series(1)).map(size).collect()).toEqual(ok([1]));
    expect(warned()).toEqual([]);
  });
}
