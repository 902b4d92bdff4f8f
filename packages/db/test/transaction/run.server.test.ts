import { err, ok } from 'neverthrow';
import { describe, expect, test, vi } from 'vitest';
import type { ServerDriver } from '../support/drivers/driver.js';
import { mariadb } from '../support/drivers/mysql.js';
import { ALL_POSTGRESQL_DRIVERS } from '../support/drivers/postgres-js.js';
import { hasMariaDb } from '../support/servers/index.js';
import { site, tableOn, users, warnings, type Site } from '../support/helpers.js';
import {
  deferring,
  gate,
  setUpOn,
  transacting,
  transactingBeside,
} from '../support/suites/transacting.js';

function onServer(driver: ServerDriver, server: Site) {
  describe('a pool', () => transacting(driver, server.pool));
  describe('a connection', () => {
    transacting(driver, server.connection);
    transactingBeside(driver, server.connection);
  });

  test.each(['pool', 'connection'] as const)(
    "an abort stops the body's query on a %s",
    async (kind) => {
      const { run, add, ids } = await setUpOn(driver, server[kind]);
      const controller = new AbortController();
      const onCloseError = vi.fn();
      const body = async (tx: unknown) => (
        await add(tx, 1),
        ok(await driver.execute(tx, driver.sleep))
      );
      const running = run(body, { signal: controller.signal, onCloseError });
      await server.untilSleeping();
      controller.abort();
      expect((await running).error.kind).toBe('aborted');
      await server.untilQuiet();
      expect([await ids(), onCloseError.mock.calls]).toEqual([[], []]);
    },
  );

  test("an abort cuts a body that hangs off from the pool's connection", async () => {
    const { handle, run, add, ids } = await setUpOn(driver, server.pool);
    const controller = new AbortController();
    let kept: unknown;
    const body = async (tx: unknown) => {
      await add((kept = tx), 1);
      controller.abort();
      return gate().opened;
    };
    expect((await run(body, { signal: controller.signal })).error.kind).toBe('aborted');
    await expect(add(kept, 2)).rejects.toThrow();
    expect([await ids(), driver.load(handle.db)?.lent ?? 0]).toEqual([[], 0]);
  });

  test('a lost connection is an Err', async () => {
    const { run, add, ids } = await setUpOn(driver, server.pool);
    const { error } = await run(async (tx) => (await add(tx, 1), ok(await server.killOthers())));
    // postgres.js 3 hands a dead session's error to the pool's next query.
    expect([error.kind, await ids().catch(ids)]).toEqual(['connection-failed', []]);
  });

  test('an import through the pool in a body commits by itself, with a warning', async () => {
    const warned = warnings();
    const { handle, run, insert, ids } = await setUpOn(driver, () => server.pool(2));
    await Promise.all([run(() => ok()), insert(handle.db, [])]);
    expect(warned()).toEqual([]);
    await run(() => insert(handle.db, users(1)).andThen(() => err('no')));
    expect([await ids(), warned()]).toEqual([[1], [expect.stringContaining('commits by itself')]]);
  });
}

describe.each(ALL_POSTGRESQL_DRIVERS)('$name', ({ name, driver }) => {
  const server = site(driver);
  onServer(driver, server);
  deferring(driver, server.pool);

  test.each([false, true])('a swallowed failure is an Err, with dryRun %s', async (dryRun) => {
    const { run, add, ids } = await setUpOn(driver, server.pool);
    const swallow = async (tx: unknown) => (await add(tx, 1), ok(await add(tx, 1).catch(() => {})));
    const expected = expect.stringContaining('a statement in it had failed');
    expect((await run(swallow, { dryRun })).error.message).toEqual(expected);
    const outer = await run(async (tx) => {
      expect((await driver.transaction(tx, swallow, { dryRun })).error.message).toEqual(expected);
      return ok(await add(tx, 2));
    });
    expect([outer, await ids()]).toEqual([ok(), [2]]);
  });

  test.runIf(name !== 'pg')('is a savepoint within sql.begin', async () => {
    const { handle, insert, ids } = await setUpOn(driver, server.pool);
    await handle.db.begin(async (sql: unknown) => {
      await driver.transaction(sql, (tx) => insert(tx, users(3).concat(users(1))));
      await driver.transaction(sql, (tx) => insert(tx, users(2)));
    });
    expect(await ids()).toEqual([1, 2]);
  });

  test('a body may set the isolation level', async () => {
    const sql = 'SET TRANSACTION ISOLATION LEVEL SERIALIZABLE';
    const body = async (tx: unknown) => ok(void (await driver.execute(tx, sql)));
    expect(await driver.transaction(server.pool().db, body)).toEqual(ok());
  });
});

describe.runIf(hasMariaDb())('mysql2', () => {
  const server = site(mariadb);
  onServer(mariadb, server);

  test('a swallowed deadlock is an Err, and what came after it is not committed', async () => {
    const { table, run, add, ids } = await setUpOn(mariadb, () => server.pool(2));
    const locks = await tableOn(server.admin());
    await mariadb.insertRows(server.admin().db, locks.name, users(2));
    const holding = [gate(), gate()];
    const job = (me: number) =>
      run(async (tx) => {
        const lock = (id: number) =>
          tx.query(`UPDATE ${locks.name} SET name = '${me}' WHERE id = ${id}`);
        await add(tx, me);
        await lock(1 + me);
        holding[me]!.open();
        await holding[1 - me]!.opened;
        await lock(2 - me).catch(() => {});
        return ok(await add(tx, me + 10));
      });
    const results = await Promise.all([job(0), job(1)]);
    const winner = results.findIndex((result) => result.isOk());
    expect(results[1 - winner].error.message).toContain('has ended before its commit');
    expect([await ids(), await table.count()]).toEqual([[winner, winner + 10], 2]);
  });

  test("a pool's connection gets its autocommit back, on or off", async () => {
    const { handle, run } = await setUpOn(mariadb, server.pool);
    for (const n of [1, 0]) {
      await handle.query(`SET autocommit = ${n}`);
      await run(() => ok());
      await run(() => err('no'));
      expect(await handle.query('SELECT @@autocommit AS n')).toEqual([{ n }]);
    }
  });
});
