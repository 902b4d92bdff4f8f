import { setTimeout as sleep } from 'node:timers/promises';
import { getEventListeners } from 'node:events';
import { ok } from 'neverthrow';
import { describe, expect, onTestFinished, test } from 'vitest';
import type { Handle, ServerDriver } from '../drivers/driver.js';
import { freePort } from '../servers/index.js';
import { cancelling } from './cancelling.js';
import { relay } from '../relay.js';
import {
  closing,
  eventually,
  losePatience,
  prefixAndError,
  tableOn,
  users,
  type Site,
} from '../helpers.js';

const ENDLESS = 2_000_000_000;

/** The faults that only a server can have. */
export function faults(driver: ServerDriver, site: Site) {
  const { streamRows, insertRows, series } = driver;
  const serves = async ({ db }: Handle) =>
    expect(await streamRows(db, series(3)).count()).toEqual(ok(3));

  /** postgres.js 3.4 does not tell its load. */
  function expectLoad({ db }: Handle, expected: object) {
    const load = driver.load(db);
    if (load) expect(load).toMatchObject(expected);
  }

  describe.each<[string, () => Handle | Promise<Handle>]>([
    ['a pool', () => site.pool()],
    ['a connection', () => site.connection()],
  ])('on %s', (kind, open) => {
    /** A pool replaces a dead connection. A dead connection says so, and does not hang. */
    async function carriesOn(handle: Handle) {
      if (kind === 'a pool') return serves(handle);
      const { error } = await prefixAndError(streamRows(handle.db, series(3)));
      expect(error.kind).toBe('connection-failed');
    }

    test('early exits leave no query, connection or listener behind', async () => {
      const handle = await open();
      const { signal } = new AbortController();
      await serves(handle);
      const before = driver.listeners(handle.db);
      // Wide rows, so that each exit has few of them to discard.
      const sql = `SELECT n, repeat('x', 4000) AS pad FROM (${series(10_000_000)}) s`;
      const rows = streamRows(handle.db, sql, [], { signal, batchSize: 20 }).take(10);
      for (let i = kind === 'a pool' ? 1000 : 20; i > 0; i--) {
        expect(await rows.count()).toEqual(ok(10));
      }
      await site.untilQuiet();
      expect(driver.listeners(handle.db)).toBe(before);
      expect(getEventListeners(signal, 'abort')).toEqual([]);
      await eventually(async () =>
        expect(await site.admin().query(driver.sessions)).toHaveLength(1),
      );
    });

    cancelling(driver, site, open);

    test('an abort at any moment spares the next query', async () => {
      const handle = await open();
      for (let turns = 0; turns < 12; turns++) {
        const controller = new AbortController();
        const reading = streamRows(handle.db, driver.sleep, [], {
          signal: controller.signal,
        }).count();
        for (let i = 0; i < turns; i++) await new Promise(setImmediate);
        controller.abort();
        expect((await reading).error.kind).toBe('aborted');
        await serves(handle);
      }
    });

    test('a connection killed during a read is fatal', async () => {
      const handle = await open();
      const reading = prefixAndError(streamRows(handle.db, driver.sleep));
      await site.untilSleeping();
      await site.killOthers();
      expect((await reading).error.kind).toBe('connection-failed');
      await carriesOn(handle);
    });

    test('a connection killed between reads is fatal', async () => {
      const handle = await open();
      const rows = streamRows(handle.db, series(ENDLESS));
      const kill = () => site.killOthers().then(() => sleep(50));
      const { count, error } = await prefixAndError(rows, (n) => n === 1500 && kill());
      expect([count >= 1500, error.kind]).toEqual([true, 'connection-failed']);
      await carriesOn(handle);
    });

    test("the server's time limit is fatal", async () => {
      const handle = await open();
      await handle.query(driver.timeLimit);
      const { error } = await prefixAndError(streamRows(handle.db, driver.sleep));
      expect(error.kind).toBe('query-failed');
    });

    test('a connection killed during an import leaves the table as it was', async () => {
      const handle = await open();
      const table = await tableOn(site.admin());
      const rows = users(100)
        .toAsync()
        .tap(({ id }) => id === 55 && site.killOthers().then(() => sleep(50)));
      const result = await insertRows(handle.db, table.name, rows, { batchSize: 10 });
      expect([result.error.kind, await table.count()]).toEqual(['connection-failed', 0]);
      await carriesOn(handle);
    });

    test('an abort stops an insert that waits for a lock', async () => {
      const [handle, rival] = [await open(), await site.connection()];
      const table = await tableOn(site.admin());
      await rival.query('BEGIN');
      await rival.query(`INSERT INTO ${table.name} VALUES (15, 'rival')`);
      const controller = new AbortController();
      const rows = users(20).tap(({ id }) => id === 20 && setTimeout(() => controller.abort(), 50));
      const { signal } = controller;
      const result = await insertRows(handle.db, table.name, rows, { batchSize: 10, signal });
      expect(result.error.kind).toBe('aborted');
      await rival.query('ROLLBACK');
      expect(await insertRows(handle.db, table.name, users(20))).toEqual(ok({ inserted: 20 }));
    });
  });

  test("an abort spares the caller's own queries, before the read and behind it", async () => {
    const [connection, rival] = [await site.connection(), await site.connection()];
    const table = await tableOn(rival);
    for (const order of ['before', 'behind']) {
      await rival.query(`DELETE FROM ${table.name}`);
      await rival.query('BEGIN');
      await rival.query(`INSERT INTO ${table.name} VALUES (1, 'rival')`);
      const controller = new AbortController();
      const own = () => connection.query(`INSERT INTO ${table.name} VALUES (1, 'own')`);
      const { signal } = controller;
      const rows = streamRows(connection.db, series(ENDLESS), [], { signal }).pull();
      if (order === 'behind') await rows.next();
      const [blocked, next] = [own(), rows.next()];
      controller.abort();
      // Long enough for a stray request to stop a statement to arrive.
      await sleep(300);
      await rival.query('ROLLBACK');
      await Promise.all([blocked, next, rows.stop()]);
      await site.untilQuiet();
      expect(await table.rows('name')).toEqual([{ name: 'own' }]);
    }
  });

  test('a refused connection is fatal', async () => {
    const url = site.url().replace(/:\d+\//, `:${await freePort()}/`);
    const { db } = closing(driver.pool(url, 1));
    const refused = { kind: 'connection-failed', code: 'ECONNREFUSED' };
    expect((await prefixAndError(streamRows(db, series(3)))).error).toMatchObject(refused);
    expect((await insertRows(db, 't', users(1))).error).toMatchObject(refused);
  });

  test('a stopped server is fatal', async () => {
    const server = await driver.start();
    onTestFinished(server.stop);
    const rows = streamRows(closing(driver.pool(server.url, 1)).db, series(ENDLESS));
    const { count, error } = await prefixAndError(rows, (n) => n === 1500 && server.stop());
    expect([count >= 1500, error.kind]).toEqual([true, 'connection-failed']);
  });

  test('an abort ends a read on a network that has gone silent', async () => {
    const network = await relay(site.url());
    const pool = closing(driver.pool(network.url, 1));
    const controller = new AbortController();
    const rows = streamRows(pool.db, series(ENDLESS), [], {
      signal: controller.signal,
      onCloseError() {},
    });
    const stop = () => (network.silence(), losePatience(), controller.abort());
    expect((await prefixAndError(rows, (n) => n === 5 && stop())).error.kind).toBe('aborted');
    expectLoad(pool, { lent: 0, waiting: 0 });
  });

  test('an abort while waiting for a slot in the pool leaves nothing behind', async () => {
    const pool = site.pool();
    const giveBack = await driver.borrow(pool.db);
    const controller = new AbortController();
    const { signal } = controller;
    const waiting = [
      streamRows(pool.db, series(3), [], { signal }).count(),
      insertRows(pool.db, 't', users(1), { signal }),
    ];
    await new Promise(setImmediate);
    await eventually(() => expectLoad(pool, { waiting: 2 }));
    controller.abort();
    for (const result of await Promise.all(waiting)) expect(result.error.kind).toBe('aborted');
    expectLoad(pool, { lent: 1, waiting: 0 });
    giveBack();
    await serves(pool);
    expectLoad(pool, { lent: 0, waiting: 0 });
  });

  test('a read that waits for a slot goes on when the connection in it is killed', async () => {
    const { db } = site.pool();
    const first = prefixAndError(streamRows(db, driver.sleep));
    const second = streamRows(db, series(3)).count();
    await site.untilSleeping();
    await site.killOthers();
    expect([(await first).error.kind, await second]).toEqual(['connection-failed', ok(3)]);
  });

  test('unrelated reads and imports take turns on a small pool', async () => {
    const { db } = site.pool(2);
    const table = await tableOn(site.admin(), 'id INTEGER, name TEXT');
    const jobs = Array.from({ length: 6 }, () => [
      streamRows(db, series(2500)).count(),
      insertRows(db, table.name, users(2500)).map(({ inserted }: any) => inserted),
    ]);
    expect(await Promise.all(jobs.flat())).toEqual(Array(12).fill(ok(2500)));
  });

  test('a read inside a read fails at once on a pool of one, and works on a pool of two', async () => {
    const nested = ({ db }: Handle) =>
      streamRows(db, series(3))
        .flatMap(() => streamRows(db, series(2)))
        .count();
    expect((await nested(site.pool(1))).error.kind).toBe('connection-busy');
    expect(await nested(site.pool(2))).toEqual(ok(6));
  });
}
