import { setTimeout as sleep } from 'node:timers/promises';
import { AsyncErrSeq } from '@seq/err';
import { readCsv, rejectsFile, saveRejects } from '@seq/io';
import { err, ok, type Result } from 'neverthrow';
import { expect, test, vi } from 'vitest';
import type { Driver, Handle } from '../drivers/driver.js';
import { folder } from '../folder.js';
import { tableOn, upTo, users } from '../helpers.js';

type Open = () => Handle | Promise<Handle>;

const columns = { id: 'integer', name: 'string' } as const;
/** Two good records, a bad cell and a repeated key. */
const mixed = () => readCsv(Buffer.from('id,name\n1,a\nx,b\n2,c\n1,d\n'), { columns });
const BAD_LINES = 'id,name\nx,b\n1,d\n';

type Numbers = AsyncErrSeq<number, never>;
type Write = (n: number) => Promise<Result<object, never>>;

/** The ways in which `write` can be at work while the consumer is busy with earlier rows. */
const RUNNING_AHEAD: Record<string, (numbers: Numbers, write: Write) => unknown> = {
  concurrency: (numbers, write) =>
    numbers.andThenBatch((ns) => Promise.all(ns.map(write)), { size: 3, concurrency: 4 }),
  prefetch: (numbers, write) => numbers.andThen(write).prefetch(25),
  flatMap: (numbers, write) =>
    numbers
      .chunk(20)
      .flatMap((ns) => AsyncErrSeq.fromValues(ns).andThen(write), { concurrency: 3 }),
  merge: (numbers, write) =>
    AsyncErrSeq.merge(numbers.take(30).andThen(write), numbers.drop(30).andThen(write)),
  maxWaitMs: (numbers, write) => numbers.andThen(write).chunk(50, { maxWaitMs: 1 }).flatten(),
};

/** A promise, and the function that fulfils it. */
export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

export async function setUpOn(driver: Driver, open: Open) {
  const handle = await open();
  const table = await tableOn(handle);
  return {
    handle,
    table,
    run: (body: (tx: any) => unknown, options?: object) =>
      driver.transaction(handle.db, body, options),
    add: async (tx: unknown, id: number) =>
      void (await driver.execute(tx, `INSERT INTO ${table.name} VALUES (${id}, 'x')`)),
    insert: (tx: unknown, rows: unknown, options?: object) =>
      driver.insertRows(tx, table.name, rows, options),
    ids: async () => (await table.rows('id')).map(({ id }) => id),
  };
}

