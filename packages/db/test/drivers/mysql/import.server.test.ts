import { insertRows } from '@seq/db/mysql';
import { ok } from 'neverthrow';
import { describe, expect, test, vi } from 'vitest';
import { mariadb } from '../../support/drivers/mysql.js';
import { hasMariaDb } from '../../support/servers/index.js';
import { keepingAbsentColumns } from '../../support/suites/absent-columns.js';
import { batchesOfOne } from '../../support/suites/batches-of-one.js';
import { sparseRows } from '../../support/suites/missing.js';
import { rejecting } from '../../support/suites/rejects.js';
import { relay } from '../../support/relay.js';
import { closing, site, tableOn, users } from '../../support/helpers.js';

describe.runIf(hasMariaDb())('an import through mysql2', () => {
  const server = site(mariadb);
  rejecting(mariadb, server.pool);
  keepingAbsentColumns(mariadb, server.pool);
  sparseRows(mariadb, server.connection, 'BLOB');
  batchesOfOne(mariadb, server.pool);

  test.each(['pool', 'connection'] as const)(
    'is strict on a lax %s, and leaves its settings as they were',
    async (kind) => {
      const { db, query } = await server[kind]();
      const table = await tableOn(server.admin(), 'n INT, text VARCHAR(3)');
      for (const mode of ['', 'ANSI_QUOTES']) {
        await query(`SET sql_mode = '${mode}'`);
        const rows = [
          { n: 'n/a', text: 'a' },
          { n: 1, text: 'a' },
          { n: 2, text: 'long' },
        ];
        const seen: unknown[] = [];
        const result = await insertRows(db, table.name, rows, {
          rejects: ({ column }) => seen.push(column),
        });
        expect([result, seen]).toEqual([ok({ inserted: 1, rejected: 2 }), ['n', 'text']]);
        expect((await insertRows(db, table.name, rows)).isErr()).toBe(true);
        expect(await query('SELECT @@sql_mode AS mode, @@autocommit AS auto')).toEqual([
          { mode, auto: 1 },
        ]);
      }
      expect(await table.count()).toBe(2);
    },
  );

  test('on a lax connection, a required column that the rows leave out keeps its implicit default', async () => {
    const { db, query } = await server.connection();
    const types = [
      'TEXT',
      'INT',
      'DATE',
      'DATETIME',
      "ENUM('a', 'b')",
      'BLOB',
      'DECIMAL(5, 2)',
      'TIME',
      'YEAR',
    ];
    const { name } = await tableOn(
      server.admin(),
      `id INT, n INT AUTO_INCREMENT PRIMARY KEY, ${types.map((type, i) => `c${i} ${type} NOT NULL`)}`,
    );
    await query("SET sql_mode = ''");
    await query(`INSERT INTO ${name} (id) VALUES (1)`);
    expect(await insertRows(db, name, [{ id: 1 }])).toEqual(ok({ inserted: 1 }));
    const [direct, imported] = await query(
      `SELECT concat_ws('|', ${types.map((_, i) => `c${i}`)}) AS found FROM ${name}`,
    );
    expect(imported).toEqual(direct);
  });

  test('a row without a partition is a reject', async () => {
    const { name } = await tableOn(server.admin());
    await server
      .admin()
      .query(`ALTER TABLE ${name} PARTITION BY RANGE (id) (PARTITION p VALUES LESS THAN (9))`);
    const seen: unknown[] = [];
    const result = await insertRows(server.pool().db, name, users(10), {
      onRejected: (_, { id }) => seen.push(id),
    });
    expect([result, seen]).toEqual([ok({ inserted: 8 }), [9, 10]]);
  });

  test.each(['MyISAM', 'MEMORY'])(
    'a refused first row does not make a table of %s pass for one that rolls back',
    async (engine) => {
      const table = await tableOn(server.admin(), 'id INT, name VARCHAR(1)');
      await server.admin().query(`ALTER TABLE ${table.name} ENGINE = ${engine}`);
      const rows = users(20).map(({ id }) => ({ id, name: id === 1 || id === 12 ? 'long' : 'a' }));
      const result = await insertRows(server.pool().db, table.name, rows, {
        rejects() {},
        onCloseError() {},
      });
      expect(await table.rows()).toEqual(rows.collect().slice(1, 11));
      expect(result._unsafeUnwrapErr().kind).toBe('query-failed');
    },
  );

  test('an Aria table takes clean batches, and a refused row ends its import', async () => {
    const [{ db }, table] = [server.pool(), await tableOn(server.admin())];
    await server.admin().query(`ALTER TABLE ${table.name} ENGINE = Aria`);
    const options = { batchSize: 2, rejects() {}, onCloseError() {} };
    expect(await insertRows(db, table.name, users(5), options)).toEqual(
      ok({ inserted: 5, rejected: 0 }),
    );
    const result = await insertRows(db, table.name, users(6).reversed(), options);
    expect(result._unsafeUnwrapErr().message).toMatch(/Duplicate entry '5'/);
    expect(await table.count()).toBe(6);
  });

  test('a refused statement is not sent again if its trigger has written to a MyISAM table', async () => {
    const admin = server.admin();
    const [table, log] = [await tableOn(admin), await tableOn(admin, 'id INT')];
    await admin.query(`ALTER TABLE ${log.name} ENGINE = MyISAM`);
    await admin.query(`CREATE TRIGGER ${table.name}_log AFTER INSERT ON ${table.name}
      FOR EACH ROW INSERT INTO ${log.name} VALUES (NEW.id)`);
    const rows = users(20).map((row) => (row.id === 12 ? { ...row, id: 1 } : row));
    const result = await insertRows(server.pool().db, table.name, rows, {
      rejects() {},
      onCloseError() {},
    });
    expect(result._unsafeUnwrapErr().kind).toBe('query-failed');
    expect([await table.count(), await log.count()]).toEqual([0, 11]);
  });

  test('a clean batch takes one round trip', async () => {
    const network = await relay(server.url());
    const [{ db }, table] = [closing(mariadb.pool(network.url, 1)), await tableOn(server.admin())];
    const counts: number[] = [];
    const onProgress = () => void counts.push(network.roundTrips());
    await insertRows(db, table.name, users(30), { batchSize: 10, onProgress });
    expect(counts.map((count) => count - (counts[0] as number))).toEqual([0, 1, 2]);
  });

  test.each([
    [{}, [256, 512, 600]],
    [{ missing: 'default' as const }, [256, 512, 600]],
    [{ batchSize: 1000 }, [600]],
  ])('with %j, the batches of a wide table end at %j', async (options, ends) => {
    const names = Array.from({ length: 32 }, (_, i) => `c${i}`);
    const table = await tableOn(server.admin(), names.map((name) => `${name} INT`).join());
    const rows = users(600).map(({ id }) => Object.fromEntries(names.map((name) => [name, id])));
    const seen: number[] = [];
    const onProgress = ({ inserted }: { inserted: number }) => void seen.push(inserted);
    await insertRows(server.pool().db, table.name, rows, { ...options, onProgress });
    expect([seen, await table.count()]).toEqual([ends, 600]);
  });

  test("keeps the caller's LOCK TABLES, whether it commits or fails", async () => {
    const [{ db, query }, table, other] = [
      await server.connection(),
      await tableOn(server.admin()),
      await tableOn(server.admin()),
    ];
    await query(`LOCK TABLES ${table.name} WRITE`);
    expect(await insertRows(db, table.name, users(3))).toEqual(ok({ inserted: 3 }));
    expect((await insertRows(db, table.name, users(9).reversed(), { batchSize: 2 })).isErr()).toBe(
      true,
    );
    await expect(query(`SELECT * FROM ${other.name}`)).rejects.toThrow(/not locked/);
    await query('ROLLBACK');
    await query('UNLOCK TABLES');
    expect(await table.count()).toBe(3);
  });

  test.each([50, 900])(
    'a repeated key after %i rounded decimals is found in a few round trips',
    async (rounded) => {
      const network = await relay(server.url());
      const table = await tableOn(server.admin(), 'id INT PRIMARY KEY, total DECIMAL(5, 2)');
      const rows = Array.from({ length: 1000 }, (_, id) => ({
        id: id % 999,
        total: id < rounded ? 1.005 : 1,
      }));
      const result = await insertRows(closing(mariadb.pool(network.url, 1)).db, table.name, rows, {
        rejects() {},
      });
      expect(result).toEqual(ok({ inserted: 999, rejected: 1 }));
      expect(network.roundTrips()).toBeLessThan(rounded < 64 ? 50 : 100);
    },
  );

  test('rare refusals prepare long statements of only a few sizes, which the driver must keep', async () => {
    const [{ db }, table] = [await server.connection(), await tableOn(server.admin())];
    const prepare = vi.spyOn(db.connection, 'prepare');
    // Some are refused by the server, and some before they are sent.
    const rows = users(9000).map((row) =>
      row.id % 701 === 0 ? { ...row, id: 1 } : row.id % 1933 === 0 ? { ...row, id: NaN } : row,
    );
    expect(await insertRows(db, table.name, rows, { rejects() {} })).toEqual(
      ok({ inserted: 8984, rejected: 16 }),
    );
    const sizes = prepare.mock.calls.map(([sql]) => String(sql).split('(?').length - 1);
    // The last batch has 268 rows.
    expect(sizes.filter((size) => size > 64).sort((a, b) => a - b)).toEqual([
      128, 256, 268, 512, 1000,
    ]);
  });

  test.each([10, 100])(
    'with one row in %i refused, each costs a few round trips',
    async (every) => {
      const network = await relay(server.url());
      const table = await tableOn(server.admin());
      const rows = users(every * 200).map((row) => (row.id % every ? row : { ...row, id: 1 }));
      const result = await insertRows(closing(mariadb.pool(network.url, 1)).db, table.name, rows, {
        rejects() {},
      });
      expect(result._unsafeUnwrap().rejected).toBe(200);
      expect(network.roundTrips() / 200).toBeLessThan(6);
    },
  );
});
