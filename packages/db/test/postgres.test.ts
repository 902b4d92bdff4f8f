import { setTimeout as sleep } from 'node:timers/promises';
import { insertRows, streamRows } from '@seq/db/postgres';
import { ok } from 'neverthrow';
import postgres, { type Sql } from 'postgres';
import { describe, expect, onTestFinished, test } from 'vitest';
import { handleOf, postgresJs } from './drivers/postgres.js';
import { faults } from './suites/faults.js';
import { copying, EVERY_COPY, inserting, sharing } from './suites/inserting.js';
import { reading } from './suites/reading.js';
import { prefixAndError, site, tableOn, users } from './suites/support.js';

const server = site(postgresJs);
const { series } = postgresJs;
const pool = (settings?: object, size = 2) => server.pool(size, settings).db as Sql;

/** The `sql` of a transaction, which must still be able to commit when the test is over. */
function transaction() {
  const sql = postgres(server.url(), { onnotice() {} });
  return new Promise<ReturnType<typeof handleOf>>((resolve) => {
    const committed = sql.begin(
      (tx) =>
        new Promise<void>((commit) => {
          const end = () => (commit(), committed.finally(() => sql.end()).then(() => {}));
          resolve(handleOf(tx, end));
        }),
    );
  }).then((handle) => (onTestFinished(handle.end), handle));
}

describe('a pool of one', () => {
  reading(postgresJs, server.pool);
  inserting(postgresJs, server.pool);
  copying(postgresJs, server.pool, EVERY_COPY);
});

describe('a reserved connection', () => {
  reading(postgresJs, server.connection);
  inserting(postgresJs, server.connection);
  sharing(postgresJs, server.connection);
  copying(postgresJs, server.connection, ['directly', 'with prefetch', 'through an iterator']);

  test('holds several reads, and runs other queries between their rows', async () => {
    const { db, query } = await server.connection();
    const rows = (count: number) => streamRows(db, series(count), [], { batchSize: 2 });
    const both = rows(3).zipLongest(rows(9));
    expect(await both.tap(() => query('SELECT 1')).count()).toEqual(ok(9));
    await server.untilQuiet();
  });

  test("an abort spares the caller's write that waits behind the read", async () => {
    const connection = await server.connection();
    const table = await tableOn(connection);
    const controller = new AbortController();
    const { signal } = controller;
    const reading = prefixAndError(streamRows(connection.db, postgresJs.sleep, [], { signal }));
    await server.untilSleeping();
    const own = connection.query(`INSERT INTO ${table.name} VALUES (1, 'own')`);
    await sleep(20);
    controller.abort();
    await Promise.all([own, reading]);
    expect(await table.count()).toBe(1);
  });
});

describe('the sql of a transaction', () => {
  reading(postgresJs, transaction);
  copying(postgresJs, transaction, [
    'directly',
    'with prefetch',
    'through an iterator',
    'in a callback',
  ]);

  test('commits after rejected rows and a failed read, and its rollback undoes an import', async () => {
    const sql = pool();
    const table = await tableOn(server.admin());
    const job = (fail: boolean) =>
      sql.begin(async (tx) => {
        const rows = users(2000).concat(users(3));
        expect(await insertRows(tx, table.name, rows, { onRejected() {} })).toEqual(
          ok({ inserted: 2000 }),
        );
        expect((await streamRows(tx, postgresJs.failingAt(1500)).count()).isErr()).toBe(true);
        if (fail) throw new Error('undo');
      });
    await expect(job(true)).rejects.toThrow('undo');
    expect(await table.count()).toBe(0);
    await job(false);
    expect(await table.count()).toBe(2000);
  });

  test('that has ended is an error', async () => {
    const { tx } = await pool().begin(async (tx) => ({ tx }));
    expect((await prefixAndError(streamRows(tx, series(1)))).error.message).toMatch(/has ended/);
  });
});

describe('faults', () => faults(postgresJs, server));

