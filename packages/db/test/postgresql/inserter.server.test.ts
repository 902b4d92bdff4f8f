import { ok } from 'neverthrow';
import { beforeAll, describe, expect, test } from 'vitest';
import { postgres } from '../support/drivers/node-postgres.js';
import { POSTGRESQL_DRIVERS } from '../support/drivers/postgres-js.js';
import { closing, site, tableOn, upTo } from '../support/helpers.js';

/** A column that tells which kind of statement wrote its row. */
const VIA = `via text DEFAULT substring(current_query() FROM '(COPY|DO|INSERT)')`;

/** A schema with a namesake for each of the server's functions and for its common types. All of them fail. */
const SHADOWS = `CREATE SCHEMA shadow; SET check_function_bodies = off;
  DO $$ DECLARE f record; name text; BEGIN
    FOR f IN SELECT proname, oidvectortypes(proargtypes) AS args FROM pg_proc
      WHERE pronamespace = 'pg_catalog'::regnamespace AND oid NOT IN (SELECT oprcode FROM pg_operator)
        AND oidvectortypes(proargtypes) !~ 'internal|cstring|pg_ddl_command|trigger|handler|unknown|void'
    LOOP
      EXECUTE format('CREATE OR REPLACE FUNCTION shadow.%I(%s) RETURNS int LANGUAGE plpgsql AS %L',
        f.proname, replace(f.args, '"any"', 'anyelement'), 'BEGIN RAISE SQLSTATE ''ZZ001''; END');
    END LOOP;
    FOREACH name IN ARRAY '{text,json,jsonb,regclass,regtype,refcursor,timestamptz,int4}'::text[] LOOP
      EXECUTE format('CREATE TYPE shadow.%I AS ENUM ()', name);
    END LOOP;
  END $$`;

const server = site(postgres);
const tableOf = async (columns: string) => {
  const table = await tableOn(server.admin(), `${columns}, ${VIA}`);
  const ways = async () => (await table.rows('DISTINCT via')).map(({ via }) => via).join();
  return { ...table, ways };
};

beforeAll(async () => {
  await server.admin().query(`${SHADOWS};
    CREATE DOMAIN required AS int NOT NULL; CREATE DOMAIN inherited AS required;
    CREATE DOMAIN checked AS int CHECK (VALUE IS NOT NULL); CREATE DOMAIN free AS int;
    CREATE DOMAIN positive AS int CHECK (VALUE > 0)`);
});

