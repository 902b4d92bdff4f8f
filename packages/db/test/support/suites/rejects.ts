import { gzipSync } from 'node:zlib';
import { AsyncErrSeq } from '@seq/err';
import { readCsv, rejectsFile, saveRejects } from '@seq/io';
import { err, errAsync, ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { z } from 'zod';
import type { Driver, Handle } from '../drivers/driver.js';
import { folder } from '../folder.js';
import { tableOn, upTo, users } from '../helpers.js';

const TABLE = 'id INTEGER PRIMARY KEY, name VARCHAR(50) NOT NULL, qty INTEGER CHECK (qty > 0)';
const columns = { id: 'integer', name: 'string', qty: 'integer' } as const;

const HEADER = 'id,name,qty\n';
/** A malformed line, a failed check, two bad cells, a repeated key, and a bad last line. */
const MIXED = `${HEADER}1,a,1\n2,b\n3,c,0\nx,d,y\n4,e,4\n1,f,5\n5,g,6\n6,h,z\n`;
const BAD_LINES = `${HEADER}2,b\n3,c,0\nx,d,y\n1,f,5\n6,h,z\n`;

/** `count` records, of which the reader or the database refuses those that `isBad` picks. */
function csv(count: number, isBad: (id: number) => boolean) {
  const lines = upTo(count).map((id) => `${id},n,${isBad(id) ? ['x', 0][id % 2] : 1}\n`);
  return readCsv(Buffer.from(HEADER + lines.join('')), { columns });
}

/** What every driver does with the options `rejects` and `maxRejected`. */
export function rejecting(driver: Driver, open: () => Handle | Promise<Handle>) {
  async function setUp() {
    const handle = await open();
    const table = await tableOn(handle, TABLE);
    const files = folder();
    const insert = (rows: unknown, options?: object) =>
      driver.insertRows(handle.db, table.name, rows, options);
    const toFiles = (more?: object) =>
      rejectsFile(files.path('bad.csv'), { report: files.path('report.csv'), ...more });
    const from = (data: string | Uint8Array) =>
      readCsv(files.write('in.csv', data), { columns, name: 'in.csv' });
    return { handle, table, files, insert, toFiles, from };
  }

  test.each([1, 2, 1000])(
    'a function gets every kind in input order, in batches of %i',
    async (batchSize) => {
      const { table, insert, from } = await setUp();
      const seen: unknown[] = [];
      const rows = from(MIXED).andThen((row) => (row.id === 4 ? err({ kind: 'own' }) : ok(row)));
      const rejects = (error: any, at: any) => seen.push(`${at.line} ${error.kind}`);
      expect(await insert(rows, { rejects, batchSize })).toEqual(ok({ inserted: 2, rejected: 6 }));
      expect(seen.join()).toBe(
        '3 field-count,4 rejected-row,5 invalid-cells,6 own,7 rejected-row,9 invalid-cells',
      );
      expect(await table.rows('id')).toEqual([{ id: 1 }, { id: 5 }]);
    },
  );

  test('one file holds them all and, once mended, imports', async () => {
    const { table, files, insert, toFiles, from } = await setUp();
    const rejects = toFiles();
    expect(await insert(from(MIXED), { rejects })).toEqual(ok({ inserted: 3, rejected: 5 }));
    expect(files.read('bad.csv')).toBe(BAD_LINES);
    const report = await readCsv(files.path('report.csv')).orThrow().collect();
    expect(report.map(({ source, line }) => `${source}:${line}`)).toEqual(
      [3, 4, 5, 5, 7, 9].map((line) => `in.csv:${line}`),
    );
    expect([2, 3, 5].map((i) => report[i]!.column)).toEqual(['id', 'qty', 'qty']);
    expect(rejects.counts[0]).toEqual({
      column: 'qty',
      reason: expect.stringContaining('…'),
      count: 2,
    });
    expect(rejects.counts.map(({ count }) => count)).toEqual([2, 1, 1, 1, 1]);

    const mended = files
      .read('bad.csv')!
      .replace('2,b', '2,b,2')
      .replace('c,0', 'c,3')
      .replace('x,d,y', '7,d,7')
      .replace('1,f', '8,f')
      .replace('z', '9');
    expect(await insert(from(mended), { rejects })).toEqual(ok({ inserted: 5, rejected: 0 }));
    expect([await table.count(), rejects.counts]).toEqual([8, []]);
    expect([files.read('bad.csv'), files.read('report.csv')]).toEqual([
      '',
      'source,line,column,reason\n',
    ]);
  });

  test('a schema whose first row leaves out an optional field still fills that column', async () => {
    const { table, insert } = await setUp();
    const schema = z.object({ id: z.int(), name: z.string(), qty: z.int().optional() });
    const rows = readCsv(Buffer.from(`${HEADER}1,a,\n2,b,7\n`), { schema });
    expect(await insert(rows)).toEqual(ok({ inserted: 2 }));
    expect(await table.rows('id, qty')).toEqual([
      { id: 1, qty: null },
      { id: 2, qty: 7 },
    ]);
  });

  test('names the column of a missing value, of a value that cannot be sent, and of a stray key', async () => {
    const { insert } = await setUp();
    const seen: unknown[] = [];
    const rows = [
      { id: 1, name: null },
      { id: 2, name: new Map() },
      { id: 3, name: 'x', age: 1 },
    ];
    await insert(rows, { rejects: ({ column }: any) => seen.push(column) });
    expect(seen).toEqual(['name', 'name', 'age']);
  });

  test("a failed import keeps yesterday's rejects, and writes the report", async () => {
    const { handle, table, files, insert, toFiles, from } = await setUp();
    files.write('bad.csv', 'old');
    const lines = () =>
      files
        .read('report.csv')!
        .match(/(?<=^in\.csv,)\d+/gm)
        ?.join();
    const cut = gzipSync(MIXED).subarray(0, -4);
    const failures: [() => any, string, string | undefined][] = [
      [() => insert(from(cut), { rejects: toFiles() }), 'corrupt-gzip', '3,4,5,5,7,9'],
      [() => insert(from(MIXED), { rejects: toFiles(), maxRejected: 1 }), 'too-many-errors', '3,4'],
      [
        () => driver.insertRows(handle.db, 'nowhere', from(MIXED), { rejects: toFiles() }),
        'query-failed',
        '3,5,5,9',
      ],
      [
        () =>
          insert(from(MIXED), { rejects: toFiles({ onReject: () => errAsync({ kind: 'own' }) }) }),
        'own',
        '3',
      ],
      [
        () => insert(readCsv(files.path('none')), { rejects: toFiles() }),
        'file-not-found',
        undefined,
      ],
    ];
    for (const [run, kind, reported] of failures) {
      expect([(await run()).error.kind, lines()]).toEqual([kind, reported]);
      expect([files.read('bad.csv'), await table.count()]).toEqual(['old', 0]);
      expect(files.list()).toEqual(['bad.csv', 'in.csv', 'report.csv']);
    }
  });

  test('an abort leaves no temporary file', async () => {
    const { table, files, insert, toFiles } = await setUp();
    const controller = new AbortController();
    const rejects = toFiles({ onReject: () => controller.abort() });
    const result = await insert(
      csv(3000, (id) => id % 100 === 0),
      { rejects, signal: controller.signal },
    );
    expect([result.error.kind, await table.count(), files.list()]).toEqual([
      'aborted',
      0,
      ['report.csv'],
    ]);
  });

  test('rejects that cannot be saved prevent the commit, and the input is never replaced', async () => {
    const { table, files, insert, from } = await setUp();
    for (const [path, report] of [
      ['no/bad.csv'],
      ['bad.csv', 'no/report.csv'],
      ['in.csv'],
      ['bad.csv', 'in.csv'],
    ]) {
      const rejects = rejectsFile(files.path(path!), { report: report && files.path(report) });
      expect((await insert(from(MIXED), { rejects })).error.kind).toBe('write-failed');
      expect([await table.count(), files.list(), files.read('in.csv')]).toEqual([
        0,
        ['in.csv'],
        MIXED,
      ]);
    }
  });

  test('nor is an input whose records have lost their position, or one that is read later', async () => {
    const { table, files, insert, from } = await setUp();
    const [path, good] = [files.path('in.csv'), `${HEADER}1,a,1\n`];
    const later = () =>
      csv(2, () => false)
        .drop(1)
        .concat(from(good));
    for (const rows of [() => from(good).reversed(), later]) {
      expect((await insert(rows(), { rejects: rejectsFile(path), batchSize: 1 })).error.kind).toBe(
        'write-failed',
      );
      expect((await insert(rows().pipe(saveRejects(path)))).error.kind).toBe('write-failed');
      expect([await table.count(), files.list(), files.read('in.csv')]).toEqual([
        0,
        ['in.csv'],
        good,
      ]);
    }
  });

  test('importing the rejects onto themselves is refused, and their report stays', async () => {
    const { files, insert, toFiles, from } = await setUp();
    await insert(from(MIXED), { rejects: toFiles() });
    const report = files.read('report.csv');
    const again = await insert(readCsv(files.path('bad.csv'), { columns }), { rejects: toFiles() });
    expect(again.error.message).toContain('it is the input');
    expect([files.read('bad.csv'), files.read('report.csv')]).toEqual([BAD_LINES, report]);
  });

  test("saveRejects before a failing import keeps yesterday's file too", async () => {
    const { handle, files, insert, from } = await setUp();
    const path = files.write('bad.csv', 'old');
    const saving = (text: string) => from(HEADER + text).pipe(saveRejects(path));
    expect((await insert(saving('1,a,1\n1,b,1\n'))).error.kind).toBe('rejected-row');
    expect((await insert(AsyncErrSeq.of(0).flatMap(() => saving('1,a,0\n')))).isErr()).toBe(true);
    expect((await driver.insertRows(handle.db, 'nowhere', saving('1,a,1\n'))).isErr()).toBe(true);
    expect([files.read('bad.csv'), files.list()]).toEqual(['old', ['bad.csv', 'in.csv']]);
    expect(await insert(saving('1,a,1\nx\n'))).toEqual(ok({ inserted: 1 }));
    expect(files.read('bad.csv')).toBe(`${HEADER}x\n`);
  });

  test.each<[unknown, (id: number) => boolean, number | undefined]>([
    [4, (id) => id <= 4, undefined],
    [3, (id) => id <= 4, 4],
    [0, (id) => id === 100, 100],
    [{ ratio: 0.29 }, (id) => id <= 29, undefined],
    [{ ratio: 0.29 }, (id) => id <= 30, 30],
    [{ ratio: 0.1, after: 50 }, (id) => id <= 5, undefined],
    [{ ratio: 0.1, after: 20 }, (id) => id <= 3 || id === 30, 3],
    [{ ratio: 0.1, after: 20 }, (id) => id > 20 && id < 30, 23],
  ])('maxRejected %j counts every kind (%#)', async (maxRejected, isBad, last) => {
    const { table, insert } = await setUp();
    const result = await insert(csv(100, isBad), { rejects: () => {}, maxRejected, batchSize: 7 });
    const rejected = upTo(100).filter(isBad).count();
    if (last) expect(result.error).toMatchObject({ kind: 'too-many-errors', at: { record: last } });
    else expect(result).toEqual(ok({ inserted: 100 - rejected, rejected }));
    expect(await table.count()).toBe(last ? 0 : 100 - rejected);
  });

  test('maxRejected limits onRejected too', async () => {
    const { insert } = await setUp();
    const rows = users(3).concat(users(2));
    const onRejected = () => {};
    expect((await insert(rows, { onRejected, maxRejected: 1 })).error.kind).toBe('too-many-errors');
    expect(await insert(rows, { onRejected, maxRejected: 2 })).toEqual(
      ok({ inserted: 3, rejected: 2 }),
    );
  });

  test('with saveCheckpoint, a function stores each reject exactly once', async () => {
    const { handle, table, files, insert } = await setUp();
    const [stored, progress] = [
      await tableOn(handle, 'line INTEGER'),
      await tableOn(handle, 'saved TEXT'),
    ];
    await handle.query(`INSERT INTO ${progress.name} VALUES ('null')`);
    const path = files.write('in.csv', `${MIXED}7\n8\n9\n`);
    const run = async (crashAt: number) => {
      const resumeFrom = JSON.parse((await progress.rows())[0].saved);
      let batches = 0;
      return insert(readCsv(path, { columns, resumeFrom }), {
        batchSize: 2,
        rejects: (_: unknown, at: any, connection: unknown) =>
          driver.execute(connection, `INSERT INTO ${stored.name} VALUES (${at.line})`),
        async saveCheckpoint(checkpoint: unknown, connection: unknown) {
          await driver.execute(
            connection,
            `UPDATE ${progress.name} SET saved = '${JSON.stringify(checkpoint)}'`,
          );
          return ++batches === crashAt ? err('crash') : undefined;
        },
      });
    };
    let crashes = 0;
    while ((await run(2)).isErr()) expect(++crashes).toBeLessThan(9);
    expect([crashes > 1, await run(0)]).toEqual([true, ok({ inserted: 0, rejected: 0 })]);
    expect((await stored.rows()).map(({ line }) => line)).toEqual([3, 4, 5, 7, 9, 10, 11, 12]);
    expect(await table.count()).toBe(3);
  });

  test('a refused row comes before a later failure of the input', async () => {
    const { insert } = await setUp();
    const rows = AsyncErrSeq.fromValues(users(1).concat(users(600))).andThen((row) =>
      row.id === 400 ? err('later') : ok(row),
    );
    expect((await insert(rows, { batchSize: 300 })).error.kind).toBe('rejected-row');
  });

  test('options that cannot work together fail at the call', async () => {
    const { insert, toFiles } = await setUp();
    const fn = () => {};
    expect(() => insert([], { rejects: toFiles(), saveCheckpoint: fn })).toThrow(
      /a function \(error, at, connection\)/,
    );
    expect(() => insert([], { rejects: 'bad.csv' })).toThrow(/rejectsFile\(path\)/);
    expect(() => insert([], { rejects: fn, onRejected: fn })).toThrow(TypeError);
    expect(() => insert([], { maxRejected: 1 })).toThrow(/needs the option rejects/);
    expect(() => insert([], { rejects: fn, maxRejected: { ratio: 5 } })).toThrow(RangeError);
  });
}