describe('a tagged query', () => {
  test('is read with its values and fragments, as often as asked, and is not run itself', async () => {
    const sql = pool();
    await sql`CREATE SEQUENCE runs`;
    const above = (n: number) => sql`n > ${n}`;
    const query = sql<{ n: number }[]>`SELECT ${sql('n')}, nextval('runs') AS run
      FROM generate_series(1, ${5}::int) n WHERE ${above(2)} AND n NOT IN ${sql([4, 9])}`;
    const rows = streamRows(sql, query, { batchSize: 1 });
    expect(await rows.collect()).toEqual(
      ok([
        { n: 3, run: '1' },
        { n: 5, run: '2' },
      ]),
    );
    expect((await rows.withPosition().first())._unsafeUnwrap()).toEqual({
      value: { n: 3, run: '3' },
      at: { record: 1, source: expect.stringMatching(/^SELECT \?, nextval/) },
    });
  });

  test('runs on the sql that is passed, whichever made it', async () => {
    const sql = pool();
    const { db, query } = await server.connection();
    await query('CREATE TEMPORARY TABLE mine AS SELECT 1 AS n');
    expect(await streamRows(db, sql`TABLE mine`).collect()).toEqual(ok([{ n: 1 }]));
    const unsafe = sql.unsafe('SELECT n + $1 AS n FROM mine', [1]);
    expect(await streamRows(db, unsafe).collect()).toEqual(ok([{ n: 2 }]));
  });

  test('gives what awaiting it gives, with transforms, custom types and modifiers', async () => {
    const sql = pool({ transform: postgres.camel, types: { bigint: postgres.BigInt } });
    const query = () => sql`SELECT n::int8 AS user_id, '{"a_b":1}'::json AS doc, 0.5 AS half,
      timestamp '2024-03-01' AS at FROM generate_series(1, 40) n`;
    for (const make of [
      query,
      () => query().values(),
      () => query().transform(false),
      () => query().parsers({ 1700: Number }),
    ]) {
      const rows = streamRows<unknown>(sql, make(), { batchSize: 17 });
      expect(await rows.collect()).toEqual(ok([...(await make())]));
    }
  });

  test('takes its options in the place of parameters', () => {
    const sql = pool();
    expect(() => streamRows(sql, sql`SELECT 1`, [1] as never)).toThrow(/options/);
  });
});

test('a parser that throws is fatal after the rows before it', async () => {
  const parse = (text: string) => (text === '1500' ? JSON.parse('{') : Number(text));
  const sql = pool({ types: { n: { to: 23, from: [23], parse, serialize: String } } });
  const { count, error } = await prefixAndError(streamRows(sql, series(5000)));
  expect([count, error.cause.name]).toEqual([1499, 'SyntaxError']);
});

test('a parameter that cannot be sent is fatal', async () => {
  const { db } = await server.connection();
  const { error } = await prefixAndError(streamRows(db, postgresJs.echo, [undefined]));
  expect(error).toMatchObject({ kind: 'query-failed', code: 'UNDEFINED_VALUE' });
  expect(await streamRows(db, series(3)).count()).toEqual(ok(3));
});

test('a transaction that was begun on a pool of one is refused, and left as it is', async () => {
  const handle = server.pool(1);
  const table = await tableOn(handle);
  await handle.query(`BEGIN; INSERT INTO ${table.name} VALUES (9, 'own')`);
  const result = await insertRows(handle.db, table.name, users(1));
  expect(result._unsafeUnwrapErr().message).toMatch(/sql\.begin/);
  expect(await table.count()).toBe(1);
  await handle.query('ROLLBACK');
  expect(await table.count()).toBe(0);
});

test.each([1, 300])('%i rows of values arrive as with pg', async (count) => {
  const handle = server.pool();
  const table = await tableOn(
    handle,
    'b bool, d timestamptz, i int8, j jsonb, s json, x bytea, a text[], m int[], l jsonb, old timestamptz',
  );
  const same = { b: true, d: new Date(1e12), j: { a: [1] }, x: Buffer.of(0, 255), l: [1, 'a'] };
  const arrays = {
    a: ['a"\\', null, 'NULL'],
    m: [[1], [2]],
    old: new Date('-000043-03-15T00:00Z'),
  };
  const row = { ...same, ...arrays, i: 2n ** 62n + 1n, s: '{"text":1}' };
  expect(await insertRows(handle.db, table.name, Array(count).fill(row))).toEqual(
    ok({ inserted: count }),
  );
  expect((await table.rows()).at(-1)).toEqual({ ...row, i: '4611686018427387905', s: { text: 1 } });
});

test('a release that lacks a member is refused by its name', async () => {
  const sql = pool();
  const unsafe = (text: string) => Object.assign(sql.unsafe(text), { parsers: undefined });
  const older = Object.assign(() => {}, { unsafe });
  const { error } = await prefixAndError(streamRows(older, series(1)));
  expect(error.message).toMatch(/postgres.js 4.2 or later, but this one has no parsers/);
});