/** What `transaction` and `dryRun` do on every kind of handle. A pool from `open` has one connection. */
export function transacting(driver: Driver, open: Open) {
  const { transaction, insertRows, streamRows, execute } = driver;
  const setUp = () => setUpOn(driver, open);

  test("commits on Ok, and gives the body's value", async () => {
    const { table, run, add, insert } = await setUp();
    const result = await run(async (tx) => {
      await add(tx, 0);
      await insert(tx, users(2500));
      return streamRows(tx, `SELECT id FROM ${table.name}`).count();
    });
    expect([result, await table.count()]).toEqual([ok(2501), 2501]);
  });

  test('rolls back on an Err, on a throw, and on an answer that is no Result', async () => {
    const { run, add, insert, ids } = await setUp();
    const ending = (end: (tx: unknown) => unknown) =>
      run(async (tx) => (await add(tx, 9), await insert(tx, users(3)), end(tx)));
    const bug = new Error('bug');
    expect(await ending(() => err('no'))).toEqual(err('no'));
    await expect(ending(() => Promise.reject(bug))).rejects.toBe(bug);
    await expect(ending((tx) => add(tx, 9))).rejects.toMatchObject({
      code: driver.codes.duplicate,
    });
    await expect(ending(() => undefined)).rejects.toThrow(/a body that returns a Result/);
    expect(await ids()).toEqual([]);
    expect([await ending(() => ok(1)), await ids()]).toEqual([ok(1), [1, 2, 3, 9]]);
  });

  test('misuse fails at the call', async () => {
    const { run, insert, handle } = await setUp();
    expect(() => transaction({}, () => ok())).toThrow(/transaction/);
    expect(() => run('body' as never)).toThrow(/transaction body/);
    expect(() => run(() => ok(), { dryRun: 'false' })).toThrow(/true or false/);
    expect(() => insert(handle.db, [], { dryRun: 'false' })).toThrow(/true or false/);
  });

  test('is a savepoint within a transaction, at any depth', async () => {
    const { run, add, insert, ids } = await setUp();
    const result = await run(async (tx) => {
      await add(tx, 1);
      await transaction(tx, async (inner) => {
        await add(inner, 2);
        await transaction(inner, (deepest) => insert(deepest, [{ id: 3, name: 'x' }]));
        return err('undone');
      });
      await expect(transaction(tx, (inner) => add(inner, 1))).rejects.toThrow();
      return transaction(tx, async (inner) => ok(await add(inner, 4)));
    });
    expect([result.isOk(), await ids()]).toEqual([true, [1, 4]]);
  });

  test('refuses two savepoints at once, as one would undo the other', async () => {
    const { run, add, ids } = await setUp();
    const one = (tx: unknown, id: number) => transaction(tx, async () => ok(await add(tx, id)));
    const result = await run(async (tx) => ok(await Promise.all([one(tx, 1), one(tx, 2)])));
    expect(result.value.map(({ error }: any) => error?.kind)).toEqual([
      undefined,
      'connection-busy',
    ]);
    expect(await ids()).toEqual([1]);
  });

  test('andThenBatch queries the connection while an import on it is in progress', async () => {
    const { handle, table, run, add } = await setUp();
    const lines = await tableOn(handle, `n INTEGER, id INTEGER REFERENCES ${table.name} (id)`);
    const withParent = (tx: unknown, rows: number[]) =>
      transaction(tx, async () => {
        await add(tx, rows[0]!);
        return rows[0] === 1001 ? err('spoilt') : ok(rows.map((n) => ok({ n, id: rows[0] })));
      });
    const result = await run((tx) => {
      const rows = AsyncErrSeq.fromValues(upTo(3000)).andThenBatch((ns) => withParent(tx, ns), {
        size: 500,
      });
      return insertRows(tx, lines.name, rows, { rejects() {} });
    });
    expect(result).toEqual(ok({ inserted: 2500, rejected: 500 }));
    expect([await table.count(), await lines.count()]).toEqual([5, 2500]);
  });

  test.each(Object.keys(RUNNING_AHEAD))(
    'a refused row undoes no statement of a step that runs ahead, with %s',
    async (way) => {
      const { handle, table, run, add } = await setUp();
      const lines = await tableOn(handle, 'n INTEGER PRIMARY KEY, CHECK (n % 4 > 0)');
      const result = await run((tx) => {
        const rows = RUNNING_AHEAD[way]!(AsyncErrSeq.fromValues(upTo(60)), async (n) => {
          for (let trip = 0; trip < n % 7; trip++) await execute(tx, 'SELECT 1');
          await add(tx, n);
          return ok({ n });
        });
        return insertRows(tx, lines.name, rows, { batchSize: 10, rejects() {} });
      });
      expect([result, await table.count()]).toEqual([ok({ inserted: 45, rejected: 15 }), 60]);
    },
  );

  test('a second import on the connection points to the recipe', async () => {
    const { run, insert } = await setUp();
    const { error } = await run(
      async (tx) => (await Promise.all([insert(tx, []), insert(tx, [])]))[1],
    );
    expect(error.message).toContain('Orders and their lines from one file');
  });

  test('replaces a file of rejects only after the outermost commit', async () => {
    const { run, insert } = await setUp();
    const files = folder();
    const rejects = rejectsFile(files.write('bad.csv', 'old'));
    const ending = (inner: unknown, outer: unknown) =>
      run(async (tx) => {
        await transaction(tx, () => insert(tx, mixed(), { rejects }).andThen(() => inner));
        expect(files.read('bad.csv')).toBe('old');
        return outer;
      });
    await ending(ok(), err('no'));
    await ending(err('no'), ok());
    expect([files.read('bad.csv'), files.list()]).toEqual(['old', ['bad.csv']]);
    await ending(ok(), ok());
    expect([files.read('bad.csv'), files.list()]).toEqual([BAD_LINES, ['bad.csv']]);
  });

  test('refuses two imports with one file of rejects, as it would keep only one set', async () => {
    const { run, insert, ids } = await setUp();
    const files = folder();
    const path = files.write('bad.csv', 'old');
    const later = () => readCsv(Buffer.from('id,name\n3,e\ny,f\n'), { columns });
    const after = (second: (tx: unknown) => unknown) =>
      run((tx) => insert(tx, mixed(), { rejects: rejectsFile(path) }).andThen(() => second(tx)));
    const respelt = path.replace('bad.csv', './bad.csv');
    const other = path.replace('bad.csv', 'other.csv');

    for (const second of [
      (tx: unknown) => insert(tx, later(), { rejects: rejectsFile(respelt) }),
      (tx: unknown) => transaction(tx, () => insert(tx, later(), { rejects: rejectsFile(path) })),
      (tx: unknown) => insert(tx, later().pipe(saveRejects(path))),
    ]) {
      expect(await after(second)).toMatchObject({ error: { kind: 'write-failed' } });
      expect([await ids(), files.read('bad.csv'), files.list()]).toEqual([[], 'old', ['bad.csv']]);
    }
    await after((tx) => insert(tx, later(), { rejects: rejectsFile(other) }));
    expect([await ids(), files.read('other.csv')]).toEqual([[1, 2, 3], 'id,name\ny,f\n']);
  });

  test('an import that the body left running fails it, and stores nothing later', async () => {
    const { run, add, insert, ids } = await setUp();
    const files = folder();
    let stray: any;
    const { error } = await run((tx) => {
      const rows = users(50)
        .toAsync()
        .tap(({ id }) => sleep(5).then(() => add(tx, id + 100)));
      stray = insert(tx, rows, { batchSize: 2, rejects: rejectsFile(files.path('bad.csv')) });
      return ok();
    });
    expect(error).toMatchObject({
      kind: 'connection-busy',
      message: expect.stringContaining('insertRows was still'),
    });
    expect([(await stray).error.kind, await ids(), files.list()]).toEqual([
      'connection-busy',
      [],
      [],
    ]);
  });

  test('a read that the body left open fails it, and is closed', async () => {
    const { run, add, ids } = await setUp();
    let stray: any;
    const { error } = await run(async (tx) => {
      await add(tx, 1);
      stray = streamRows(tx, driver.series(2e9)).pull();
      return (await stray.next()).value;
    });
    expect(error.message).toContain('streamRows was still running');
    expect((await stray.next()).value.error.kind).toBe('connection-busy');
    expect([await run(async (tx) => ok(await add(tx, 2))), await ids()]).toEqual([ok(), [2]]);
  });

  test('an abort rolls back, with all that the body and its callbacks write afterwards', async () => {
    const { run, add, insert, ids } = await setUp();
    const controller = new AbortController();
    const { signal } = controller;
    const done = gate();
    const body = async (tx: unknown) => {
      const late = () => (controller.abort(), sleep(30).then(() => add(tx, 100)));
      const stopped = await insert(
        tx,
        users(9)
          .toAsync()
          .tap(({ id }) => id === 5 && late()),
        { batchSize: 2 },
      );
      await add(tx, 101).catch(() => {});
      expect([stopped.isErr(), (await insert(tx, users(1))).isErr()]).toEqual([true, true]);
      done.open();
      return ok();
    };
    expect((await run(body, { signal })).error.kind).toBe('aborted');
    await done.opened;
    expect(await ids()).toEqual([]);
    const never = vi.fn();
    expect([(await run(never, { signal })).error.kind, never.mock.calls]).toEqual(['aborted', []]);
  });

  test("a callback that an import's own abort has left running cannot write after the rollback", async () => {
    const { run, add, insert, ids } = await setUp();
    const controller = new AbortController();
    let late: Promise<unknown> | undefined;
    const { error } = await run((tx) => {
      const rows = users(1)
        .toAsync()
        .tap(() => {
          controller.abort();
          return (late = sleep(150).then(() => add(tx, 100)));
        });
      return insert(tx, rows, { signal: controller.signal });
    });
    await late?.catch(() => {});
    expect([error.kind, await ids()]).toEqual(['aborted', []]);
  });

  test('the result tells the truth, wherever an abort falls', async () => {
    const { table, run, add, insert } = await setUp();
    for (let turns = 0, done = false; !done; turns = turns * 2 + 1) {
      const controller = new AbortController();
      const body = async (tx: unknown) => (
        await add(tx, 0),
        insert(tx, users(30), { batchSize: 10 })
      );
      const running = run(body, { signal: controller.signal });
      for (let i = 0; i < turns; i++) await (i % 8 < 7 ? undefined : new Promise(setImmediate));
      controller.abort();
      const result = await running;
      done = result.isOk();
      expect([result.error?.kind, await table.count()]).toEqual(
        done ? [undefined, 31] : ['aborted', 0],
      );
    }
  });

  test('a body that ends the transaction itself fails, and no later import commits', async () => {
    const { run, add, insert, ids } = await setUp();
    const { error } = await run(async (tx) => {
      await add(tx, 1);
      await execute(tx, 'ROLLBACK');
      await insert(tx, users(3));
      return ok();
    });
    expect([error.message, await ids()]).toEqual([expect.stringContaining('has ended before'), []]);
  });

  test('dryRun gives the same result and rejects, and stores nothing', async () => {
    const { handle, run, add, insert, ids } = await setUp();
    const files = folder();
    const options = (name: string) => ({ rejects: rejectsFile(files.path(name)) });
    const dry = [
      await insert(handle.db, mixed(), { ...options('a'), dryRun: true }),
      await run(async (tx) => (await add(tx, 7), insert(tx, mixed(), options('b'))), {
        dryRun: true,
      }),
    ];
    expect(await ids()).toEqual([]);
    dry.push(
      await run(
        async (tx) => (await add(tx, 8), insert(tx, mixed(), { ...options('c'), dryRun: true })),
      ),
    );
    expect(await ids()).toEqual([8]);
    expect(dry).toEqual(Array(3).fill(ok({ inserted: 2, rejected: 2 })));
    expect(['a', 'b', 'c'].map((name) => files.read(name))).toEqual(Array(3).fill(BAD_LINES));
  });

  test('a dry run commits no batch and saves no checkpoint', async () => {
    const { handle, run, insert, ids } = await setUp();
    const options = { saveCheckpoint: vi.fn(), rejects() {}, batchSize: 1 };
    const results = [
      await insert(handle.db, mixed(), { ...options, dryRun: true }),
      await run((tx) => insert(tx, mixed(), options), { dryRun: true }),
    ];
    expect(results).toEqual(Array(2).fill(ok({ inserted: 2, rejected: 2 })));
    expect([options.saveCheckpoint.mock.calls, await ids()]).toEqual([[], []]);
  });

  test('onProgress gets the counts after each batch, and its Err rolls back', async () => {
    const { handle, insert, ids } = await setUp();
    expect(await insert(handle.db, users(3), { onProgress: async () => err('stop') })).toEqual(
      err('stop'),
    );
    expect(await ids()).toEqual([]);
    const onProgress = vi.fn();
    await insert(handle.db, users(3).concat(users(5)), { batchSize: 3, rejects() {}, onProgress });
    expect(onProgress.mock.calls).toEqual([
      [{ inserted: 3, rejected: 0 }],
      [{ inserted: 3, rejected: 3 }],
      [{ inserted: 5, rejected: 3 }],
    ]);
  });
}