describe.each(POSTGRESQL_DRIVERS)('$name', ({ driver }) => {
  /** Imports on a connection of its own, after the statement `setUp`. */
  async function load(table: string, rows: unknown, options = {}, setUp = 'SELECT') {
    const { db, query } = closing(await driver.connect(server.url()));
    await query(setUp);
    const errors: any[] = [];
    const rejects = (error: unknown) => errors.push(error);
    const result = await driver.insertRows(db, table, rows, { rejects, ...options });
    return { result, errors };
  }
  const ids = (count: number) => upTo(count).map((id) => ({ id }));

  test.each([
    ['required', '23502'],
    ['inherited', '23502'],
    ['checked', '23514'],
  ])('rows that leave out a column of the domain %s are refused', async (domain, code) => {
    const table = await tableOf(`id int, other ${domain}`);
    for (const count of [2, 250]) {
      const { errors } = await load(table.name, ids(count));
      expect(errors.map((error) => error.code)).toEqual(Array(count).fill(code));
    }
    expect(await table.count()).toBe(0);
  });

  test('a domain that is left out allows COPY if it has no constraint, or its column a default', async () => {
    const table = await tableOf('id int, a free, b required DEFAULT 1');
    await load(table.name, ids(250));
    expect(await table.ways()).toBe('COPY');
  });

  test.each([
    ['a positive, b int', { a: -1, b: 'x' }, '23514'],
    ['a int, b positive', { a: 'x', b: -1 }, '22P02'],
    ['a required, b int', { a: null, b: 'x' }, '23502'],
    ['a varchar(1), b int', { a: 'long', b: 'x' }, '22P02'],
  ])('a row with two faults in (%s) gets the error of INSERT', async (columns, row, code) => {
    const table = await tableOf(columns);
    const { errors } = await load(table.name, [row, row, row]);
    // The first error is the driver's own, and the sieve has made the others.
    expect(errors.map(({ cause }) => 'routine' in cause)).toEqual([true, false, false]);
    expect(errors).toMatchObject(Array(3).fill({ code, message: errors[0].message }));
  });

  test.each([
    ['error', 'COPY'],
    ['ignore', 'DO'],
  ])('with array_nulls off and onConflict %s, NULL and its name stay apart', async (rule, way) => {
    const table = await tableOf('id int, v text');
    const rows = upTo(300).map((id) => ({ id, v: [null, 'NULL', 'null'][id % 3] }));
    await load(table.name, rows, { onConflict: rule }, 'SET array_nulls = off');
    expect([await table.rows('id, v'), await table.ways()]).toEqual([rows.collect(), way]);
  });

  test('in another client encoding, the rows go by INSERT', async () => {
    const table = await tableOf('id int, v text');
    // The last byte of this character starts a character of GBK.
    const rows = upTo(300).map((id) => ({ id, v: id % 2 ? '中' : 'a' }));
    const { result } = await load(table.name, rows, {}, "SET client_encoding = 'GBK'");
    expect([result, await table.ways()]).toEqual([ok({ inserted: 150, rejected: 150 }), 'INSERT']);
  });

  test.each(['auto', 'force_custom_plan'])(
    'a trigger runs under the plan_cache_mode %s',
    async (mode) => {
      const table = await tableOf('id int, mode text');
      await server.admin()
        .query(`CREATE OR REPLACE FUNCTION note_mode() RETURNS trigger LANGUAGE plpgsql
      AS $$ BEGIN NEW.mode := current_setting('plan_cache_mode'); RETURN NEW; END $$;
      CREATE TRIGGER t BEFORE INSERT ON ${table.name} FOR EACH ROW EXECUTE FUNCTION note_mode()`);
      await load(table.name, ids(300), { onConflict: 'ignore' }, `SET plan_cache_mode = ${mode}`);
      expect(await table.rows('DISTINCT mode, via')).toEqual([{ mode, via: 'DO' }]);
    },
  );

  test("namesakes of the server's functions and types are not used", async () => {
    const table = await tableOf('id int CHECK (id NOT IN (400, 410)), list int[]');
    const rows = upTo(500).map((id) => ({ id, list: [id] }));
    const path = 'SET search_path = shadow, public, pg_catalog';
    const { result } = await load(table.name, rows, { batchSize: 250 }, path);
    expect([result, await table.ways()]).toEqual([ok({ inserted: 498, rejected: 2 }), 'COPY,DO']);
  });

  test("columns may have the names of the sieve's variables", async () => {
    const table = await tableOf('start int UNIQUE, cells int CHECK (cells <> 250), n int, c0 int');
    const rows = upTo(300).map((n) => ({ start: n % 100, cells: n, n, c0: n }));
    await load(table.name, rows, { onConflict: { key: ['start'] } });
    const expected = upTo(100).map((i) => (i === 50 ? 150 : 200 + i));
    const stored = (await table.rows('c0')).map(({ c0 }) => c0);
    expect([stored, await table.ways()]).toEqual([expected.collect().sort(), 'DO']);
  });

  test.each(['text[]', 'jsonb'])('arrays count towards the size of a batch (%s)', async (type) => {
    const table = await tableOf(`list ${type}, began timestamptz DEFAULT statement_timestamp()`);
    const list = Array(6).fill('x'.repeat(100_000));
    await load(table.name, Array(24).fill({ list }));
    const sizes = await server
      .admin()
      .query(`SELECT count(*)::int AS n FROM ${table.name} GROUP BY began ORDER BY began`);
    expect(sizes.map(({ n }) => n)).toEqual([7, 7, 7, 3]);
  });

  test('a refilled array or object with toPostgres is stored as it was when it came', async () => {
    const table = await tableOf('id int, grid int[], custom int');
    const row = { id: 0, grid: [[0]], custom: { toPostgres: () => String(row.id) } };
    const rows = upTo(900).map((id) => ((row.id = row.grid[0]![0] = id), row));
    await load(table.name, rows, { batchSize: 220 });
    const same = await table.rows('DISTINCT grid[1][1] = id AND custom = id AS same, via');
    expect(same).toEqual([{ same: true, via: 'COPY' }]);
  });

  test('the elements of an array follow the rules for values', async () => {
    const table = await tableOf('id int, docs jsonb[]');
    const elements = [
      new Set(),
      { n: NaN },
      () => {},
      new Date(NaN),
      { n: 1 },
      new URL('a:b'),
      null,
    ];
    const rows = elements.map((element, id) => ({ id, docs: [element] }));
    const { errors } = await load(table.name, rows);
    expect(errors.map(({ column }) => column)).toEqual(Array(4).fill('docs'));
    expect(await table.rows('id, docs[1]::text')).toEqual([
      { id: 4, docs: '{"n": 1}' },
      { id: 5, docs: '"a:b"' },
      { id: 6, docs: null },
    ]);
  });

  test('bytes for a text column are its UTF-8, or a reject', async () => {
    const table = await tableOf('v varchar(9)');
    const rows = [Buffer.from('hé'), Buffer.from([0xff])].map((v) => ({ v }));
    const { errors } = await load(table.name, rows);
    expect(await table.rows('v')).toEqual([{ v: 'hé' }]);
    expect(errors).toMatchObject([{ column: 'v', message: expect.stringContaining('UTF-8') }]);
  });

  test('bytes in an array are stored whole, as a part of a larger buffer or as their JSON', async () => {
    const table = await tableOf('list bytea[]');
    const bytes = Buffer.of(1, 0, 255, 2).subarray(1, 3);
    await load(table.name, [{ list: [bytes, bytes.toJSON()] }]);
    const stored = await table.rows(`encode(unnest(list), 'hex') AS hex`);
    expect(stored).toEqual([{ hex: '00ff' }, { hex: '00ff' }]);
  });

  test('an array keeps its form when a later row lacks a key', async () => {
    const table = await tableOf('id int, doc jsonb');
    await load(table.name, [{ id: 1, doc: [1] }, { id: 2 }], { missing: 'default' });
    expect(await table.rows('id, doc')).toEqual([
      { id: 1, doc: [1] },
      { id: 2, doc: null },
    ]);
  });

  test('a value that cannot be sent is a reject when a later row lacks a key', async () => {
    const table = await tableOf('id int, v text');
    const rows = [{ id: 1, v: Buffer.of(255) }, { id: 2 }];
    const { errors } = await load(table.name, rows, { missing: 'default' });
    expect([await table.rows('id'), errors]).toMatchObject([[{ id: 2 }], [{ column: 'v' }]]);
  });

  test('no row is sent twice after onRejected has mended the cause of a rare refusal', async () => {
    const parents = await tableOn(server.admin(), 'id int PRIMARY KEY');
    const addParent = (id: number) => `INSERT INTO ${parents.name} VALUES (${id})`;
    // It has no key that would refuse a second copy of a row.
    const table = await tableOf(`id int, parent int REFERENCES ${parents.name}`);
    const rows = upTo(1500).map((id) => ({ id, parent: id === 1100 ? 7 : null }));
    const onRejected = (_: unknown, { parent }: any, connection: unknown) =>
      driver.execute(connection, addParent(parent));
    const { result } = await load(table.name, rows, {
      rejects: undefined,
      onRejected,
      batchSize: 250,
    });
    expect([result, await table.count()]).toEqual([ok({ inserted: 1499 }), 1499]);
  });

  test('very large values go as parameters, and the rows around them arrive too', async () => {
    const table = await tableOf('id int, v text, data bytea');
    const size = (id: number, large: number) => (id === large ? 9_000_000 : 1);
    const rows = upTo(700).map((id) => ({
      id,
      v: 'x'.repeat(size(id, 250)),
      data: Buffer.alloc(size(id, 400)),
    }));
    await load(table.name, rows);
    const expected = upTo(700).map((id) => ({
      id,
      v: size(id, 250),
      data: size(id, 400),
      via: id > 400 ? 'COPY' : 'INSERT',
    }));
    const stored = await table.rows('id, length(v) AS v, length(data) AS data, via');
    expect(stored).toEqual(expected.collect());
  });

  test.each([
    ['error', 'COPY'],
    ['ignore', 'DO'],
  ])('every ASCII character but NUL survives anywhere in a text (%s)', async (onConflict, way) => {
    const table = await tableOf('v text, n serial');
    const texts = upTo(127)
      .map((code) => String.fromCharCode(code))
      .flatMap((c) => [c, `\\${c}`, `${c}\n\\.\n${c}`, `é${c}"`, c.repeat(70)])
      .collect();
    const rows = texts.map((v) => ({ v }));
    await load(table.name, rows, { onConflict });
    const stored = (await table.rows('n, v')).map(({ v }) => v);
    expect([stored, await table.ways()]).toEqual([texts, way]);
  });
});
