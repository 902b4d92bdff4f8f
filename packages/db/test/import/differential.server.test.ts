/*
 * Every way of importing must store and refuse just what one INSERT for each row does. Each test
 * also checks which method ran, since a fast method that fails gives way to a slower one in silence.
 */
import fc from 'fast-check';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import type { Handle } from '../support/drivers/driver.js';
import { mariadb } from '../support/drivers/mysql.js';
import { postgres } from '../support/drivers/node-postgres.js';
import { ALL_POSTGRESQL_DRIVERS } from '../support/drivers/postgres-js.js';
import { handleOf, sqlite, SQLITES } from '../support/drivers/sqlite.js';
import { hasMariaDb } from '../support/servers/index.js';
import {
  commonColumns,
  namedColumns,
  POSTGRES_TYPES,
  postgresColumns,
  randomTable,
} from '../support/suites/random-rows.js';
import {
  expectSameOutcome,
  imported,
  parameter,
  rowByRow,
  type OnConflict,
  type Row,
} from '../support/suites/row-by-row.js';
import { closing, site } from '../support/helpers.js';

interface Case {
  readonly name: string;
  readonly count: number;
  /** The chance of each kind of bad value. */
  readonly faults: number;
  /** The chance that a row has the key of one just before it. */
  readonly repeats: number;
  readonly onConflict: OnConflict;
  readonly callback: 'rejects' | 'onRejected';
  /** Whether `email` is a second unique key. */
  readonly twoKeys?: true;
}

const UPSERT: OnConflict = { key: ['id'] };
const USUAL = {
  count: 1200,
  faults: 0,
  repeats: 0,
  onConflict: 'error',
  callback: 'rejects',
} as const;

const CASES: Case[] = [
  { ...USUAL, name: 'clean rows', count: 3200 },
  { ...USUAL, name: 'a few bad rows', faults: 0.001, repeats: 0.006, callback: 'onRejected' },
  { ...USUAL, name: 'many bad rows', count: 600, faults: 0.02, repeats: 0.05, twoKeys: true },
  { ...USUAL, name: 'skipped conflicts', faults: 0.01, repeats: 0.1, onConflict: 'ignore' },
  { ...USUAL, name: 'a clean upsert', repeats: 0.4, onConflict: UPSERT },
  { ...USUAL, name: 'an upsert with bad rows', faults: 0.006, repeats: 0.2, onConflict: UPSERT },
];

type Columns = ReturnType<typeof commonColumns>;

/** The rows of a case, and the definition of their table. */
function draw(one: Case, columns: Columns) {
  const { definition, rows } = randomTable(columns, CASES.indexOf(one), one.count, one.repeats);
  const keys = `id INT PRIMARY KEY, email INT ${one.twoKeys ? 'UNIQUE' : ''}, parent INT`;
  return {
    definition: `${keys}, ${definition}`,
    rows: rows as Row[],
    names: Object.keys(rows[0]!),
  };
}

/** Guards against a case that has stopped testing what its name says. */
function expectTelling({ faults, count }: Case, { rejects, stored }: Record<string, any>) {
  expect(stored.length).toBeGreaterThan(count / 2);
  if (faults) expect(rejects.length).toBeGreaterThanOrEqual(5);
  else expect(rejects).toEqual([]);
}

/** The `ON CONFLICT` clause of PostgreSQL and SQLite. */
function conflictClause(onConflict: OnConflict, names: readonly string[]): string {
  if (onConflict === 'error') return '';
  if (onConflict === 'ignore') return 'ON CONFLICT DO NOTHING';
  return `ON CONFLICT (id) DO UPDATE SET ${names.slice(1).map((c) => `${c} = excluded.${c}`)}`;
}

