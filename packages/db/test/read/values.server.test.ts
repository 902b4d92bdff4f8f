import { readFileSync } from 'node:fs';
import { writeCsv, writeJsonLines } from '@seq/io';
import { ok } from 'neverthrow';
import { describe, expect, test } from 'vitest';
import { mariadb } from '../support/drivers/mysql.js';
import { postgres } from '../support/drivers/node-postgres.js';
import { ALL_POSTGRESQL_DRIVERS } from '../support/drivers/postgres-js.js';
import { hasMariaDb } from '../support/servers/index.js';
import { prefixAndError, site } from '../support/helpers.js';
import { inZone, scratchFile, ZONES } from '../support/values/routes.js';

async function written(write: typeof writeCsv, rows: any) {
  const path = scratchFile('rows');
  (await write(path, rows))._unsafeUnwrap();
  return readFileSync(path, 'utf8');
}

const first = async (rows: any) => (await rows.first())._unsafeUnwrap();

describe.each(ALL_POSTGRESQL_DRIVERS)('$name', ({ driver }) => {
  const server = site(driver);
  const { streamRows } = driver;
  const DATES = `SELECT date '2024-03-01' AS day, timestamp '2024-03-31 02:30:00.000001' AS at,
    timestamptz '2024-03-01 10:00+02' AS instant`;

  test.each(ZONES)(
    "in %s, callbacks get the driver's values, and files the database's",
    async (zone) => {
      inZone(zone);
      const { db, query } = server.pool();
      const [own] = await query(DATES);
      const row = await first(streamRows(db, DATES));
      expect([row, JSON.stringify(row)]).toStrictEqual([own, JSON.stringify(own)]);
      expect(await written(writeCsv, [row])).toBe(
        'day,at,instant\n2024-03-01,2024-03-31 02:30:00.000001,2024-03-01T08:00:00.000Z\n',
      );
      const arrays = `SELECT '{{2024-03-01},{NULL}}'::date[] AS days, '[0:0]={2024-03-01}'::timestamp[] AS at`;
      expect(await written(writeJsonLines, streamRows(db, arrays))).toBe(
        '{"days":[["2024-03-01"],[null]],"at":["2024-03-01 00:00:00"]}\n',
      );
    },
  );

  test('a Date that a callback has changed is written as it then is', async () => {
    const rows = streamRows(server.pool().db, `SELECT date '2024-03-01' AS day`);
    const changed = rows.tap(({ day }: any) => void day.setTime(0));
    expect(await written(writeCsv, changed)).toBe('day\n1970-01-01T00:00:00.000Z\n');
  });

  test('exact leaves the other users of the pool alone, and gives all digits on any server', async () => {
    const { db, query } = server.pool();
    await query('SET extra_float_digits = 0');
    const sql = `SELECT 1 AS n, true AS yes, 0.1::float8 + 0.2 AS x, '\\x00ff'::bytea AS bytes,
      '"a"'::json AS json, NULL::int AS nothing`;
    const same = { n: 1, yes: true, bytes: Buffer.of(0, 255), nothing: null };
    const exact = { ...same, x: '0.30000000000000004', json: '"a"' };
    expect(await first(streamRows(db, sql, [], { exact: true }))).toEqual(exact);
    expect(await first(streamRows(db, sql))).toEqual({ ...same, x: 0.3, json: 'a' });
  });

  test.each([
    'COPY (SELECT 1) TO STDOUT',
    '/* export */ -- all\n copy pg_class (relname)\nto\nstdout (FORMAT csv)',
    'COPY pg_class FROM STDIN',
  ])('%j is an error that names the way out', async (sql) => {
    const { db } = await server.connection();
    const { error } = await prefixAndError(streamRows(db, sql));
    expect(error).toMatchObject({
      kind: 'query-failed',
      message: expect.stringMatching(/writeCsv/),
    });
    expect(await streamRows(db, `SELECT 'COPY t TO STDOUT'`).count()).toEqual(ok(1));
  });

  test.runIf(driver === postgres)('types sets the parsers of one query', async () => {
    const { db } = server.pool();
    const types = { getTypeParser: () => BigInt };
    expect(await first(streamRows(db, 'SELECT 7::int8 AS n', [], { types }))).toEqual({ n: 7n });
    expect(await first(streamRows(db, 'SELECT 7::int8 AS n'))).toEqual({ n: '7' });
    expect(() => streamRows(db, 'SELECT 1', [], { types: {} })).toThrow(/streamRows types/);
  });
});

describe.runIf(hasMariaDb())('mysql2', () => {
  const server = site(mariadb);
  const { streamRows } = mariadb;
  const DATES = `SELECT * FROM (SELECT 'é' AS a, NULL AS b, DATE '2024-03-01' AS day,
    TIMESTAMP '2024-03-31 02:30:00.000001' AS at, 1 AS n) t`;
  const typeCast = (field: any, next: () => unknown) =>
    field.name === 'n' ? field.string() : next();

  test.each([
    {},
    { timezone: '+05:30' },
    { typeCast },
    { rowsAsArray: true },
    { nestTables: true },
    { nestTables: '_' },
  ])("with %o, callbacks get the driver's values, and files the database's", async (settings) => {
    inZone('Europe/Berlin');
    const { db, query } = server.pool(1, settings);
    const [own] = await query(DATES);
    const row = await first(streamRows(db, DATES));
    expect([row, JSON.stringify(row)]).toEqual([own, JSON.stringify(own)]);
    const line = await written(writeJsonLines, [row]);
    expect(line).toMatch(/"2024-03-01",.*"2024-03-31 02:30:00.000001"/);
    const exact = await written(writeJsonLines, streamRows(db, DATES, [], { exact: true }));
    expect(exact).toBe(line.replace('"1"', '1'));
  });

  test('exact gives the shortest number for a FLOAT, and keeps no prepared statement', async () => {
    const { db, query } = await server.connection({ namedPlaceholders: true });
    const sql = 'SELECT CAST(:a AS FLOAT) AS a, CAST(16777216 AS FLOAT) AS b WHERE 2 IN (:list)';
    const rows = streamRows(db, sql, { a: 0.1, list: [1, 2] }, { exact: true });
    expect(await rows.collect()).toEqual(ok([{ a: 0.1, b: 16777216 }]));
    const counts = await query(
      `SHOW SESSION STATUS WHERE variable_name IN ('Com_stmt_close', 'Com_stmt_prepare')`,
    );
    expect(counts.map(({ Value }) => Value)).toEqual(['1', '1']);
  });
});
