import { AsyncSeq } from '@seq/core';
import { paginateByKey } from '@seq/db';
import { AsyncErrSeq, ErrSeq, fatal } from '@seq/err';
import { readCsv } from '@seq/io';
import { err, errAsync, ok } from 'neverthrow';
import { expect, test } from 'vitest';
import type { Driver, Handle } from '../drivers/driver.js';
import { hurry, tableOn, upTo, users, warnings } from '../helpers.js';

const BAD_IDS = [2, 999, 1000, 1001, 5000, 5001, 10_000];

/** 10,000 rows after a header. Each bad one repeats the id 1. */
function csvWithDuplicates() {
  const lines = upTo(10_000).map((id) => `${BAD_IDS.includes(id) ? 1 : id},user ${id}\n`);
  const bytes = Buffer.from(`id,name\n${lines.join('')}`);
  return readCsv(bytes, { columns: { id: 'integer', name: 'string' } });
}

/** What every driver's `insertRows` does. A pool from `open` has one connection. */
export function inserting(driver: Driver, open: () => Handle | Promise<Handle>) {
  const { quote } = driver;

  async function setUp(columns?: string) {
    const handle = await open();
    const table = await tableOn(handle, columns);
    const insert = (rows: unknown, options?: object) =>
      driver.insertRows(handle.db, table.name, rows, options);
    const failure = async (rows: unknown, options?: object) =>
      (await insert(rows, options))._unsafeUnwrapErr();
    return { handle, table, insert, failure };
  }

  test.each<[string, () => unknown]>([
    ['a Seq', () => users(25)],
    ['an AsyncSeq', () => users(25).toAsync()],
    ['an ErrSeq', () => ErrSeq.fromValues(users(25))],
    ['an AsyncErrSeq', () => AsyncErrSeq.fromValues(users(25)).map(async (row) => row)],
    ['an array', () => users(25).collect()],
    ['an async iterator', () => AsyncSeq.from(users(25)).pull()],
  ])('inserts %s', async (_, rows) => {
    const { table, insert } = await setUp();
    expect(await insert(rows(), { batchSize: 10 })).toEqual(ok({ inserted: 25 }));
    expect(await table.rows()).toEqual(users(25).collect());
  });

  test('empty input is a success', async () => {
    expect(await (await setUp()).insert([])).toEqual(ok({ inserted: 0 }));
  });

  test('takes keys in any order, gives NULL to a missing one, and copies a reused row', async () => {
    const { table, insert } = await setUp('id INTEGER, name TEXT');
    const reused = { id: 0, name: 'same' };
    const rows = upTo(2)
      .map((id): object => Object.assign(reused, { id }))
      .append({ name: 'c', id: 3 }, { id: 4 }, { id: 5, name: undefined, other: undefined });
    expect(await insert(rows)).toEqual(ok({ inserted: 5 }));
    expect((await table.rows()).map(({ id, name }) => [id, name]).join(' ')).toBe(
      '1,same 2,same 3,c 4, 5,',
    );
  });

  test('stores an object as it was when it came, as its JSON or as the text it stands for', async () => {
    const { table, insert } = await setUp('id INTEGER, name TEXT');
    const reused = { n: 0 };
    const day = new Date('2000-06-15');
    const rows = upTo(2)
      .map((id): object => Object.assign(reused, { n: id }))
      .append(new URL('file:///a'), { toJSON: () => '1.50' })
      .concat(upTo(2).map((n) => (day.setFullYear(2000 + n), day)))
      .map((name, id) => ({ id, name }));
    expect(await insert(rows)).toEqual(ok({ inserted: 6 }));
    const years = [/^2001-06/, /^2002-06/].map((year) => expect.stringMatching(year));
    expect((await table.rows()).map(({ name }) => name)).toEqual([
      '{"n":1}',
      '{"n":2}',
      'file:///a',
      '1.50',
      ...years,
    ]);
  });

  test('an update of a column that the rows lack erases nothing', async () => {
    const { table, insert, failure } = await setUp('id INTEGER PRIMARY KEY, name TEXT');
    await insert(users(1));
    const error = await failure([{ id: 1 }], { onConflict: { key: ['id'], update: ['name'] } });
    expect(error.message).toContain('would erase "name"');
    expect(await table.rows()).toEqual(users(1).collect());
  });

  test('takes arrays in the order of the columns', async () => {
    const { table, insert, failure } = await setUp();
    const columns = ['name', 'id'];
    expect(await insert([['user 1', 1]], { columns })).toEqual(ok({ inserted: 1 }));
    expect((await failure([['b', 2, 'more']], { columns })).kind).toBe('unknown-column');
    await expect(insert([['b', 2]])).rejects.toThrow(/the option columns/);
    expect(await table.rows()).toEqual(users(1).collect());
  });

  test('a key outside the columns is an error', async () => {
    const { table, failure } = await setUp();
    const error = await failure(users(30).append({ id: 31, name: 'x', age: 3 } as any), {
      batchSize: 7,
    });
    expect(error).toMatchObject({
      kind: 'unknown-column',
      message: expect.stringMatching(/"age"/),
    });
    expect(await table.count()).toBe(0);
  });

  test('quotes any name', async () => {
    const { db, query } = await open();
    const name = `a.b "c" \`d\`; DROP TABLE x; -- ${Math.random().toFixed(9)}`;
    const columns = ['a b', 'x"y', 'x`y', "it's", 'a.b', '?', '$1', ':a', 'select', '__proto__'];
    await query(`CREATE TABLE ${quote(name)} (${columns.map((c) => `${quote(c)} INTEGER`)})`);
    const row = Object.fromEntries(columns.map((column, i) => [column, i]));
    expect(await driver.insertRows(db, name, [row, {}])).toEqual(ok({ inserted: 2 }));
    const sum = `sum(${columns.map(quote).join(' + ')})`;
    const [found] = await query(
      `SELECT ${sum} AS n, count(${quote('__proto__')}) AS c FROM ${quote(name)}`,
    );
    expect([Number(found.n), Number(found.c)]).toEqual([45, 1]);
    const nul = await driver.insertRows(db, name, [{ 'a\0b': 1 }]);
    expect(nul._unsafeUnwrapErr().message).toMatch(/NUL/);
  });

  test('keeps 200 columns within the limit of parameters', async () => {
    const columns = upTo(200).map((i) => `c${i}`);
    const { table, insert } = await setUp(columns.map((c) => `${c} INTEGER`).join(', '));
    const rows = upTo(700).map((n) => Object.fromEntries(columns.map((c) => [c, n])));
    expect(await insert(rows)).toEqual(ok({ inserted: 700 }));
    expect((await table.rows('c200')).map(({ c200 }) => c200)).toEqual(upTo(700).collect());
  });

  test.each([
    ['a record error', () => err('bad')],
    ['a fatal error', () => fatal('bad')],
  ])('%s half-way leaves the table as it was', async (_, failure) => {
    const { table, insert } = await setUp();
    const rows = ErrSeq.fromValues(users(50)).andThen((row) => (row.id < 25 ? ok(row) : failure()));
    expect(await insert(rows, { batchSize: 10 })).toEqual(err('bad'));
    expect(await table.count()).toBe(0);
  });

  test('a throw half-way propagates, after the rollback', async () => {
    const { table, insert } = await setUp();
    const bug = new Error('bug');
    const rows = users(50).tap(({ id }) => {
      if (id === 25) throw bug;
    });
    await expect(insert(rows, { batchSize: 10 })).rejects.toBe(bug);
    expect(await table.count()).toBe(0);
  });

  test('a failure to close the input prevents the commit', async () => {
    const { table, insert } = await setUp();
    const rows = AsyncErrSeq.fromValues(users(20)).finally(() => errAsync('unclosed'));
    expect(await insert(rows, { batchSize: 10 })).toEqual(err('unclosed'));
    expect(await table.count()).toBe(0);
  });

  test.each(['option', 'step'])(
    'an abort by the %s rolls back, though the input hangs',
    async (by) => {
      const { table, failure } = await setUp();
      const controller = new AbortController();
      const { signal } = controller;
      const rows = AsyncErrSeq.fromValues(users(50)).tap(({ id }) =>
        id === 25 ? new Promise(() => setTimeout(() => controller.abort())) : undefined,
      );
      const error = await (by === 'step'
        ? failure(rows.withSignal(signal), { batchSize: 10 })
        : failure(rows, { batchSize: 10, signal }));
      expect(error.kind).toBe('aborted');
      expect(await table.count()).toBe(0);
    },
  );

  test('the result tells the truth, wherever an abort falls', async () => {
    const { handle, table, insert } = await setUp();
    for (let turns = 0, done = false; !done; turns = Math.ceil(turns * 1.2) + 1) {
      const controller = new AbortController();
      const importing = insert(users(30), { batchSize: 10, signal: controller.signal });
      for (let i = 0; i < turns; i++) await (i % 8 < 7 ? undefined : new Promise(setImmediate));
      controller.abort();
      const result = await importing;
      done = result.isOk();
      expect(done ? 'aborted' : result.error.kind).toBe('aborted');
      expect(await table.count()).toBe(done ? 30 : 0);
      await handle.query(`DELETE FROM ${table.name}`);
    }
  });

  test('a missing table is not blamed on the rows', async () => {
    const rejected: unknown[] = [];
    const onRejected = (error: unknown) => rejected.push(error);
    const result = await driver.insertRows((await open()).db, 'nowhere', users(3), { onRejected });
    expect([result._unsafeUnwrapErr().kind, rejected]).toEqual(['query-failed', []]);
  });

  test('a missing table with a dot in its name is shown in parts', async () => {
    const { error } = await driver.insertRows((await open()).db, 'public.c', users(3));
    expect(error.message).toContain("['public', 'c']");
  });

  test('onConflict where names a partial index', async () => {
    const { handle, table, insert, failure } = await setUp('id INTEGER, name TEXT, gone INTEGER');
    const onConflict = { key: ['id'], where: 'gone IS NULL -- still there' };
    expect(() => insert([], { onConflict: { key: ['id'], where: true } })).toThrow(/as SQL text/);
    if (driver.codes.syntax === 'ER_PARSE_ERROR') {
      return expect(() => insert([], { onConflict })).toThrow(/MySQL has no partial index/);
    }
    await handle.query(
      `CREATE UNIQUE INDEX ${table.name}_i ON ${table.name} (id) WHERE gone IS NULL`,
    );
    const rows = upTo(2400).map((n) => ({ id: n % 400, name: `v${n}`, gone: n % 3 ? null : 1 }));
    expect((await failure(rows, { onConflict: { key: ['id'] } })).message).toContain(
      '{ key, where }',
    );
    expect(await insert(rows, { onConflict })).toEqual(ok({ inserted: 2400 }));
    const live = new Map(rows.filter(({ gone }) => !gone).map(({ id, name }) => [id, name]));
    const names = rows
      .filter(({ gone }) => gone)
      .map(({ name }) => name)
      .concat(live.values());
    expect((await table.rows('name')).map(({ name }) => name).sort()).toEqual(
      names.collect().sort(),
    );
  });

  test.each(['rejects', 'onRejected'])('%s behind a wrapper has its connection', async (option) => {
    const { table, failure } = await setUp();
    const controller = new AbortController();
    const rows = users(2).concat(users(1));
    const failing = (...args: unknown[]) => driver.execute(args[2], 'SELEKT');
    expect((await failure(rows, { [option]: failing })).kind).toBe('query-failed');

    let written: Promise<unknown> | undefined;
    const late = (...args: unknown[]) => {
      controller.abort();
      const write = () => driver.execute(args[2], `INSERT INTO ${table.name} VALUES (9, 'late')`);
      return (written = new Promise((resolve) => setTimeout(resolve, 30)).then(write));
    };
    expect((await failure(rows, { [option]: late, signal: controller.signal })).kind).toBe(
      'aborted',
    );
    await written?.catch(() => {});
    expect(await table.count()).toBe(0);
  });

  test('onRejected names the 7 bad lines of 10,000, and the others land', async () => {
    const { table, insert } = await setUp();
    const seen: unknown[] = [];
    const onRejected = (error: any, row: any) =>
      seen.push([error.kind, error.code, error.at.line, row.name]);
    expect(await insert(csvWithDuplicates(), { onRejected })).toEqual(ok({ inserted: 9993 }));
    const { duplicate } = driver.codes;
    expect(seen).toEqual(BAD_IDS.map((id) => ['rejected-row', duplicate, id + 1, `user ${id}`]));
    expect(await table.count()).toBe(9993);
  });

  test('without onRejected, the error names the first bad line', async () => {
    const { table, failure } = await setUp();
    const error = await failure(csvWithDuplicates().filter(({ name }) => name !== 'user 2'));
    expect(JSON.parse(JSON.stringify(error))).toMatchObject({
      kind: 'rejected-row',
      at: { line: 1000 },
    });
    expect(await table.count()).toBe(0);
  });

  test('onRejected gets every kind of bad row, in order', async () => {
    const { table, insert } = await setUp(
      'id INTEGER PRIMARY KEY CHECK (id > 0), name VARCHAR(50) NOT NULL',
    );
    const bad = [
      { id: 10, name: null },
      { id: 11, name: 'x', extra: 1 },
      { id: -1, name: 'x' },
      { id: 'twelve', name: 'x' },
      { id: 13, name: new Date(NaN) },
      { id: 14, name: ok('x') },
      { id: 15, name: { big: 1n } },
      { id: 16, name: () => 'x' },
      ...[new Map(), new Blob([]), new Error('x'), /x/].map((name) => ({ id: 17, name })),
    ];
    const seen: unknown[] = [];
    const rows = [...users(2), ...bad, ...users(3).drop(2)];
    const onRejected = async (_: unknown, row: unknown) => seen.push(row);
    expect(await insert(rows, { onRejected })).toEqual(ok({ inserted: 3 }));
    expect(seen).toEqual(bad);
    expect(await table.rows()).toEqual(users(3).collect());
  });

  test('an Err or a throw from onRejected rolls back', async () => {
    const { table, insert } = await setUp();
    const rows = users(5).concat(users(1));
    expect(await insert(rows, { onRejected: () => errAsync('enough') })).toEqual(err('enough'));
    const bug = new Error('bug');
    await expect(insert(rows, { onRejected: () => Promise.reject(bug) })).rejects.toBe(bug);
    expect(await table.count()).toBe(0);
  });

  test('onConflict skips or updates, and hides no other error', async () => {
    const { table, insert, failure } = await setUp();
    await insert(users(2));
    const again = [...users(1), { id: 2, name: 'b' }, { id: 3, name: 'c' }, { id: 3, name: 'd' }];
    const names = async () => (await table.rows('id, name')).map(({ name }) => name);

    expect(await insert(again, { onConflict: 'ignore' })).toEqual(ok({ inserted: 1 }));
    expect(await insert(users(1), { onConflict: 'ignore' })).toEqual(ok({ inserted: 0 }));
    expect(await names()).toEqual(['user 1', 'user 2', 'c']);
    expect(await insert(again, { onConflict: { key: ['id'] } })).toEqual(ok({ inserted: 4 }));
    expect(await names()).toEqual(['user 1', 'b', 'd']);
    const error = await failure([{ id: 9, name: null }], { onConflict: 'ignore' });
    expect(error.kind).toBe('rejected-row');
  });

  test('saveCheckpoint commits each batch with its checkpoint, so a rerun finishes the job', async () => {
    const { handle, table, insert } = await setUp();
    const progress = await tableOn(handle, 'saved TEXT');
    await handle.query(`INSERT INTO ${progress.name} VALUES ('null')`);
    const rejected: number[] = [];

    const run = async (failAt?: number) => {
      const rows = paginateByKey({
        fetch: (after: number | undefined, limit) =>
          users(100)
            .drop(after ?? 0)
            .take(limit)
            .collect(),
        key: 'id',
        resumeFrom: JSON.parse((await progress.rows())[0].saved),
      }).map((row) => (row.id === 77 ? { ...row, name: null } : row));
      return insert(rows, {
        batchSize: 10,
        onRejected: (error: any) => rejected.push(error.at.record),
        async saveCheckpoint(checkpoint: any, connection: unknown) {
          const json = JSON.stringify(checkpoint);
          await driver.execute(connection, `UPDATE ${progress.name} SET saved = '${json}'`);
          return checkpoint.record === failAt ? err('crash') : undefined;
        },
      });
    };
    expect(await run(40)).toEqual(err('crash'));
    expect(await table.count()).toBe(30);
    expect(await run()).toEqual(ok({ inserted: 69 }));
    expect(await run()).toEqual(ok({ inserted: 0 }));
    expect([await table.count(), rejected]).toEqual([99, [77]]);
  });

  const resumable = () =>
    paginateByKey({ fetch: (after) => (after ? [] : users(5).collect()), key: 'id' });

  test('an abort during saveCheckpoint waits for it, and rolls back what it wrote', async () => {
    const { table, failure } = await setUp();
    const controller = new AbortController();
    const error = await failure(resumable(), {
      signal: controller.signal,
      async saveCheckpoint(_: unknown, connection: unknown) {
        controller.abort();
        await new Promise((resolve) => setTimeout(resolve, 30));
        await driver.execute(connection, `INSERT INTO ${table.name} VALUES (9, 'late')`);
      },
    });
    expect([error.kind, await table.count()]).toEqual(['aborted', 0]);
  });

  test('saveCheckpoint reports a failed statement, and refuses rows without checkpoints', async () => {
    const { table, insert, failure } = await setUp();
    const saveCheckpoint = (_: unknown, connection: unknown) =>
      driver.execute(connection, 'SELEKT');
    expect((await failure(resumable(), { saveCheckpoint })).kind).toBe('query-failed');
    await expect(insert(users(3), { saveCheckpoint })).rejects.toThrow(/rows with checkpoints/);
    await expect(insert(resumable().reversed(), { saveCheckpoint })).rejects.toThrow(TypeError);
    expect(await table.count()).toBe(0);
  });

  test('misuse fails at the call, and a Result is not a row', async () => {
    const { handle, insert } = await setUp();
    expect(() => driver.insertRows({}, 't', [])).toThrow(TypeError);
    expect(() => driver.insertRows(handle.db, '', [])).toThrow(/insertRows table/);
    expect(() => insert(5)).toThrow(/a sequence or an iterable, got 5/);
    expect(() => insert(ok([]))).toThrow(/got a Result/);
    expect(() => insert([], { batchSize: 0 })).toThrow(RangeError);
    expect(() => insert([], { columns: [] })).toThrow(/insertRows columns/);
    expect(() => insert([], { onConflict: 'replace' })).toThrow(/insertRows onConflict/);
    expect(() => insert([], { onRejected: true })).toThrow(/insertRows onRejected/);
    await expect(insert([ok({ id: 1 })])).rejects.toThrow(/got a Result/);
    const map = insert([new Map([['id', 1]])], { columns: ['id'] });
    await expect(map).rejects.toThrow(/the columns as its keys/);
    await expect(insert([null])).rejects.toThrow(/got null/);
  });
}