describe('PostgreSQL', () => {
  const server = site(postgres);
  const admin = (sql: string) => server.admin().query(sql);

  // A default or a trigger would change the import's choice of method. A generated column does not.
  const METHOD = `CREATE FUNCTION method(int) RETURNS text IMMUTABLE LANGUAGE plpgsql AS $$ BEGIN
    RETURN substring(left(current_query(), 200) FROM 'COPY|DO|INSERT'); END $$`;
  beforeAll(() => admin(`${POSTGRES_TYPES}; ${METHOD}`));

  /** Compares each kind of handle with `INSERT`, and checks the method that wrote most of its rows. */
  async function compare(one: Case, table: ReturnType<typeof draw>, shown: string, method: string) {
    const { definition, rows, names } = table;
    await admin(`DROP TABLE IF EXISTS t;
      CREATE TABLE t (${definition}, method text GENERATED ALWAYS AS (method(id + email)) STORED)`);
    const stored = async () =>
      (await admin(`SELECT ${shown} AS row FROM t ORDER BY id`)).map(({ row }) => row);

    const text = `INSERT INTO t (${names}) VALUES (${names.map((_, i) => `$${i + 1}`)})
      ${conflictClause(one.onConflict, names)}`;
    const { db: client } = await server.connection();
    const plain = await rowByRow(rows, async (row) => {
      const values = names.map((name) =>
        // An array in a JSON column is JSON.
        parameter(
          /^(doc|plain)$/.test(name) && Array.isArray(row[name])
            ? JSON.stringify(row[name])
            : row[name],
        ),
      );
      return (await client.query({ name: 'one', text, values })).rowCount;
    });
    const expected = { ...plain, stored: await stored() };
    expectTelling(one, expected);

    for (const { name, driver } of ALL_POSTGRESQL_DRIVERS) {
      const handles: Record<string, Handle> = {
        pool: closing(driver.pool(server.url(), 1)),
        connection: closing(await driver.connect(server.url())),
      };
      for (const [kind, handle] of Object.entries(handles)) {
        await admin('TRUNCATE t');
        const actual = await imported(driver, handle, rows, one.onConflict, one.callback);
        expectSameOutcome({ ...actual, stored: await stored() }, expected, `${name} ${kind}`);
        const [{ others }] = await admin(
          `SELECT count(*)::int AS others FROM t WHERE method !~ '${method}'`,
        );
        // An import may begin with a few plain INSERTs.
        expect(others, `${name} ${kind}: rows not by ${method}`).toBeLessThan(200);
      }
    }
  }

  test.each(CASES)('$name', async (one) => {
    // The text of a `Date` in the other columns depends on the driver and on the time zone.
    const { doc, plain, list, grid, code, mood, real, instant } = postgresColumns(one.faults);
    const table = draw(one, {
      ...commonColumns(one.faults),
      ...({ doc, plain, list, grid, code, mood, real, instant } as Columns),
      ...namedColumns({ float: 'numeric', instant: 'timestamptz', bytes: 'bytea' }),
    });
    const method = one.onConflict !== 'error' ? 'DO' : one.faults ? 'COPY|DO' : 'COPY';
    await compare(one, table, `ROW(${table.names})::text`, method);
  });

  test('batches too large for the socket, which are still being sent while the next is read', async () => {
    const one = { ...CASES[0]!, count: 3000 };
    const long = fc.constantFrom('€', '語', 'あ').map((letter) => letter.repeat(3000));
    const table = draw(one, { long: ['text', long] });
    await compare(one, table, 'ROW(id, email, parent, md5(long))::text', 'COPY');
  });
});

/** The most statements that may insert, if good rows go many at a time. */
const statementsFor = (
  { count }: Case,
  rejected: number,
  perStatement: number,
  perReject: number,
) => Math.ceil(count / perStatement) + rejected * perReject;

