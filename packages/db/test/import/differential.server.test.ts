/*
 * Every way of importing must store and refuse just what one INSERT for each row does. Each test
 * also checks which method ran, since a fast method that fails gives way to a slower one in silence.
 */
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Handle } from '../support/drivers/driver.js';
import { mariadb } from '../support/drivers/mysql.js';
import { postgres } from '../support/drivers/node-postgres.js';
import { ALL_POSTGRESQL_DRIVERS } from '../support/drivers/postgres-js.js';
import { hasMariaDb } from '../support/servers/index.js';
import {
  CASES,
  conflictClause,
  draw,
  expectTelling,
  statementsFor,
  UPSERT,
  type Case,
  type Columns,
} from '../support/suites/differential.js';
import {
  commonColumns,
  namedColumns,
  POSTGRES_TYPES,
  postgresColumns,
} from '../support/suites/random-rows.js';
import { expectSameOutcome, imported, parameter, rowByRow } from '../support/suites/row-by-row.js';
import { closing, site } from '../support/helpers.js';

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
