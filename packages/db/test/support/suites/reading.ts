import { ok } from 'neverthrow';
import { expect, test } from 'vitest';
import type { Driver, Handle } from '../drivers/driver.js';
import { prefixAndError, tableOn, upTo, warnings } from '../helpers.js';

/** A warning is given once in a process, so each test needs a cause of its own. */
let queries = 0;

/**
 * What every driver's `streamRows` does. A pool from `open` has one connection. With `wholeBatches`
 * the server sends no part of a batch that fails.
 */
export function reading(
  driver: Driver,
  open: () => Handle | Promise<Handle>,
  { wholeBatches = false } = {},
) {
  const { streamRows, series } = driver;
  const numbers = (rows: any) => rows.map(({ n }: any) => n).collect();

  test.each([1, 6, 7, 8, 14, 2500])(
    'gives all of %i rows in batches of 7, twice',
    async (count) => {
      const rows = streamRows((await open()).db, series(count), [], { batchSize: 7 });
      expect(await numbers(rows)).toEqual(ok(upTo(count).collect()));
      expect(await rows.count()).toEqual(ok(count));
    },
  );

  test('binds parameters', async () => {
    const text = `it's "?" \\ $1; --`;
    expect(await numbers(streamRows((await open()).db, driver.echo, [text]))).toEqual(ok([text]));
  });

  test('gives no rows for an empty table, and runs nothing before the first pull', async () => {
    const handle = await open();
    const table = await tableOn(handle);
    const insert = `INSERT INTO ${table.name} VALUES (1, 'a')`;
    expect(await streamRows(handle.db, insert).take(0).collect()).toEqual(ok([]));
    expect(await streamRows(handle.db, `SELECT * FROM ${table.name}`).collect()).toEqual(ok([]));
    expect(await streamRows(handle.db, insert).collect()).toEqual(ok([]));
    expect(await table.count()).toBe(1);
  });

  test('numbers its rows', async () => {
    const rows = streamRows((await open()).db, series(10), [], { batchSize: 3 });
    const found = (
      await rows
        .filter(({ n }: any) => n > 7)
        .withPosition()
        .first()
    )._unsafeUnwrap();
    expect(found.at).toEqual({ source: expect.stringMatching(/^(SELECT|WITH)/), record: 8 });
  });

  test.each<[string, (rows: any) => Promise<void>]>([
    ['take', async (rows) => expect(await rows.take(10).count()).toEqual(ok(10))],
    [
      'break',
      async (rows) => {
        for await (const row of rows) if (row._unsafeUnwrap().n === 10) break;
      },
    ],
    [
      'a throw',
      async (rows) => {
        const bug = new Error('bug');
        const run = async () =>
          rows.forEach(() => {
            throw bug;
          });
        await expect(run()).rejects.toBe(bug);
      },
    ],
  ])('%s in an endless query leaves the connection ready', async (_, leave) => {
    const handle = await open();
    await leave(streamRows(handle.db, series(2_000_000_000)));
    expect(await (await tableOn(handle)).count()).toBe(0);
  });

  test('a syntax error is fatal, and keeps the code and the cause', async () => {
    const { db } = await open();
    const { count, error } = await prefixAndError(streamRows(db, 'SELEKT 1'));
    expect(count).toBe(0);
    expect(error).toMatchObject({ kind: 'query-failed', code: driver.codes.syntax });
    expect(error.message).toContain(error.cause.message);
    expect(await streamRows(db, series(3)).count()).toEqual(ok(3));
  });

  test('an error in mid-stream comes after every row that the server has sent', async () => {
    const { db } = await open();
    const { count, error } = await prefixAndError(streamRows(db, driver.failingAt(2500)));
    expect([count, error.kind]).toEqual([wholeBatches ? 2000 : 2499, 'query-failed']);
    expect(await streamRows(db, series(3)).count()).toEqual(ok(3));
  });

  test('an abort between rows is fatal at once', async () => {
    const { db } = await open();
    const controller = new AbortController();
    const rows = streamRows(db, series(2_000_000_000), [], { signal: controller.signal });
    const { count, error } = await prefixAndError(rows, (n) => n === 5 && controller.abort('why'));
    expect([count, error.kind, error.cause]).toEqual([5, 'aborted', 'why']);
    expect(await streamRows(db, series(3)).count()).toEqual(ok(3));
  });

  test('a signal that is already aborted runs nothing', async () => {
    const rows = streamRows((await open()).db, 'SELEKT', [], { signal: AbortSignal.abort() });
    expect((await prefixAndError(rows)).error.kind).toBe('aborted');
  });

  test('warns once of two columns with one name, and gives both as an array', async () => {
    const { db } = await open();
    const warned = warnings();
    const sql = `SELECT 1 AS id, 'a${++queries}' AS name, 77 AS id`;
    const arrays = await streamRows(db, sql, [], { rowMode: 'array' }).collect();
    expect([arrays, warned()]).toEqual([ok([[1, `a${queries}`, 77]]), []]);
    for (const exact of [false, true]) {
      const [row] = (await streamRows(db, sql, [], { exact }).collect())._unsafeUnwrap();
      expect(Number(row.id)).toBe(77);
      expect(warned()).toEqual([expect.stringContaining('more than one column named "id"')]);
    }
  });

  test('warns of an unknown option, and of no known one', async () => {
    const { db } = await open();
    const warned = warnings();
    const known = { batchSize: 2, exact: true, rowMode: 'array', onCloseError() {} };
    const rows = streamRows(db, series(3), [], { ...known, [`batchsize${++queries}`]: 1 });
    expect(await rows.count()).toEqual(ok(3));
    expect(warned()).toEqual([expect.stringMatching(/streamRows: .* the nearest is "batchSize"/)]);
  });

  test('with exact, binds parameters, fails and stops as without', async () => {
    const { db } = await open();
    const exact = (sql: string, params: unknown[] = []) =>
      streamRows(db, sql, params, { exact: true });
    const text = `it's "?" \\ $1; :a --`;
    expect(await numbers(exact(driver.echo, [text]))).toEqual(ok([text]));
    expect((await exact('SELEKT').count()).error.code).toBe(driver.codes.syntax);
    expect((await exact(driver.failingAt(2500)).count()).error.kind).toBe('query-failed');
    expect(await exact(series(2_000_000_000)).take(3).count()).toEqual(ok(3));
    expect(await exact(series(2500)).count()).toEqual(ok(2500));
  });

  test('misuse fails at the call', async () => {
    const { db } = await open();
    expect(() => streamRows({}, 'SELECT 1')).toThrow(TypeError);
    expect(() => streamRows(undefined, 'SELECT 1')).toThrow(
      /streamRows: expected .* got undefined/,
    );
    expect(() => streamRows(db, ' ')).toThrow(/expected SQL text/);
    expect(() => streamRows(db, 'SELECT 1', 5)).toThrow(/streamRows params/);
    expect(() => streamRows(db, 'SELECT 1', [], { batchSize: 0 })).toThrow(RangeError);
    expect(() => streamRows(db, 'SELECT 1', [], { exact: 1 })).toThrow(/streamRows exact/);
    expect(() => streamRows(db, 'SELECT 1', [], { rowMode: 'x' })).toThrow(/streamRows rowMode/);
    expect(() => streamRows(db, 'SELECT 1', [], { signal: {} })).toThrow(/AbortSignal/);
  });
}
