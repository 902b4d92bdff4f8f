import { AsyncSeq } from '@seq/core';
import { insertBatches } from '@seq/db';
import { ok } from 'neverthrow';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { handleOf, sqlite, SQLITES } from '../support/drivers/sqlite.js';
import { folder } from '../support/folder.js';
import { closing, users, warnings } from '../support/helpers.js';
import {
  deferring,
  gate,
  setUpOn,
  transacting,
  transactingBeside,
} from '../support/suites/transacting.js';

describe.each(SQLITES)('$name', ({ Sqlite, codes }) => {
  const driver = sqlite(codes);
  const open = () => closing(handleOf(new Sqlite(':memory:')));
  transacting(driver, open);
  transactingBeside(driver, open);
  deferring(driver, open);

  test('a swallowed automatic rollback is an Err', async () => {
    const { table, run, add, ids } = await setUpOn(driver, open);
    const { error } = await run(async (tx) => {
      await add(tx, 1);
      expect(() => tx.exec(`INSERT OR ROLLBACK INTO ${table.name} VALUES (1, 'x')`)).toThrow();
      return ok();
    });
    expect([error.message, await ids()]).toEqual([expect.stringContaining('has ended before'), []]);
  });

  test('a callback that keeps a batch waiting fails a transaction, and else is warned of', async () => {
    const warned = warnings();
    const { handle, run, insert } = await setUpOn(driver, open);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const importing = (db: unknown) => {
      const written = gate();
      const rows = users(2)
        .toAsync()
        .map((user) => (user.id === 1 ? user : written.opened.then(() => user)), {
          concurrency: 2,
        });
      setTimeout(written.open, 60_000);
      return insert(db, rows, { batchSize: 1 });
    };
    const [failed] = await Promise.all([run(importing), vi.advanceTimersByTimeAsync(60_000)]);
    expect([failed.error.kind, warned()]).toEqual(['connection-busy', []]);
    const [stored] = await Promise.all([importing(handle.db), vi.advanceTimersByTimeAsync(60_000)]);
    expect([stored, warned()]).toEqual([ok({ inserted: 2 }), [expect.stringContaining('30 s')]]);
  });

  test('a step keeps its concurrency, though each small batch waits for its calls', async () => {
    const { run, insert } = await setUpOn(driver, open);
    let [running, alone] = [0, 0];
    const lookUp = async (user: object) => {
      if (!running++) alone++;
      await new Promise(setImmediate);
      running--;
      return user;
    };
    const rows = users(80).toAsync().map(lookUp, { concurrency: 8 });
    expect(await run((tx) => insert(tx, rows, { batchSize: 1 }))).toEqual(ok({ inserted: 80 }));
    expect(alone).toBeLessThanOrEqual(10);
  });

  test('a batch does not wait for the producer of fromPush', async () => {
    const { run, insert } = await setUpOn(driver, open);
    const rows = AsyncSeq.fromPush(async (emit) => {
      for (const user of users(3)) await emit(user);
    });
    expect(await run((tx) => insert(tx, rows, { batchSize: 1 }))).toEqual(ok({ inserted: 3 }));
  });

  test('a dry run passes over a foreign key that was broken before', async () => {
    const { db, query } = open();
    await query(`PRAGMA foreign_keys = OFF; CREATE TABLE a (id INTEGER PRIMARY KEY);
      CREATE TABLE b (id REFERENCES a DEFERRABLE INITIALLY DEFERRED);
      INSERT INTO a VALUES (1); INSERT INTO b VALUES (7); PRAGMA foreign_keys = ON`);
    const dry = (id: number) => driver.insertRows(db, 'b', [{ id }], { dryRun: true });
    expect([(await dry(1)).isOk(), (await dry(2)).isOk()]).toEqual([true, false]);
  });

  test('a function opens a private handle, which is closed at the end', async () => {
    const path = folder().path('shop.db');
    const { add, ids } = await setUpOn(driver, () => closing(handleOf(new Sqlite(path))));
    const { value } = await driver.transaction(
      () => new Sqlite(path),
      async (tx) => (await add(tx, 1), ok(tx)),
    );
    expect(await ids()).toEqual([1]);
    expect(() => value.exec('SELECT 1')).toThrow(/not open/);
  });
});

test('insertBatches refuses dryRun, and reports its progress', async () => {
  const [write, onProgress] = [vi.fn(), vi.fn()];
  expect(() => insertBatches(write, users(3), { dryRun: true } as object)).toThrow(/cannot undo/);
  expect(write).not.toHaveBeenCalled();
  await insertBatches(write, users(3), { batchSize: 2, onProgress });
  expect(onProgress.mock.calls.map(([{ inserted }]) => inserted)).toEqual([2, 3]);
});
