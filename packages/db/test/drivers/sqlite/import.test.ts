import { insertRows, streamRows } from '@seq/db/sqlite';
import Database from 'better-sqlite3';
import { ok, Result } from 'neverthrow';
import { describe, expect, test } from 'vitest';
import { handleOf, sqlite, SQLITES } from '../../support/drivers/sqlite.js';
import { keepingAbsentColumns } from '../../support/suites/absent-columns.js';
import { batchesOfOne } from '../../support/suites/batches-of-one.js';
import { sparseRows } from '../../support/suites/missing.js';
import { rejecting } from '../../support/suites/rejects.js';
import { closing, tableOn, users } from '../../support/helpers.js';

describe.each(SQLITES)('an import through $name', ({ Sqlite, codes }) => {
  const driver = sqlite(codes);
  const open = () => closing(handleOf(new Sqlite(':memory:')));
  rejecting(driver, open);
  keepingAbsentColumns(driver, open);
  sparseRows(driver, open, 'BLOB');
  batchesOfOne(driver, open);

  test('a whole number is an integer, as a value and as a parameter', async () => {
    const handle = open();
    const { name } = await tableOn(handle, 't TEXT, n, r REAL');
    await insertRows(handle.db, name, [
      { t: 7, n: 7, r: 7 },
      { t: 1.5, n: 1e300, r: 0.5 },
    ]);
    const sql = `SELECT t, n / 2 AS half, r / 2 AS exact FROM ${name} WHERE t = ?`;
    expect(streamRows(handle.db, sql, [7]).collect()).toEqual(
      ok([{ t: '7', half: 3, exact: 3.5 }]),
    );
    expect(streamRows(handle.db, sql, [1.5]).collect()).toEqual(
      ok([{ t: '1.5', half: 5e299, exact: 0.25 }]),
    );
  });

  test.each([
    ...['INT', 'INTEGER PRIMARY KEY', 'REAL', 'DECIMAL(9, 2)', 'DATE', 'CHARINT', 'ANY'].map(
      (type) => [type, ''],
    ),
    ...['', 'TEXT', 'varchar(9)', 'CLOB', 'BLOB', 'REAL TEXT'].map((type) => [type, '']),
    ...['INT', 'REAL', 'TEXT', 'ANY', '"ANY"'].map((type) => [type, 'STRICT']),
    ['INT PRIMARY KEY', 'WITHOUT ROWID'],
  ])('a whole number in a column of %j %s is what its literal would be', async (type, mode) => {
    const numbers = [7, 0, -3, 2 ** 31, -(2 ** 31) - 1, 1e15 - 1, Number.MAX_SAFE_INTEGER];
    const stored = async (fill: (handle: ReturnType<typeof open>) => unknown, more: string) => {
      const handle = open();
      await handle.query(`CREATE TABLE log (seen);
        CREATE TABLE t (n ${type} CHECK (n || '' NOT LIKE '%.0' OR ${Number(type === 'REAL')}),
          label TEXT, shown TEXT AS (quote(n)) STORED) ${mode}; ${more}`);
      await fill(handle);
      const sql = 'SELECT quote(n) AS n, label, shown FROM t UNION ALL SELECT seen, 0, 0 FROM log';
      return handle.query(sql);
    };
    const trigger =
      'CREATE TRIGGER l BEFORE INSERT ON t BEGIN INSERT INTO log VALUES (quote(NEW.n)); END';
    const rows = numbers.map((n) => ({ n, label: n }));
    const literals = `INSERT INTO t VALUES ${numbers.map((n) => `(${n}, ${n})`).join()}`;
    for (const more of ['', trigger]) {
      expect(await stored(({ db }) => insertRows(db, 't', rows), more)).toEqual(
        await stored(({ query }) => query(literals), more),
      );
    }
  });

  test('a whole number finds its parent in a column of text', async () => {
    const { db, query } = open();
    await query(`CREATE TABLE parent (id TEXT PRIMARY KEY); INSERT INTO parent VALUES (7);
      CREATE TABLE child (id INTEGER REFERENCES parent)`);
    expect(await insertRows(db, 'child', [{ id: 7 }, { id: 8 }], { rejects() {} })).toEqual(
      ok({ inserted: 1, rejected: 1 }),
    );
  });

  test('a whole number is an integer in a row that lacks a key, and so is a boolean', async () => {
    const handle = open();
    const table = await tableOn(handle, 'n INTEGER, t TEXT');
    await insertRows(handle.db, table.name, [{ n: true, t: 1 }, { t: 2 }], { missing: 'default' });
    expect(await handle.query(`SELECT * FROM ${table.name}`)).toEqual([
      { n: 1, t: '1' },
      { n: null, t: '2' },
    ]);
  });

  test('counts the rows that go through a view', async () => {
    const handle = open();
    const { name, count } = await tableOn(handle);
    await handle.query(`CREATE VIEW v AS SELECT * FROM ${name};
      CREATE TRIGGER t INSTEAD OF INSERT ON v BEGIN INSERT INTO ${name} VALUES (NEW.id, NEW.name); END`);
    const result = await insertRows(handle.db, 'V', users(500).concat(users(2)), { rejects() {} });
    expect([result, await count()]).toEqual([ok({ inserted: 500, rejected: 2 }), 500]);
  });

  test("a trigger's RAISE(FAIL) leaves nothing of its row", async () => {
    const handle = open();
    const [table, log] = [await tableOn(handle), await tableOn(handle, 'id')];
    await handle.query(`CREATE TRIGGER t AFTER INSERT ON ${table.name} BEGIN
      INSERT INTO ${log.name} VALUES (NEW.id); SELECT RAISE(FAIL, 'no') WHERE NEW.id % 50 = 0; END`);
    await insertRows(handle.db, table.name, users(500), { rejects() {} });
    expect([await table.count(), await log.count()]).toEqual([490, 490]);
  });

  test.each([
    ['(a INTEGER, b TEXT) STRICT', 'error', ''],
    ['(a INTEGER PRIMARY KEY, b TEXT)', 'ignore', ''],
    ['(a INTEGER PRIMARY KEY, b TEXT)', { key: ['a'] }, ''],
    [
      '(a INTEGER, b TEXT) STRICT',
      'error',
      'CREATE TRIGGER l BEFORE INSERT ON t BEGIN INSERT INTO log VALUES (1); END',
    ],
  ] as const)(
    'an error of type in %s with %j leaves nothing of its statement',
    async (table, onConflict, more) => {
      const { db, query } = open();
      await query(`CREATE TABLE t ${table}; CREATE TABLE log (n); ${more}`);
      const rows = [1, null, 'x', 4].map((a) => ({ a, b: 'b' }));
      expect(await insertRows(db, 't', rows, { onConflict, rejects() {} })).toEqual(
        ok({ inserted: 3, rejected: 1 }),
      );
      expect([
        (await query('SELECT * FROM t')).length,
        (await query('SELECT * FROM log')).length,
      ]).toEqual([3, more ? 3 : 0]);
    },
  );

  test('the rows refused before a failure are reported', async () => {
    const { db, query } = open();
    await query('CREATE TABLE t (id CHECK (id % 3), name UNIQUE ON CONFLICT ROLLBACK)');
    const seen: unknown[] = [];
    const result = await insertRows(db, 't', users(7).concat(users(1)), {
      rejects: () => seen.push(0),
    });
    expect([result._unsafeUnwrapErr().message, seen.length]).toEqual([
      expect.stringContaining('UNIQUE'),
      2,
    ]);
  });

  test('a row may refer to a later one in its statement, after a reject too', async () => {
    const handle = open();
    await handle.query('CREATE TABLE tree (id INTEGER PRIMARY KEY, parent REFERENCES tree)');
    const rows = [
      { id: 1, parent: 9 },
      { id: 2, parent: null },
      { id: 3, parent: 4 },
      { id: 4, parent: null },
    ];
    expect(await insertRows(handle.db, 'tree', rows, { rejects() {} })).toEqual(
      ok({ inserted: 3, rejected: 1 }),
    );
  });

  test('a row may refer to one 400 values further on', async () => {
    const { db, query } = open();
    await query('CREATE TABLE tree (id INTEGER PRIMARY KEY, parent REFERENCES tree)');
    const rows = Array.from({ length: 200 }, (_, id) => ({ id, parent: 199 }));
    expect(await insertRows(db, 'tree', rows)).toEqual(ok({ inserted: 200 }));
  });

  test('a row without any key gets every default', async () => {
    const handle = open();
    const table = await tableOn(handle, 'n DEFAULT 7');
    await insertRows(handle.db, table.name, [{ n: 1 }, {}], { missing: 'default' });
    expect(await table.rows()).toEqual([{ n: 1 }, { n: 7 }]);
  });
});

test("an import inside better-sqlite3's db.transaction() fails, and writes nothing", async () => {
  const handle = closing(handleOf(new Database(':memory:')));
  const table = await tableOn(handle);
  await insertRows(handle.db, table.name, users(2));
  let importing: any;
  const replace = handle.db.transaction(() => {
    handle.db.exec(`DELETE FROM ${table.name}`);
    return (importing = insertRows(handle.db, table.name, users(5).drop(2)));
  });
  // Older releases take a promise for a result like any other, and commit.
  const commits = Result.fromThrowable(handle.db.transaction(async () => {}))().isOk();
  if (commits) replace();
  else expect(replace).toThrow(/promise/);
  expect((await importing).error.message).toContain('db.transaction() cannot wait');
  expect(await table.rows()).toEqual(commits ? [] : users(2).collect());
});