/** What `insertRows` does on a connection that the caller goes on using. */
export function sharing(driver: Driver, open: () => Handle | Promise<Handle>) {
  const { insertRows, streamRows } = driver;

  test("works under a savepoint in the caller's transaction", async () => {
    const handle = await open();
    const table = await tableOn(handle);
    await handle.query('BEGIN');
    expect(await insertRows(handle.db, table.name, users(3))).toEqual(ok({ inserted: 3 }));
    const failed = await insertRows(handle.db, table.name, users(9).reversed(), { batchSize: 2 });
    expect(failed.isErr()).toBe(true);
    expect(await streamRows(handle.db, `SELECT * FROM ${table.name}`).count()).toEqual(ok(3));
    await handle.query('ROLLBACK');
    expect(await table.count()).toBe(0);
  });

  test("a read that fails or ends early leaves the caller's transaction going", async () => {
    const handle = await open();
    const table = await tableOn(handle);
    await handle.query('BEGIN');
    await handle.query(`INSERT INTO ${table.name} VALUES (1, 'a')`);
    expect((await streamRows(handle.db, 'SELEKT').count()).isErr()).toBe(true);
    expect((await streamRows(handle.db, driver.failingAt(1500)).count()).isErr()).toBe(true);
    expect(await streamRows(handle.db, driver.series(2e9)).take(3).count()).toEqual(ok(3));
    expect(await table.count()).toBe(1);
    await handle.query('ROLLBACK');
    expect(await table.count()).toBe(0);
  });

  test('refuses a second import while one is running', async () => {
    const handle = await open();
    const table = await tableOn(handle);
    const [first, second] = await Promise.all([
      insertRows(handle.db, table.name, users(3)),
      insertRows(handle.db, table.name, users(9).drop(3)),
    ]);
    expect([first, second.error.kind]).toEqual([ok({ inserted: 3 }), 'connection-busy']);
    expect(await table.count()).toBe(3);
  });
}

