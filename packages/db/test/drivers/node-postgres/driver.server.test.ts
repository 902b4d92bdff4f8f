import { paginateByKey } from '@seq/db';
import { insertRows, streamRows } from '@seq/db/pg';
import { setTimeout as sleep } from 'node:timers/promises';
import { ok } from 'neverthrow';
import pg from 'pg';
import { describe, expect, test } from 'vitest';
import type { Handle } from '../../support/drivers/driver.js';
import { postgres } from '../../support/drivers/node-postgres.js';
import { faults } from '../../support/suites/faults.js';
import { copying, EVERY_COPY, inserting, sharing } from '../../support/suites/inserting.js';
import { reading } from '../../support/suites/reading.js';
import { prefixAndError, site, tableOn, users } from '../../support/helpers.js';

const server = site(postgres);
const { series } = postgres;

/** Outside a transaction, a statement begins one of its own. */
const isIdle = async ({ query }: Handle) =>
  (await query('SELECT now() = statement_timestamp() AS idle'))[0].idle;

describe('a pool of one', () => {
  reading(postgres, server.pool);
  inserting(postgres, server.pool);
  copying(postgres, server.pool, EVERY_COPY);
});

describe('a client', () => {
  reading(postgres, server.connection);
  inserting(postgres, server.connection);
  sharing(postgres, server.connection);
  copying(postgres, server.connection, ['directly', 'with prefetch', 'through an iterator']);

  test('runs other queries between rows, and keeps what they wrote after an abort', async () => {
    const client = await server.connection();
    const table = await tableOn(server.admin(), 'n int');
    const controller = new AbortController();
    const sql = 'SELECT n, pg_sleep((n / 3) * 600) FROM generate_series(1, 3) n';
    const rows = streamRows(client.db, sql, [], { batchSize: 1, signal: controller.signal });
    const { count } = await prefixAndError(rows, async (n) => {
      await client.query(`INSERT INTO ${table.name} VALUES (${n})`);
      if (n === 2) setTimeout(() => controller.abort(), 20);
    });
    expect([count, await table.count(), await isIdle(client)]).toEqual([2, 2, true]);
  });

  test('says so if a failed query between rows has undone the others', async () => {
    const client = await server.connection();
    const fail = () => client.query('SELEKT').catch(() => {});
    const { error } = await prefixAndError(streamRows(client.db, series(1)), fail);
    expect(error.message).toMatch(/rolled back/);
  });

  test('holds several reads, whichever ends first', async () => {
    const client = await server.connection();
    const { db } = client;
    const rows = (count: number) => streamRows(db, series(count), [], { batchSize: 2 });
    expect(await rows(3).zipLongest(rows(9)).count()).toEqual(ok(9));
    expect(await isIdle(client)).toBe(true);
  });

  test("closes its portal inside the caller's transaction", async () => {
    const client = await server.connection();
    await client.query('BEGIN');
    await streamRows(client.db, series(5000)).first();
    expect(await client.query(`SELECT name FROM pg_cursors WHERE name <> ''`)).toEqual([]);
  });

  test('that was never connected fails instead of waiting', async () => {
    const { error } = await prefixAndError(streamRows(new pg.Client(server.url()), series(1)));
    expect([error.kind, error.message]).toEqual([
      'connection-failed',
      expect.stringContaining('connect()'),
    ]);
  });
});

describe('faults', () => faults(postgres, server));

