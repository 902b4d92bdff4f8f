import { paginateByKey } from '@seq/db';
import { AsyncErrSeq } from '@seq/err';
import fc from 'fast-check';
import { err, ok } from 'neverthrow';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import type { Handle, ServerDriver } from '../drivers/driver.js';
import { POSTGRES_TYPES, postgresColumns, randomTable } from './random-rows.js';
import { relay } from '../relay.js';
import { closing, tableOn, upTo, users, type Site } from '../helpers.js';

/** `slow` cannot look at partitions, so its imports know nothing of a table and use plain `INSERT`. */
const ROLES = `CREATE ROLE slow; CREATE ROLE clerk;
  REVOKE EXECUTE ON FUNCTION pg_partition_tree FROM PUBLIC;
  GRANT EXECUTE ON FUNCTION pg_partition_tree TO clerk`;

const FUNCTIONS = `
  CREATE FUNCTION picky() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    IF NEW.id % 211 = 7 THEN RAISE 'not %', NEW.id USING HINT = 'a hint'; END IF;
    RETURN CASE WHEN NEW.id % 50 <> 3 THEN NEW END; END $$;
  CREATE FUNCTION paired() RETURNS trigger LANGUAGE plpgsql AS $$ DECLARE found boolean; BEGIN
    IF NEW.id % 97 <> 0 THEN RETURN NULL; END IF;
    EXECUTE format('SELECT EXISTS (SELECT FROM %I WHERE id = $1 + 1)', TG_TABLE_NAME) INTO found USING NEW.id;
    IF NOT found THEN RAISE 'alone'; END IF; RETURN NULL; END $$`;

/** A column that tells which kind of statement wrote its row. */
const VIA = `via text DEFAULT substring(current_query() FROM '(COPY|DO|INSERT)')`;

