import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { insertRows, streamRows } from '@seq/db/sqlite';
import Database from 'better-sqlite3';
import { ok } from 'neverthrow';
import { describe, expect, onTestFinished, test } from 'vitest';
import { handleOf, sqlite, SQLITES } from '../../support/drivers/sqlite.js';
import { copying, inserting, sharing } from '../../support/suites/inserting.js';
import { reading } from '../../support/suites/reading.js';
import { closing, prefixAndError, tableOn, users } from '../../support/helpers.js';

describe.each(SQLITES)('$name', ({ Sqlite, codes }) => {
  const driver = sqlite(codes);
  const open = (path = ':memory:') => closing(handleOf(new Sqlite(path)));

  function file(): string {
    const folder = mkdtempSync(join(tmpdir(), 'seq-sqlite-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    return join(folder, 'test.db');
  }

  reading(driver, open);
  inserting(driver, open);
  sharing(driver, open);
  copying(driver, open, []);

  test('a read is sync, and may run inside another', () => {
    const { db } = open();
    const rows = streamRows(db, driver.series(3));
    expect(rows.flatMap(() => rows).count()).toEqual(ok(9));
  });

  test('rows and batches of them have no checkpoint', () => {
    const rows = streamRows(open().db, driver.series(1));
    expect(rows.withCheckpoint().first()).toEqual(ok({ value: { n: 1 } }));
    expect(rows.chunk(2).withCheckpoint().first()).toEqual(ok({ value: [{ n: 1 }] }));
  });

  test('a timer can abort a read that has been made async', async () => {
    const rows = streamRows(open().db, driver.series(2e9)).toAsync();
    const result = await rows.withSignal(AbortSignal.timeout(1)).count();
    expect(result._unsafeUnwrapErr().kind).toBe('aborted');
  });

  test('options in place of the parameters, and an async opener, are named', async () => {
    const { signal } = new AbortController();
    expect(() => streamRows(open().db, 'SELECT 1', { signal })).toThrow(/the next argument/);
    const result = await insertRows((async () => open().db) as never, 't', users(1));
    expect(result._unsafeUnwrapErr().message).toContain('got a promise');
  });

  test('a closed handle is fatal', async () => {
    const db = new Sqlite(':memory:');
    db.close();
    expect((await prefixAndError(streamRows(db, 'SELECT 1'))).error.kind).toBe('connection-failed');
    expect((await insertRows(db, 't', users(1)))._unsafeUnwrapErr().kind).toBe('connection-failed');
  });

  test('converts what SQLite cannot bind', async () => {
    const handle = open();
    const table = await tableOn(handle, 'b TEXT, d, j, a, x, i TEXT');
    const d = new Date(0);
    const row = {
      b: true,
      d,
      j: { k: 1 },
      a: [1, 2],
      x: Uint8Array.of(255).buffer,
      i: 2n ** 62n + 1n,
    };
    expect(await insertRows(handle.db, table.name, [row])).toEqual(ok({ inserted: 1 }));
    const sql = `SELECT b, j, a, hex(x) AS x, i FROM ${table.name} WHERE d = @d`;
    expect(streamRows(handle.db, sql, { d }).collect()).toEqual(
      ok([{ b: '1', j: '{"k":1}', a: '[1,2]', x: 'FF', i: '4611686018427387905' }]),
    );
  });

  test('refuses what SQLite would silently lose', async () => {
    const handle = open();
    const table = await tableOn(handle, 'n');
    const kindOf = async (row: object) =>
      (await insertRows(handle.db, table.name, [row]))._unsafeUnwrapErr().kind;
    expect(await kindOf({ n: NaN })).toBe('rejected-row');
    expect(await kindOf({ n: 1, N: 2 })).toBe('query-failed');
  });

  test.each([
    ['FAIL', ok({ inserted: 5 }), 5],
    ['ROLLBACK', undefined, 0],
  ])('a constraint with ON CONFLICT %s leaves no half-done work', async (rule, expected, count) => {
    const handle = open();
    const table = await tableOn(handle, `id UNIQUE ON CONFLICT ${rule}, name`);
    const rows = users(3).concat(users(5).drop(2));
    const result = await insertRows(handle.db, table.name, rows, { onRejected: () => {} });
    expect([result.isOk() ? result : undefined, await table.count()]).toEqual([expected, count]);
  });

  test('a read left open during an import cannot prevent its rollback', async () => {
    const handle = open();
    const table = await tableOn(handle);
    const stray = streamRows(handle.db, driver.series(100)).pull();
    const rows = users(30).tap(({ id }) => void (id === 15 && stray.next()));
    const result = await insertRows(handle.db, table.name, rows, { batchSize: 10 });
    expect([result._unsafeUnwrapErr().kind, await table.count()]).toEqual(['connection-busy', 0]);
    expect(stray.next().value?._unsafeUnwrapErr().kind).toBe('connection-busy');
  });

  test('a function opens a private handle for each run, which makes a copy work', async () => {
    const path = file();
    const shared = open(path);
    await shared.query('PRAGMA journal_mode = WAL');
    const [from, to] = [await tableOn(shared), await tableOn(shared)];
    const opened: any[] = [];
    const connect = () => (opened.push(new Sqlite(path)), opened.at(-1));

    await insertRows(connect, from.name, users(2500));
    const seen = new Set<number>();
    const rows = streamRows(connect, `SELECT * FROM ${from.name}`)
      .toAsync()
      .tap(async () => seen.add(await to.count()));
    expect(await insertRows(connect, to.name, rows)).toEqual(ok({ inserted: 2500 }));
    expect([[...seen], await to.count(), opened.length]).toEqual([[0], 2500, 3]);
    for (const db of opened) expect(() => db.exec('SELECT 1')).toThrow(/not open/);
  });

  test('a file that cannot be opened, or is locked, is fatal', async () => {
    const path = file();
    const missing = streamRows(() => new Sqlite(join(path, 'nowhere.db')), 'SELECT 1');
    expect((await prefixAndError(missing)).error.kind).toBe('connection-failed');

    const [holder, other] = [open(path), open(path)];
    const table = await tableOn(holder);
    await holder.query('BEGIN IMMEDIATE');
    await other.query('PRAGMA busy_timeout = 0');
    const result = await insertRows(other.db, table.name, users(1));
    expect(result._unsafeUnwrapErr().message).toContain('locked');
  });
});

test("an import that better-sqlite3 kept from rolling back is not taken for the caller's", async () => {
  const handle = closing(handleOf(new Database(':memory:')));
  const table = await tableOn(handle);
  let stray: Iterator<unknown> | undefined;
  const rows = users(2).tap(({ id }) => {
    if (id === 2) stray = handle.db.prepare('SELECT 1').iterate();
  });
  const unclosed: unknown[] = [];
  const onCloseError = (error: unknown) => unclosed.push(error);
  await insertRows(handle.db, table.name, rows, { batchSize: 1, onCloseError });
  stray?.return?.();
  expect(JSON.stringify(unclosed)).toContain('run ROLLBACK');

  const again = () => insertRows(handle.db, table.name, users(3).drop(2));
  expect((await again())._unsafeUnwrapErr().message).toContain('run ROLLBACK');
  await handle.query('ROLLBACK');
  expect([await again(), await table.count()]).toEqual([ok({ inserted: 1 }), 1]);
});