describe('settings', () => {
  test('query_timeout is fatal, and the query is stopped', async () => {
    const pool = server.pool(1, { query_timeout: 200 });
    const { error } = await prefixAndError(streamRows(pool.db, postgres.sleep));
    expect(error).toMatchObject({ kind: 'query-failed', cause: { message: 'Query read timeout' } });
    await server.untilQuiet();
  });

  test('query_timeout in an import rolls it back', async () => {
    const table = await tableOn(server.admin(), `id int, slow text DEFAULT pg_sleep(600)::text`);
    const { db } = server.pool(1, { query_timeout: 200 });
    const result = await insertRows(db, table.name, [{ id: 1 }], { onRejected: () => {} });
    expect([result._unsafeUnwrapErr().kind, await table.count()]).toEqual(['query-failed', 0]);
    await server.untilQuiet();
  });

  test('a consumer slower than the idle limit gets a fatal error', async () => {
    const { db } = server.pool(1, { idle_in_transaction_session_timeout: 50 });
    const rows = streamRows(db, series(5000));
    const { error } = await prefixAndError(rows, (n) => n === 1 && server.untilQuiet());
    expect(error).toMatchObject({ kind: 'connection-failed', code: '25P03' });
  });

  test("the pool's own time limit for a slot is fatal", async () => {
    const { db } = server.pool(1);
    const giveBack = await postgres.borrow(db);
    db.options.connectionTimeoutMillis = 20;
    const { error } = await prefixAndError(streamRows(db, series(1)));
    giveBack();
    expect(error.kind).toBe('connection-failed');
  });

  test.each(['pool', 'connection'] as const)(
    'a type parser that throws is fatal on a %s',
    async (kind) => {
      const parse = (text: string) => (text === '1500' ? JSON.parse('{') : Number(text));
      const { db } = await (kind === 'pool'
        ? server.pool(1, { types: { getTypeParser: () => parse } })
        : server.connection({ types: { getTypeParser: () => parse } }));
      const { count, error } = await prefixAndError(streamRows(db, series(5000)));
      expect([count, error.cause.name]).toEqual([1499, 'SyntaxError']);
      expect(await streamRows(db, series(3)).count()).toEqual(ok(3));
    },
  );

  test('a parameter that cannot be sent is fatal', async () => {
    const { db } = server.pool();
    const { error } = await prefixAndError(streamRows(db, postgres.echo, [{ n: 1n }]));
    expect(error.kind).toBe('query-failed');
    expect(await streamRows(db, series(3)).count()).toEqual(ok(3));
  });

  test('pipeline mode works', async () => {
    const client = await server.connection({ pipeline: true });
    const table = await tableOn(client, 'n int');
    const rows = streamRows(client.db, series(2500));
    expect(await insertRows(client.db, table.name, rows)).toEqual(ok({ inserted: 2500 }));
  });
});

test('a copy of a table into itself reads the rows that were there at its start', async () => {
  const pool = server.pool();
  const table = await tableOn(pool, 'id int, name text');
  await insertRows(pool.db, table.name, users(2500));
  const rows = streamRows(pool.db, `SELECT * FROM ${table.name}`);
  expect(await insertRows(pool.db, table.name, rows)).toEqual(ok({ inserted: 2500 }));
});

test('a copy on one connection goes on past rejected rows', async () => {
  const pool = server.pool();
  const table = await tableOn(pool, 'n int CHECK (n % 100 <> 0)');
  const rows = streamRows(pool.db, series(1000), [], { batchSize: 7 }).prefetch(50);
  const result = await insertRows(pool.db, table.name, rows, {
    batchSize: 64,
    onRejected: () => sleep(1),
  });
  expect(result).toEqual(ok({ inserted: 990 }));
});

test('a constraint that fails at the commit fails the import', async () => {
  const pool = server.pool();
  const table = await tableOn(pool, 'id int UNIQUE DEFERRABLE INITIALLY DEFERRED');
  const result = await insertRows(pool.db, ['public', table.name], [{ id: 1 }, { id: 1 }]);
  expect(result._unsafeUnwrapErr()).toMatchObject({ kind: 'query-failed', code: '23505' });
  expect(await table.count()).toBe(0);
});

test('an error that a callback swallowed does not pass for a commit', async () => {
  const pool = server.pool();
  const table = await tableOn(pool);
  const result = await insertRows(pool.db as pg.Pool, table.name, users(2).concat(users(1)), {
    onRejected: (_error, _row, client) => client.query('SELEKT').catch(() => {}),
  });
  expect([result.isErr(), await table.count()]).toEqual([true, 0]);
});

test('values arrive as the driver writes them', async () => {
  const pool = server.pool();
  const table = await tableOn(pool, 'b bool, d timestamptz, i int8, j jsonb, x bytea, a int[]');
  const row = { b: true, d: new Date(1e12), j: { a: [1] }, x: Buffer.of(0, 255), a: [1, 2] };
  await insertRows(pool.db, table.name, [{ ...row, i: 2n ** 62n + 1n }]);
  expect(await streamRows(pool.db, `TABLE ${table.name}`).collect()).toEqual(
    ok([{ ...row, i: '4611686018427387905' }]),
  );
});

test('an array is JSON in a JSON column, and an array in any other', async () => {
  const pool = server.pool();
  await pool.query('CREATE DOMAIN tags AS jsonb');
  const table = await tableOn(pool, 'id int, j json, "B" jsonb, t tags, a int[]');
  const rows = [[], [1, 2]].map((a, id) => ({ id, j: a, B: a, t: a, a }));
  expect(await insertRows(pool.db, ['public', table.name], rows)).toEqual(ok({ inserted: 2 }));
  expect(await table.rows()).toEqual(rows);
});

test('paginateByKey tells a closed client from a bad query', async () => {
  const { db } = await server.connection();
  await db.end();
  const fetch = async () => (await db.query('SELECT 1 AS id')).rows;
  const { error } = await prefixAndError(paginateByKey<any, number>({ fetch, key: 'id' }));
  expect(error.kind).toBe('connection-failed');
});
