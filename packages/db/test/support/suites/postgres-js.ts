import { setTimeout as sleep } from 'node:timers/promises';
import { insertRows, streamRows } from '@seq/db/postgres';
import { ok } from 'neverthrow';
import postgres, { type Sql } from 'postgres';
import { describe, expect, onTestFinished, test } from 'vitest';
import type { ServerDriver } from '../drivers/driver.js';
import { handleOf, postgresJs, postgresJs3 } from '../drivers/postgres-js.js';
import { faults } from './faults.js';
import { copying, EVERY_COPY, inserting, sharing } from './inserting.js';
import { reading } from './reading.js';
import { closing, eventually, prefixAndError, tableOn, users, type Site } from '../helpers.js';

/** What holds for both versions of postgres.js. */
export function postgresJsSuite(driver: ServerDriver, server: Site) {
  const old = driver === postgresJs3;
  const { series } = driver;
  const pool = (settings?: object, size = 2) => server.pool(size, settings).db as Sql;

  /** The `sql` of a transaction, which must still be able to commit when the test is over. */
  function transaction() {
    const sql = driver.pool(server.url(), 10).db as Sql;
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
    reading(driver, server.pool);
    inserting(driver, server.pool);
    // Some copies need a second connection, which a pool of version 3 cannot be given.
    copying(driver, () => server.pool(old ? 2 : 1), EVERY_COPY);
  });

  describe('a reserved connection', () => {
    reading(driver, server.connection, { wholeBatches: old });
    if (!old) inserting(driver, server.connection);
    sharing(driver, server.connection);
    copying(driver, server.connection, ['directly', 'with prefetch', 'through an iterator']);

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
      const reading = prefixAndError(streamRows(connection.db, driver.sleep, [], { signal }));
      await server.untilSleeping();
      const own = connection.query(`INSERT INTO ${table.name} VALUES (1, 'own')`);
      await sleep(20);
      controller.abort();
      await Promise.all([own, reading]);
      expect(await table.count()).toBe(1);
    });
  });

  describe('the sql of a transaction', () => {
    reading(driver, transaction, { wholeBatches: old });
    copying(driver, transaction, [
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
          expect((await streamRows(tx, driver.failingAt(1500)).count()).isErr()).toBe(true);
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

  describe('faults', () => faults(driver, server));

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
      timestamp '2024-03-01' AS at, '{{1},{2}}'::int[] AS grid FROM generate_series(1, 40) n`;
      const ofVersion4 = [() => query().transform(false), () => query().parsers({ 1700: Number })];
      for (const make of [
        query,
        () => query().values(),
        () => query().raw(),
        ...(old ? [] : ofVersion4),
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
    const { error } = await prefixAndError(streamRows(db, driver.echo, [undefined]));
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
    // Version 3 misreads a NULL in an array, and a year before 1.
    const { query } = closing(postgresJs.pool(server.url(), 1));
    expect((await query(`TABLE ${table.name}`)).at(-1)).toEqual({
      ...row,
      i: '4611686018427387905',
      s: { text: 1 },
    });
  });

  describe.each([1, 300])('in %i rows', (count) => {
    /** Gives the stored text of one value, or else the reason for its reject. */
    async function stored(sql: Sql, type: string, value: unknown) {
      const table = await tableOn(server.admin(), `v ${type}`);
      const result = await insertRows(sql, table.name, Array(count).fill({ v: value }));
      if (result.isErr()) return `${result.error.kind}: ${result.error.message}`;
      expect(await table.count()).toBe(count);
      return (await table.rows('DISTINCT v::text'))[0].v;
    }

    test('a wrapper is stored as its value', async () => {
      const sql = pool();
      const cases: [string, unknown, string | null][] = [
        ['jsonb', sql.json({ a: [1] }), '{"a": [1]}'],
        ['json', sql.json('text'), '"text"'],
        ['json', sql.json([]), '[]'],
        ['json', sql.json(null), null],
        ['json', [sql.json('a'), { b: sql.typed(2, 23) }], '["a",{"b":2}]'],
        ['jsonb[]', [sql.json('a'), sql.json([1])], '{"\\"a\\"",[1]}'],
        ['jsonb[]', sql.typed(['a', 1], 3807), '{"\\"a\\"",1}'],
        ['text', sql.typed('a', 25), 'a'],
        ['int[]', sql.typed([1, 2], 1007), '{1,2}'],
        ['bytea', sql.typed(Buffer.of(0, 255), 17), '\\x00ff'],
        ['text', Buffer.from('hé'), 'hé'],
      ];
      if (old) {
        const { array } = sql as any;
        cases.push(
          ['text[]', array(['a', 'b']), '{a,b}'],
          ['jsonb[]', array(['a'], 3802), '{"\\"a\\""}'],
        );
      }
      for (const [type, value, text] of cases) expect(await stored(sql, type, value)).toBe(text);
    });

    test('a piece of SQL, and JSON that would lose a part, are rejects', async () => {
      const sql = pool();
      for (const piece of [sql`now()`, sql.unsafe('DEFAULT'), sql('name'), sql([1, 2])]) {
        expect(await stored(sql, 'text', piece)).toMatch(/^rejected-row: v: .* a piece of SQL/);
      }
      expect(await stored(sql, 'json', sql.json({ n: NaN }))).toMatch(/^rejected-row: v: n: /);
      expect(await stored(sql, 'json', { a: sql('name') })).toMatch(
        /^rejected-row: v: .* a piece of SQL/,
      );
    });

    test("a custom type's wrapper is written by its serialize", async () => {
      const serialize = ({ x, y }: any) => `(${x},${y})`;
      const settings = { types: { point: { to: 600, from: [600], serialize, parse: String } } };
      const through = (sql: any) => stored(sql, 'text', sql.typed.point({ x: 1, y: 2 }));
      expect(await through(pool(settings))).toBe('(1,2)');
      expect(await through((await server.connection(settings)).db)).toMatch(
        old ? /pass the pool/ : '(1,2)',
      );
    });
  });

  test('a transform that throws is fatal after a prefix of the rows', async () => {
    const from = (value: unknown) => (value === 1500 || value === 1600 ? JSON.parse('{') : value);
    const settings = { transform: { value: { from } } };
    for (const { db } of [server.pool(1, settings), await server.connection(settings)]) {
      const { count, error } = await prefixAndError(streamRows(db, series(5000)));
      expect([count, error.cause.name]).toEqual([1000, 'SyntaxError']);
      expect(await streamRows(db, series(3)).count()).toEqual(ok(3));
    }
  });

  test("an import is not misled by the user's transforms", async () => {
    const transform = { value: { from: () => 'x' }, row: { from: (row: object) => ({ ...row }) } };
    const table = await tableOn(server.admin());
    const rows = users(300).concat(users(3));
    const result = await insertRows(pool({ transform }), table.name, rows, { onRejected() {} });
    expect([result, await table.count()]).toEqual([ok({ inserted: 300 }), 300]);
  });

  test('statement_timeout applies to each batch, and not to the whole read', async () => {
    const sql = pool({ connection: { statement_timeout: 1000 } });
    const slow = 'SELECT pg_sleep(0.05) FROM generate_series(1, 25)';
    expect(await streamRows(sql, slow, [], { batchSize: 1 }).count()).toEqual(ok(25));
  });

  test("an early exit closes its cursor inside the caller's transaction", async () => {
    const { db, query } = await server.connection();
    await query('BEGIN');
    await streamRows(db, series(5000)).first();
    expect(await query(`SELECT name FROM pg_cursors WHERE name <> ''`)).toEqual([]);
  });

  test("a failed batch does not undo the caller's writes that came while it ran", async () => {
    const connection = await server.connection();
    const table = await tableOn(connection);
    const failing = 'SELECT pg_sleep(0.3), 1 / (n - 1) FROM generate_series(1, 1) n';
    const read = streamRows(connection.db, failing).count();
    await server.untilSleeping();
    const insert = (id: number) =>
      connection.db`INSERT INTO ${connection.db(table.name)} VALUES (${id}, 'own')`;
    await Promise.all([insert(1), insert(2), insert(3)]);
    expect([(await read).isErr(), await table.count()]).toEqual([true, 3]);
  });

  test("a callback's query fails once the import has lost its connection", async () => {
    const sql = pool({}, 1);
    const table = await tableOn(server.admin());
    let late: unknown;
    const result = await insertRows(sql, table.name, users(1).concat(users(1)), {
      async onRejected(_error, _row, connection) {
        await server.killOthers();
        // The pool connects again, and version 3 does so in the same slot.
        await eventually(() => sql`SELECT 1`);
        late = await connection`INSERT INTO ${sql(table.name)} VALUES (7, 'late')`.catch(
          (e) => e.code,
        );
      },
    });
    expect([result._unsafeUnwrapErr().kind, late]).toEqual([
      'connection-failed',
      'CONNECTION_CLOSED',
    ]);
    expect(await table.count()).toBe(0);
  });

  test('a pool that does not fetch types is served', async () => {
    expect(await streamRows(pool({ fetch_types: false }), series(3)).count()).toEqual(ok(3));
  });

  test("a now() of the user's own, ahead of pg_catalog, changes nothing", async () => {
    const schema = old ? 'frozen3' : 'frozen4';
    await server.admin().query(`CREATE SCHEMA ${schema};
    CREATE FUNCTION ${schema}.now() RETURNS timestamptz RETURN timestamptz '2000-01-01'`);
    const settings = { connection: { search_path: `${schema}, pg_catalog, public` } };
    for (const { db } of [server.pool(1, settings), await server.connection(settings)]) {
      const table = await tableOn(server.admin());
      expect(await insertRows(db, table.name, users(3))).toEqual(ok({ inserted: 3 }));
      expect(await streamRows(db, `TABLE ${table.name}`).count()).toEqual(ok(3));
      expect(await table.count()).toBe(3);
    }
  });
}
