import { insertRows, streamRows } from '@seq/db/mysql';
import { createConnection, createPool } from 'mysql2';
import { createConnection as createOldConnection } from 'mysql2-old';
import { ok } from 'neverthrow';
import { describe, expect, onTestFinished, test } from 'vitest';
import { mariadb } from '../../support/drivers/mysql.js';
import { hasMariaDb } from '../../support/servers/index.js';
import { faults } from '../../support/suites/faults.js';
import { copying, inserting, sharing } from '../../support/suites/inserting.js';
import { reading } from '../../support/suites/reading.js';
import { prefixAndError, site, tableOn, users } from '../../support/helpers.js';

describe.runIf(hasMariaDb())('mysql2', () => {
  const server = site(mariadb);
  const { series } = mariadb;
  const endless = series(2_000_000_000);

  describe('a pool of one', () => {
    reading(mariadb, server.pool);
    inserting(mariadb, server.pool);
    copying(mariadb, server.pool, ['through an iterator', 'in a callback']);
  });

  // pnpm and Yarn only warn of a peer that is too old.
  test('a driver that does not number its result sets still gives every row', async () => {
    const db = createOldConnection({ uri: server.url() });
    onTestFinished(() => db.destroy());
    expect(await streamRows(db, series(2)).collect()).toEqual(ok([{ n: 1 }, { n: 2 }]));
    expect(await streamRows(db, 'DO 0').collect()).toEqual(ok([]));
  });

  describe('a pool of two', () => {
    const ways = ['directly', 'with prefetch', 'through an iterator', 'in a callback'];
    copying(mariadb, () => server.pool(2), ways);
  });

  describe('a connection', () => {
    reading(mariadb, server.connection);
    inserting(mariadb, server.connection);
    sharing(mariadb, server.connection);
    copying(mariadb, server.connection, []);

    test("answers a consumer's own query, and ends the read that blocked it", async () => {
      const { db, query } = await server.connection();
      const { error } = await prefixAndError(
        streamRows(db, endless),
        (n) => n === 1 && query('DO 0'),
      );
      expect(error.kind).toBe('connection-busy');
    });

    test('that is destroyed under a read ends it', async () => {
      const { db } = await server.connection();
      const { error } = await prefixAndError(
        streamRows(db, endless),
        (n) => n === 1 && db.destroy(),
      );
      expect(error.kind).toBe('connection-failed');
    });

    test('with autocommit off leaves the commit to the caller', async () => {
      const connection = await server.connection();
      const table = await tableOn(connection);
      await connection.query('SET autocommit = 0');
      expect(await insertRows(connection.db, table.name, users(3))).toEqual(ok({ inserted: 3 }));
      await connection.query('ROLLBACK');
      expect(await table.count()).toBe(0);
    });

    test('keeps no prepared statement after an import', async () => {
      const connection = await server.connection();
      const table = await tableOn(connection);
      const rows = users(900).flatMap((row) => (row.id % 77 ? [row] : [row, row]));
      await insertRows(connection.db, table.name, rows, { batchSize: 333, onRejected: () => {} });
      const counts = await connection.query(
        `SHOW SESSION STATUS WHERE variable_name IN ('Com_stmt_close', 'Com_stmt_prepare')`,
      );
      expect(Number(counts[0].Value)).toBeGreaterThan(1);
      expect(counts[0].Value).toBe(counts[1].Value);
    });
  });

  describe('faults', () => faults(mariadb, server));

  test.each([
    ['pool', (uri: string) => createPool({ uri })],
    ['connection', (uri: string) => createConnection({ uri })],
  ])('takes a %s of the callback API', async (_, create) => {
    const db = create(server.url());
    onTestFinished(() => db.promise().end());
    const table = await tableOn(server.admin());
    const result = await insertRows(db, table.name, users(2).concat(users(1)), {
      onRejected: (_error, _row, connection) =>
        connection.query(`INSERT INTO ${table.name} VALUES (9, 'rejected')`),
    });
    expect([result, await table.count()]).toEqual([ok({ inserted: 2 }), 3]);
    expect(await streamRows(db, endless).take(2).collect()).toEqual(ok([{ n: 1 }, { n: 2 }]));
  });

  test('a consumer slower than net_write_timeout gets a fatal error', async () => {
    const { db, query } = server.pool();
    await query('SET net_write_timeout = 1');
    const rows = streamRows(db, `SELECT seq AS n, repeat('x', 1000) FROM seq_1_to_10000000`);
    const { error } = await prefixAndError(rows, (n) => n === 1 && server.untilQuiet());
    expect(error.kind).toBe('connection-failed');
  });

  test('a typeCast that throws is fatal', async () => {
    const typeCast = (_: unknown, next: () => number) => {
      const n = next();
      return n === 1500 ? JSON.parse('{') : n;
    };
    const { db } = server.pool(1, { typeCast });
    const { count, error } = await prefixAndError(streamRows(db, series(5000)));
    expect([count, error.cause.name]).toEqual([1499, 'SyntaxError']);
  });

  test("follows the user's settings for rows and parameters", async () => {
    const settings = { rowsAsArray: true, namedPlaceholders: true, compress: true };
    const { db } = server.pool(1, settings);
    const table = await tableOn(server.admin());
    const rows = users(2).concat(users(3));
    const result = await insertRows(db, table.name, rows, { onConflict: 'ignore' });
    expect(result).toEqual(ok({ inserted: 3 }));
    expect(await streamRows(db, 'SELECT :a', { a: 7 }).collect()).toEqual(ok([[7]]));
    expect(await streamRows(db, series(50_000)).count()).toEqual(ok(50_000));
  });

  test('splits a batch that is over max_allowed_packet, and rejects a row that is', async () => {
    const { query } = server.admin();
    await query('SET GLOBAL max_allowed_packet = 100 * 1024');
    onTestFinished(async () => void (await query('SET GLOBAL max_allowed_packet = DEFAULT')));
    const table = await tableOn(server.admin(), 'id INT, body LONGTEXT');
    const rows = users(20).map(({ id }) => ({ id, body: '€'.repeat(id === 7 ? 40_000 : 20_000) }));
    const seen: unknown[] = [];
    const result = await insertRows(server.pool().db, table.name, rows, {
      onRejected: ({ message }, { id }) => seen.push([id, message]),
    });
    expect(result).toEqual(ok({ inserted: 19 }));
    expect(seen).toEqual([[7, expect.stringContaining('max_allowed_packet')]]);
  });

  test('does not retry rows in a table that cannot roll back, and says what is left', async () => {
    const table = await tableOn(server.admin(), 'id INT, name VARCHAR(6)');
    await server.admin().query(`ALTER TABLE ${table.name} ENGINE = MyISAM`);
    const pool = server.pool();
    await pool.query(`SET sql_mode = 'STRICT_ALL_TABLES'`);
    const unclosed: unknown[] = [];
    const result = await insertRows(pool.db, table.name, users(10), {
      onRejected: () => {},
      onCloseError: (error) => unclosed.push(error),
    });
    expect([result._unsafeUnwrapErr().kind, await table.count()]).toEqual(['query-failed', 9]);
    expect(JSON.stringify(unclosed)).toContain('MyISAM');
  });

  test('numbers keep their digits, and those that would become 0 are rejected', async () => {
    const pool = server.pool();
    const table = await tableOn(pool, 'n INT, text VARCHAR(30)');
    const rows = [1, NaN, -Infinity].map((n) => ({ n, text: 1234567890123456 }));
    const seen: unknown[] = [];
    await insertRows(pool.db, table.name, rows, { onRejected: (_, { n }) => seen.push(n) });
    expect(seen).toEqual([NaN, -Infinity]);
    expect(await table.rows()).toEqual([{ n: 1, text: '1234567890123456' }]);
  });

  test('values arrive whole', async () => {
    const pool = server.pool(1, { supportBigNumbers: true, bigNumberStrings: true });
    const table = await tableOn(
      pool,
      'b BOOL, d DATETIME(3), i BIGINT, j TEXT, x BLOB, m DECIMAL(9,2)',
    );
    const row = { d: new Date(1e12 + 5), x: Buffer.of(0, 255), m: '0.10' };
    await insertRows(pool.db, table.name, [{ ...row, b: true, i: 2n ** 62n + 1n, j: { a: [1] } }]);
    expect(await streamRows(pool.db, `SELECT * FROM ${table.name}`).collect()).toEqual(
      ok([{ ...row, b: 1, i: '4611686018427387905', j: '{"a":[1]}' }]),
    );
  });
});