/** The faster ways into PostgreSQL, for any of its drivers. */
export function postgresqlImport(driver: ServerDriver, site: Site) {
  const { insertRows } = driver;
  const admin = (sql: string) => site.admin().query(sql);
  beforeAll(async () => {
    for (const sql of [ROLES, FUNCTIONS, POSTGRES_TYPES]) await admin(sql);
  });

  /** In one transaction, which also keeps the role in place behind a pooler. */
  async function as<T>(role: string, work: (handle: Handle) => T): Promise<Awaited<T>> {
    const handle = await site.connection();
    await handle.query(`BEGIN; SET LOCAL ROLE ${role}`);
    return await Promise.resolve(work(handle)).finally(() => handle.query('COMMIT'));
  }

  const ways = async (name: string) =>
    (await admin(`SELECT DISTINCT via FROM ${name} ORDER BY 1`)).map(({ via }) => via).join();

  describe('the faster ways have the outcome of INSERT', () => {
    const KEY = 'id int PRIMARY KEY, email int, parent int';
    const UPSERT = { key: ['id'] };
    const SHAPES: Record<string, [keys: string, more?: string]> = {
      'a key': [KEY],
      'two keys': ['id int PRIMARY KEY, email int UNIQUE, parent int'],
      'a reference to itself': ['id int PRIMARY KEY, email int, parent int REFERENCES @ (id)'],
      'a trigger before': [
        KEY,
        'CREATE TRIGGER t BEFORE INSERT ON @ FOR EACH ROW EXECUTE FUNCTION picky()',
      ],
      'a trigger after': [
        KEY,
        'CREATE TRIGGER t AFTER INSERT ON @ FOR EACH ROW EXECUTE FUNCTION paired()',
      ],
    };
    const cases = Object.keys(SHAPES).flatMap((shape) =>
      [
        { onConflict: 'error', rate: 1e-5, repeats: 0 },
        { onConflict: 'error', rate: 0.002, repeats: 0.01 },
        { onConflict: 'ignore', rate: 0.01, repeats: 0.1, stepwise: true },
        { onConflict: UPSERT, rate: 1e-5, repeats: 0.4 },
        { onConflict: { ...UPSERT, update: ['email', 'qty'] }, rate: 0.002, repeats: 0.05 },
      ].map((settings) => ({ shape, stepwise: false, ...settings })),
    );

    test.each(cases.map((settings, seed) => ({ seed, ...settings })))(
      'with $shape, $onConflict and faults at $rate',
      async ({ seed, shape, onConflict, rate, repeats, stepwise }) => {
        const { definition, rows } = randomTable(postgresColumns(rate), seed, 700, repeats);
        const [keys, more = ''] = SHAPES[shape]!;
        const name = `random${seed}`;

        const outcome = async ({ db }: Handle) => {
          const seen: unknown[] = [];
          const note = ({ kind, code, message, cause }: any, row: any) => {
            const { constructor, detail, hint, constraint, constraint_name } = cause ?? {};
            seen.push([
              rows.indexOf(row),
              kind,
              code,
              message,
              constructor,
              detail,
              hint,
              constraint ?? constraint_name,
            ]);
          };
          const onRejected = stepwise
            ? (error: any, row: any, _: unknown) => note(error, _ && row)
            : note;
          const result = await insertRows(db, name, rows, {
            onConflict,
            onRejected,
            batchSize: 250,
          });
          return { seen, inserted: result._unsafeUnwrap().inserted };
        };
        const run = async (load: () => ReturnType<typeof outcome>) => {
          await admin(
            `CREATE TABLE @ (${keys}, ${definition}); GRANT ALL ON @ TO slow; ${more}`.replaceAll(
              '@',
              name,
            ),
          );
          const result = await load();
          const stored = await admin(`SELECT t::text FROM ${name} t ORDER BY id`);
          await admin(`DROP TABLE ${name}`);
          return { ...result, stored: stored.map(({ t }) => t) };
        };

        const plain = await run(() => as('slow', outcome));
        expect(await run(() => outcome(site.pool()))).toEqual(plain);
        expect(plain.stored.length).toBeGreaterThan(300);
        expect(plain.seen.length).toBeGreaterThanOrEqual(rate > 1e-4 ? 5 : 0);
      },
    );
  });

  /** What an import with default options gives and stores, by plain `INSERT` and by the faster ways. */
  async function bothWays(columns: string, rows: unknown, options: (seen: unknown[]) => object) {
    const run = async ({ db }: Handle, name: string) => {
      const seen: unknown[] = [];
      const result = await insertRows(db, name, rows, options(seen));
      return { seen, result: result.isOk() ? result.value : (result.error.kind ?? result.error) };
    };
    const [a, b] = [await tableOn(site.admin(), columns), await tableOn(site.admin(), columns)];
    await admin(`GRANT ALL ON ${a.name} TO slow`);
    const plain = {
      ...(await as('slow', (handle) => run(handle, a.name))),
      stored: await a.rows(`${a.name}::text AS t`),
    };
    const fast = {
      ...(await run(site.pool(), b.name)),
      stored: await b.rows(`${b.name}::text AS t`),
    };
    expect(fast).toEqual(plain);
    return plain;
  }

  test.each(['UTC', 'Europe/Berlin', 'America/St_Johns', 'Australia/Lord_Howe'])(
    'dates and numbers have the text that the driver gives them, in %s',
    async (zone) => {
      vi.stubEnv('TZ', zone);
      onTestFinished(() => void vi.unstubAllEnvs());
      const decimal = fc.tuple(
        fc.maxSafeInteger(),
        fc.integer({ min: 0, max: 15 }),
        fc.integer({ min: 0, max: 7 }),
      );
      const numbers = fc.oneof(
        fc.double(),
        decimal.map(([n, length, places]) => (n % 10 ** length) / 10 ** places),
      );
      // A year with its changes of offset, several times for each day.
      const rows = fc
        .sample(fc.noBias(numbers), { seed: 1, numRuns: 3000 })
        .map((n, i) => ({ n, d: new Date(17e11 + i * 10_512_007) }));
      expect((await bothWays('n text, d text', rows, () => ({}))).stored).toHaveLength(3000);
    },
  );

  test.each([
    [undefined, [5500, 9000, 12_100, 12_400]],
    [12_600, [5500, 9000]],
  ])(
    'batches that grow report the same rows, with a failure of the input at %s',
    async (failAt, expected) => {
      const rows = AsyncErrSeq.fromValues(upTo(13_000)).andThen((id) =>
        id === failAt ? err('cut') : ok({ id, data: id % 5000 ? 'a' : Buffer.from('b') }),
      );
      const columns = 'id int CHECK (id NOT IN (5500, 9000, 12100, 12400)), data text';
      const { seen } = await bothWays(columns, rows, (seen) => ({
        onRejected: (_: unknown, { id }: any) => seen.push(id),
      }));
      expect(seen).toEqual(expected);
    },
  );

  test.each([
    ['clerk', 0, 'COPY'],
    ['clerk', 50, 'DO'],
    ['slow', 50, 'INSERT'],
  ])('a role with only INSERT, %s, with a bad row in %i goes by %s', async (role, every, way) => {
    const table = await tableOn(site.admin(), `id int CHECK (id > 0), name text, ${VIA}`);
    await admin(`GRANT INSERT ON ${table.name} TO ${role}`);
    const rows = users(2000).map((row) => (row.id % every === 0 ? { ...row, id: 0 } : row));
    const rejected = every && 2000 / every;
    const result = await as(role, ({ db }) => insertRows(db, table.name, rows, { rejects() {} }));
    expect([result, await ways(table.name)]).toEqual([
      ok({ inserted: 2000 - rejected, rejected }),
      way,
    ]);
  });

  test('a role without the privilege, or without PL/pgSQL, is told the truth', async () => {
    const table = await tableOn(site.admin());
    const load = () =>
      as('clerk', ({ db }) =>
        insertRows(db, table.name, users(500).concat(users(3)), { rejects() {} }),
      );
    expect((await load()).error).toMatchObject({ kind: 'query-failed', code: '42501' });
    await admin(
      `GRANT INSERT ON ${table.name} TO clerk; REVOKE USAGE ON LANGUAGE plpgsql FROM PUBLIC`,
    );
    const result = await load().finally(() => admin('GRANT USAGE ON LANGUAGE plpgsql TO PUBLIC'));
    expect(result).toEqual(ok({ inserted: 500, rejected: 3 }));
  });

  test('a row that row security refuses is a reject with its position', async () => {
    const { name, count } = await tableOn(site.admin());
    await admin(`ALTER TABLE ${name} ENABLE ROW LEVEL SECURITY; GRANT INSERT ON ${name} TO clerk, slow;
      CREATE POLICY p ON ${name} WITH CHECK (id % 100 <> 0)`);
    const rows = AsyncErrSeq.fromValues(users(300)).locateBy(({ id }) => ({
      source: 'a',
      record: id,
      line: id + 1,
    }));
    for (const role of ['clerk', 'slow']) {
      const seen: unknown[] = [];
      const rejects = ({ code, at }: any) => seen.push(`${code} ${at.line}`);
      await as(role, ({ db }) => insertRows(db, name, rows, { rejects }));
      expect([seen.join(), await count()]).toEqual(['42501 101,42501 201,42501 301', 297]);
      await admin(`TRUNCATE ${name}`);
    }
  });

  test('views, rules and partitions act as they do on INSERT', async () => {
    const [base, log] = [await tableOn(site.admin()), await tableOn(site.admin(), 'id int')];
    await admin(`CREATE VIEW small AS SELECT * FROM ${base.name} WHERE id < 400 WITH CHECK OPTION;
      CREATE TABLE ruled (id int, name text);
      CREATE RULE r AS ON INSERT TO ruled DO ALSO INSERT INTO ${log.name} VALUES (NEW.id);
      CREATE TABLE parted (id int, name text) PARTITION BY RANGE (id);
      CREATE TABLE part PARTITION OF parted FOR VALUES FROM (0) TO (450)`);
    const { db } = site.pool();
    const load = (name: string) => insertRows(db, name, users(500), { rejects() {} });
    expect(await load('small')).toEqual(ok({ inserted: 399, rejected: 101 }));
    expect([await load('ruled'), await log.count()]).toEqual([
      ok({ inserted: 500, rejected: 0 }),
      500,
    ]);
    expect(await load('parted')).toEqual(ok({ inserted: 449, rejected: 51 }));
  });

  test.each([3, 500])(
    '%i ids for a GENERATED ALWAYS column need overrideIdentity',
    async (count) => {
      const table = await tableOn(
        site.admin(),
        'id int GENERATED ALWAYS AS IDENTITY UNIQUE, name text',
      );
      const { db } = site.pool();
      const rows = users(count).map((row) => ({ ...row, id: -row.id }));
      const { error } = await insertRows(db, table.name, rows);
      expect([error.code, error.message]).toEqual([
        '428C9',
        expect.stringContaining('overrideIdentity'),
      ]);
      const options = { overrideIdentity: true, rejects() {} };
      expect(await insertRows(db, table.name, rows, options)).toEqual(
        ok({ inserted: count, rejected: 0 }),
      );
      expect(await insertRows(db, table.name, rows, options)).toEqual(
        ok({ inserted: 0, rejected: count }),
      );
      expect((await table.rows('max(id)'))[0].max).toBe(-1);
    },
  );

  test('values that COPY or a cast would read differently are stored as INSERT stores them', async () => {
    const { db } = site.pool();
    for (const [type, value, stored] of [
      ['interval year', '1', '00:00:00'],
      ['text', Buffer.from('bytes'), 'bytes'],
      ['regclass', '1259', 'pg_class'],
    ] as const) {
      const table = await tableOn(site.admin(), `id int UNIQUE, v ${type}`);
      const rows = upTo(300).map((id) => ({ id: id % 299, v: value }));
      const seen: unknown[] = [];
      await insertRows(db, table.name, rows, { rejects: ({ code }: any) => seen.push(code) });
      const small = await tableOn(site.admin(), `id int, v ${type}`);
      const direct = await insertRows(db, small.name, rows.take(1));
      expect([direct, seen]).toEqual([ok({ inserted: 1 }), ['23505']]);
      expect(await table.rows('DISTINCT v::text')).toEqual(await small.rows('v::text'));
      if (typeof value === 'string') expect(await small.rows('v::text')).toEqual([{ v: stored }]);
    }
  });

  test('a foreign key rejects its row, and onRejected may add what later rows need', async () => {
    const parents = await tableOn(site.admin(), 'id int PRIMARY KEY');
    const table = await tableOn(site.admin(), `id int, parent int REFERENCES ${parents.name}`);
    const rows = upTo(900).map((id) => ({ id, parent: Math.ceil(id / 300) }));
    const seen: number[] = [];
    const onRejected = (_: unknown, { id, parent }: any, connection: unknown) => (
      seen.push(id),
      driver.execute(connection, `INSERT INTO ${parents.name} VALUES (${parent})`)
    );
    const result = await insertRows(site.pool().db, table.name, rows, { onRejected });
    expect([result, seen]).toEqual([ok({ inserted: 897 }), [1, 301, 601]]);
  });

  test('onRejected may add a parent through the pool', async () => {
    const { db, query } = site.pool(2);
    const parents = await tableOn(site.admin(), 'id int PRIMARY KEY');
    const table = await tableOn(site.admin(), `parent int REFERENCES ${parents.name}`);
    const rows = upTo(500).map((id) => ({ parent: id % 5 }));
    const onRejected = (_: unknown, { parent }: any) =>
      query(`INSERT INTO ${parents.name} VALUES (${parent})`);
    expect(await insertRows(db, table.name, rows, { onRejected })).toEqual(ok({ inserted: 495 }));
  });

  test('with saveCheckpoint, the input finds every earlier batch committed', async () => {
    const { db, query } = site.pool(2);
    const { name } = await tableOn(site.admin(), 'id int');
    const rows = paginateByKey({ fetch: (after) => (after ? [] : users(40).collect()), key: 'id' })
      .map(({ id }) => ({ id: id % 10 }))
      .filter(async ({ id }) => !(await query(`SELECT 1 FROM ${name} WHERE id = ${id}`)).length);
    expect(await insertRows(db, name, rows, { batchSize: 10, saveCheckpoint() {} })).toEqual(
      ok({ inserted: 10 }),
    );
  });

  test('an array that is no JSON is a reject, and rejects before a failure are reported', async () => {
    await admin(`CREATE FUNCTION fuse(n int) RETURNS int IMMUTABLE LANGUAGE plpgsql
      AS $$ BEGIN IF n = 290 THEN RAISE SQLSTATE 'ZZ001'; END IF; RETURN n; END $$`);
    const onRejected = (seen: unknown[]) => ({
      onRejected: ({ message }: any, { id }: any) => seen.push(`${id} ${/BigInt/.test(message)}`),
    });
    const arrays = upTo(300).map((id) => ({ id, j: [id === 7 ? 1n : 1] }));
    expect((await bothWays('id int, j jsonb', arrays, onRejected)).seen).toEqual(['7 true']);
    const failed = await bothWays(
      'id int CHECK (fuse(id) % 50 <> 0), name text',
      users(300),
      onRejected,
    );
    expect([failed.result, failed.seen.length]).toEqual(['query-failed', 5]);
  });

  test('a stable default, and triggers after the rows of partitions, see what INSERT shows them', async () => {
    await admin(`CREATE TABLE tally (id int); CREATE TABLE audit (n serial, id int);
      CREATE FUNCTION so_far() RETURNS bigint STABLE LANGUAGE sql AS 'SELECT count(*) FROM tally';
      ALTER TABLE tally ADD seen bigint DEFAULT so_far();
      CREATE TABLE halves (id int) PARTITION BY LIST ((id % 2));
      CREATE TABLE even PARTITION OF halves FOR VALUES IN (0); CREATE TABLE odd PARTITION OF halves DEFAULT;
      CREATE FUNCTION audited() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        INSERT INTO audit (id) VALUES (NEW.id); RETURN NULL; END $$;
      CREATE TRIGGER t AFTER INSERT ON halves FOR EACH ROW EXECUTE FUNCTION audited()`);
    const { db } = site.pool();
    await insertRows(
      db,
      'tally',
      upTo(4000).map((id) => ({ id })),
    );
    await insertRows(
      db,
      'halves',
      upTo(300).map((id) => ({ id })),
    );
    expect(
      (await admin('SELECT DISTINCT seen::int FROM tally ORDER BY 1')).map(({ seen }) => seen),
    ).toEqual([0, 1000, 2000, 3000]);
    expect(await admin('SELECT count(*)::int AS n FROM audit WHERE n = id')).toEqual([{ n: 300 }]);
  });

  test('slow rows among refused ones are spread over several statements', async () => {
    const table = await tableOn(
      site.admin(),
      `id int CHECK (id % 10 <> 0), name text,
      began timestamptz DEFAULT statement_timestamp(), slow text DEFAULT pg_sleep(0.003)::text`,
    );
    const result = await insertRows(site.pool().db, table.name, users(300), { rejects() {} });
    expect(result).toEqual(ok({ inserted: 270, rejected: 30 }));
    // At 3 ms a row, no statement that stops after 250 ms can hold half of them.
    const [{ most }] = await admin(
      `SELECT count(*)::int AS most FROM ${table.name} GROUP BY began ORDER BY 1 DESC`,
    );
    expect(most).toBeLessThan(135);
  });

  test("the input may query the caller's connection, and finds every earlier batch there", async () => {
    const connection = await site.connection();
    const table = await tableOn(connection, 'id int CHECK (id <> 350), name text');
    const counts: number[] = [];
    const rows = users(1200)
      .toAsync()
      .tap(
        async ({ id }) =>
          void (
            id % 300 === 1 &&
            counts.push(
              Number((await connection.query(`SELECT count(*) FROM ${table.name}`))[0].count),
            )
          ),
      );
    const result = await insertRows(connection.db, table.name, rows, {
      batchSize: 300,
      rejects() {},
    });
    expect([result, counts]).toEqual([ok({ inserted: 1199, rejected: 1 }), [0, 300, 599, 899]]);
  });

  test.each(['error', 'ignore'])(
    'an abort stops a fast way that waits for a lock (%s)',
    async (onConflict) => {
      const [pool, rival] = [site.pool(), await site.connection()];
      const table = await tableOn(site.admin());
      await rival.query(`BEGIN; INSERT INTO ${table.name} VALUES (1500, 'rival')`);
      const controller = new AbortController();
      const importing = insertRows(pool.db, table.name, users(5000), {
        onConflict,
        signal: controller.signal,
      });
      const waiting = async () => (await admin('SELECT FROM pg_locks WHERE NOT granted')).length;
      await expect.poll(waiting, { timeout: 60_000 }).toBe(1);
      controller.abort();
      expect([(await importing).error.kind, await waiting()]).toEqual(['aborted', 0]);
      await rival.query('ROLLBACK');
      expect(await insertRows(pool.db, table.name, users(5000))).toEqual(ok({ inserted: 5000 }));
    },
  );

  test('an upsert keeps the last of a repeated key with no failed statement, and draws ids in order', async () => {
    const table = await tableOn(site.admin(), 'id int UNIQUE, name text, n serial');
    const rows = users(1200).map(({ id, name }) => ({ id: Math.ceil(id / 3), name }));
    const result = await insertRows(site.pool().db, table.name, rows, {
      onConflict: { key: ['id'] },
    });
    const expected = upTo(400).map((id) => ({ id, name: `user ${id * 3}`, n: id * 3 - 2 }));
    expect([result, await table.rows()]).toEqual([ok({ inserted: 1200 }), expected.collect()]);
  });

  test('refused rows cost no round trips of their own', async () => {
    const network = await relay(site.url());
    const table = await tableOn(site.admin(), 'id int CHECK (id % 10 <> 0), name text');
    const { db } = closing(driver.pool(network.url, 1));
    const result = await insertRows(db, table.name, users(5000), { rejects() {} });
    expect(result).toEqual(ok({ inserted: 4500, rejected: 500 }));
    expect(network.roundTrips()).toBeLessThan(60);
  });
}