describe.runIf(hasMariaDb())('MariaDB', () => {
  const server = site(mariadb);
  const admin = (sql: string) => server.admin().query(sql);
  const statements = async () =>
    Number((await admin("SHOW GLOBAL STATUS LIKE 'Com_insert'"))[0].Value);

  test.each(CASES)('$name', async (one) => {
    const { definition, rows, names } = draw(one, {
      ...commonColumns(one.faults),
      ...namedColumns({ float: 'DOUBLE', instant: 'DATETIME(3)', bytes: 'BLOB' }),
    });
    await admin(`CREATE OR REPLACE TABLE t (${definition})`);
    const stored = () =>
      admin(`SELECT ${names.map((c) => `hex(concat(${c}))`)} FROM t ORDER BY id`);

    const updates = names.slice(1).map((c) => `${c} = VALUES(${c})`);
    const sql = `INSERT INTO t (${names}) VALUES (${names.map(() => '?')})
      ${one.onConflict === UPSERT ? `ON DUPLICATE KEY UPDATE ${updates}` : ''}`;
    const { db: connection } = await server.connection();
    await connection.query('BEGIN');
    const plain = await rowByRow(rows, (row) =>
      connection.execute(sql, Object.values(row).map(parameter)).then(
        () => 1,
        (error: any) =>
          one.onConflict === 'ignore' && error.code === 'ER_DUP_ENTRY' ? 0 : Promise.reject(error),
      ),
    );
    await connection.query('COMMIT');
    const expected = { ...plain, stored: await stored() };
    expectTelling(one, expected);

    for (const kind of ['pool', 'connection'] as const) {
      await admin('TRUNCATE t');
      const before = await statements();
      const actual = await imported(
        mariadb,
        await server[kind](),
        rows,
        one.onConflict,
        one.callback,
      );
      expectSameOutcome({ ...actual, stored: await stored() }, expected, kind);
      expect((await statements()) - before).toBeLessThanOrEqual(
        statementsFor(one, expected.rejects.length, 200, 25),
      );
    }
  });
});

describe.each(SQLITES)('$name', ({ Sqlite, codes }) => {
  /** The drivers bind every number as a float, and take neither a boolean nor a `Date`. */
  const bound = (value: unknown) => {
    if (value instanceof Date) return value.toISOString();
    const whole =
      typeof value === 'boolean' || (Number.isSafeInteger(value) && !Object.is(value, -0));
    return whole ? BigInt(value as number) : parameter(value);
  };

  test.each(CASES)('$name', async (one) => {
    const { definition, rows, names } = draw(one, {
      ...commonColumns(one.faults),
      ...namedColumns({ float: 'REAL', instant: 'TEXT', bytes: 'BLOB' }),
      // SQLite holds no integer beyond 64 bits.
      note: ['TEXT', commonColumns(0).note![1].filter((value) => typeof value !== 'bigint')],
    });
    const open = () => {
      const handle = closing(handleOf(new Sqlite(':memory:')));
      handle.db.exec(`CREATE TABLE t (${definition})`);
      return handle;
    };
    const stored = ({ query }: Handle) =>
      query(`SELECT ${names.map((c) => `quote(${c})`)} FROM t ORDER BY id`);

    const direct = open();
    const statement = direct.db.prepare(`INSERT INTO t (${names}) VALUES (${names.map(() => '?')})
      ${conflictClause(one.onConflict, names)}`);
    const plain = await rowByRow(rows, (row) =>
      Number(statement.run(...Object.values(row).map(bound)).changes),
    );
    const expected = { ...plain, stored: await stored(direct) };
    expectTelling(one, expected);

    const handle = open();
    const runs = vi.spyOn(Object.getPrototypeOf(statement), 'run');
    const actual = await imported(sqlite(codes), handle, rows, one.onConflict, one.callback);
    const statements = runs.mock.calls.filter((values) => values.length).length;
    runs.mockRestore();
    expectSameOutcome({ ...actual, stored: await stored(handle) }, expected, 'handle');
    expect(statements).toBeGreaterThan(0);
    expect(statements).toBeLessThanOrEqual(statementsFor(one, expected.rejects.length, 10, 40));
  });
});