/** The same for a database that has deferred constraints. */
export function deferring(driver: Driver, open: Open) {
  test('a deferred constraint fails the commit, and a dry run alike', async () => {
    const { handle, table, run, add } = await setUpOn(driver, open);
    const child = await tableOn(
      handle,
      `id INTEGER REFERENCES ${table.name} DEFERRABLE INITIALLY DEFERRED`,
    );
    const files = folder();
    const orphan = (db: unknown, options?: object) =>
      driver.insertRows(db, child.name, [{ id: 1 }], options);
    const failure = ({ error }: any) => [error.kind, error.code, error.message];

    const rejects = rejectsFile(files.write('bad.csv', 'old'));
    const real = failure(await run((tx) => orphan(tx, { rejects })));
    expect([real[0], files.read('bad.csv')]).toEqual(['query-failed', 'old']);
    expect(failure(await run(orphan, { dryRun: true }))).toEqual(real);
    expect(failure(await orphan(handle.db, { dryRun: true }))).toEqual(real);

    const mended = await run(async (tx) => {
      expect(failure(await orphan(tx, { dryRun: true }))).toEqual(real);
      const whole = () => orphan(tx).map(() => add(tx, 1));
      expect(await driver.transaction(tx, whole, { dryRun: true })).toEqual(ok());
      // The dry runs have left the constraint deferred.
      return whole();
    });
    expect([mended, await child.count()]).toEqual([ok(), 1]);
  });
}

/** What `transaction` does on a connection that the caller goes on using. */
export function transactingBeside(driver: Driver, open: Open) {
  test("is a savepoint within the caller's own BEGIN, and so is a dry run", async () => {
    const { handle, run, add, insert, ids } = await setUpOn(driver, open);
    await handle.query('BEGIN');
    await run(async (tx) => ok(await add(tx, 1)));
    await run(async (tx) => err(await add(tx, 2)));
    await run(async (tx) => ok(await add(tx, 3)), { dryRun: true });
    await insert(handle.db, [{ id: 4, name: 'x' }], { dryRun: true });
    expect(await ids()).toEqual([1]);
    await handle.query('ROLLBACK');
    expect(await ids()).toEqual([]);
  });

  test('an unrelated import or transaction is refused, as it would share the rollback', async () => {
    const { handle, run, insert } = await setUpOn(driver, open);
    const pause = gate();
    const first = run(() => pause.opened.then(() => err('no')));
    const others = [await run(() => ok()), await insert(handle.db, users(1))];
    pause.open();
    await first;
    others.push((await Promise.all([insert(handle.db, users(1)), run(() => ok())]))[1]);
    expect(others.map(({ error }) => error.kind)).toEqual(Array(3).fill('connection-busy'));
  });
}