export const EVERY_COPY = ['directly', 'with prefetch', 'through an iterator', 'in a callback'];

/** The ways to copy through one handle. Those in `working` must work; the others say why not. */
export function copying(driver: Driver, open: () => Handle | Promise<Handle>, working: string[]) {
  const { insertRows, streamRows } = driver;
  type Copy = (rows: any, insert: (rows: unknown) => any) => any;

  test.each<[string, Copy]>([
    ['directly', (rows, insert) => insert(rows)],
    ['with prefetch', (rows, insert) => insert(AsyncErrSeq.from(rows).prefetch(1500))],
    ['through an iterator', (rows, insert) => insert(AsyncSeq.from(rows.orThrow().pull()))],
    ['in a callback', (rows, insert) => AsyncErrSeq.from(rows).chunk(1000).forEach(insert)],
  ])('a copy %s works, or fails with the reason', async (way, copy) => {
    hurry();
    warnings();
    const handle = await open();
    const table = await tableOn(handle, 'n INTEGER');
    const rows = streamRows(handle.db, driver.series(5000), [], { batchSize: 300 });
    const copied = copy(rows, (input) => insertRows(handle.db, table.name, input));
    const error = await copied.then(
      (result: any) => result.error,
      (thrown: unknown) => thrown,
    );
    const expected = working.includes(way) ? [undefined, 5000] : ['connection-busy', 0];
    expect([error?.kind, await table.count()]).toEqual(expected);
  });
}
