import { insertBatches, paginateByKey } from '@seq/db';
import { fatal } from '@seq/err';
import { readCsv, rejectsFile } from '@seq/io';
import Database from 'better-sqlite3';
import { err, ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { folder } from '../../support/folder.js';
import { users } from '../../support/helpers.js';

/** A real store that takes a batch whole or not at all. */
function store() {
  const db = new Database(':memory:').exec(
    'CREATE TABLE t (id INTEGER PRIMARY KEY CHECK (id > 0))',
  );
  const insert = db.prepare('INSERT INTO t VALUES (?)');
  return {
    write: db.transaction((batch: { id: number }[]) => batch.forEach(({ id }) => insert.run(id))),
    ids: () => db.prepare('SELECT id FROM t').pluck().all().join(),
  };
}

const isRejection = (error: any) => /^SQLITE_CONSTRAINT/.test(error.code);
const rows = () =>
  readCsv(Buffer.from('id\n1\nx\n2\n1\n3\n0\n4\n'), { name: 'a', columns: { id: 'integer' } });

test('writes batches of the given size, in order, one at a time', async () => {
  const log: string[] = [];
  const write = async (batch: { id: number }[]) => {
    log.push(`write ${batch.map(({ id }) => id)}`);
    await new Promise(setImmediate);
    log.push('done');
  };
  const input = users(3).tap(({ id }) => log.push(`read ${id}`));
  expect(await insertBatches(write, input, { batchSize: 2 })).toEqual(ok({ inserted: 3 }));
  expect(log.join('; ')).toBe('read 1; read 2; write 1,2; done; read 3; write 3; done');
});

test('narrows a refused batch down to its rows, which keep their lines', async () => {
  const [{ write, ids }, files] = [store(), folder()];
  const lines: unknown[] = [];
  const rejects = rejectsFile(files.path('bad.csv'), { onReject: (_, at) => lines.push(at?.line) });
  const result = await insertBatches((batch) => write(batch), rows(), { isRejection, rejects });
  expect([result, ids(), lines]).toEqual([ok({ inserted: 4, rejected: 3 }), '1,2,3,4', [3, 5, 7]]);
  expect(files.read('bad.csv')).toBe('id\nx\n1\n0\n');
});

test('without rejects the first refused row is the error, and earlier rows stay', async () => {
  const { write, ids } = store();
  const result = await insertBatches((batch) => write(batch), rows().skipErrors(), { isRejection });
  expect(result._unsafeUnwrapErr()).toMatchObject({
    kind: 'rejected-row',
    code: 'SQLITE_CONSTRAINT_PRIMARYKEY',
    at: { line: 5 },
  });
  expect(ids()).toBe('1,2');
});

test('any other error of write ends the import', async () => {
  const options = { rejects() {}, isRejection };
  const lost = Object.assign(new Error('reset'), { code: 'ECONNRESET' });
  const failure = async (write: () => unknown) =>
    (await insertBatches(write, users(3), options))._unsafeUnwrapErr();
  expect(await failure(() => Promise.reject(lost))).toMatchObject({
    kind: 'connection-failed',
    cause: lost,
  });
  expect(await failure(() => JSON.parse('{'))).toMatchObject({ kind: 'query-failed' });
  expect(await failure(() => err('full'))).toBe('full');
});

test('retries a failed write with the same rows, but not a refusal or a fatal error', async () => {
  const calls: number[] = [];
  const write = (batch: { id: number }[]) => {
    const ids = batch.splice(0).map(({ id }) => id);
    if (calls.push(ids.length) < 3) throw new Error('busy');
    return ids.includes(2) ? err('bad row') : ok();
  };
  const retry = { attempts: 3, delayMs: 0 };
  const options = { retry, rejects() {}, isRejection: (error: unknown) => error === 'bad row' };
  expect(await insertBatches(write, users(2), options)).toEqual(ok({ inserted: 1, rejected: 1 }));
  expect(calls).toEqual([2, 2, 2, 1, 1]);
  expect(await insertBatches(() => fatal(calls.push(0)), users(2), options)).toEqual(err(6));
});

test('maxRejected ends it, and the old rejects file stays', async () => {
  const [{ write }, files] = [store(), folder()];
  const rejects = rejectsFile(files.write('bad.csv', 'old'));
  const result = await insertBatches((batch) => write(batch), rows(), {
    isRejection,
    rejects,
    maxRejected: 2,
  });
  expect([result._unsafeUnwrapErr().kind, files.read('bad.csv')]).toEqual([
    'too-many-errors',
    'old',
  ]);
});

test('saveCheckpoint follows each batch, so a rerun finishes the job', async () => {
  const { write, ids } = store();
  let saved: any;
  const run = (failAt: number) => {
    const fetch = (after = 0) => users(7).drop(after).collect();
    return insertBatches(
      (batch) => (batch[0]!.id === failAt ? err('down') : write(batch)),
      paginateByKey({ fetch, key: 'id', resumeFrom: saved }),
      {
        batchSize: 2,
        saveCheckpoint: (...args) => ([saved] = args).length === 1 || err('more arguments'),
      },
    );
  };
  expect([await run(5), ids()]).toEqual([err('down'), '1,2,3,4']);
  expect([await run(0), ids()]).toEqual([ok({ inserted: 3 }), '1,2,3,4,5,6,7']);
});

test("an abort reaches write's signal, and nothing is written after it", async () => {
  const controller = new AbortController();
  const signals: AbortSignal[] = [];
  const write = (_: unknown, signal: AbortSignal) => {
    signals.push(signal);
    controller.abort();
    return new Promise((_, reject) => signal.addEventListener('abort', reject));
  };
  const options = { signal: controller.signal, retry: 5, isRejection: () => true, batchSize: 2 };
  expect((await insertBatches(write, users(9), options))._unsafeUnwrapErr().kind).toBe('aborted');
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
});

test('misuse fails at the call, and a bug in a callback reaches the caller', async () => {
  const call: any = insertBatches;
  const write = () => err('no');
  expect(() => call({}, [])).toThrow(/insertBatches write/);
  expect(() => call(write, 5)).toThrow(/insertBatches: expected a sequence/);
  expect(() => call(write, [], { retry: 0 })).toThrow(RangeError);
  expect(() => call(write, [], { isRejection: true })).toThrow(/isRejection/);
  await expect(call(write, [ok({})])).rejects.toThrow(/got a Result/);
  const bug = new Error('bug');
  await expect(call(write, [{}], { isRejection: () => Promise.reject(bug) })).rejects.toBe(bug);
});
