import { connect } from 'node:net';
import { Duplex } from 'node:stream';
import { insertRows, streamRows } from '@seq/db/postgres';
import { ok } from 'neverthrow';
import { expect, onTestFinished, test } from 'vitest';
import { postgresJs, postgresJs3 } from '../../support/drivers/postgres-js.js';
import { postgresJsSuite } from '../../support/suites/postgres-js.js';
import {
  closing,
  eventually,
  hurry,
  site,
  tableOn,
  users,
  warnings,
} from '../../support/helpers.js';

const server = site(postgresJs3);
const { series } = postgresJs3;

postgresJsSuite(postgresJs3, server);

test('a copy within a pool of one shares its connection', async () => {
  const { db } = server.pool(1);
  const table = await tableOn(server.admin(), 'n int');
  const rows = streamRows(db, series(2500)).prefetch(1500);
  expect(await insertRows(db, table.name, rows)).toEqual(ok({ inserted: 2500 }));
});

test('a callback that queries its full pool is warned of, and a signal ends the wait', async () => {
  hurry();
  const warned = warnings();
  const { db, query } = server.pool(1);
  const controller = new AbortController();
  const rows = streamRows(db, series(1), [], { signal: controller.signal });
  const reading = rows.tap(() => query('SELECT 1')).count();
  await eventually(() => expect(warned()).toEqual([expect.stringContaining('cannot be given')]));
  controller.abort();
  expect((await reading)._unsafeUnwrapErr().kind).toBe('aborted');
  expect(await streamRows(db, series(3)).count()).toEqual(ok(3));
});

test("a read does not wait behind a stranger's slow query once another connection is free", async () => {
  const { db, query } = server.pool(2);
  const giveBack = await postgresJs3.borrow(db);
  query(postgresJs3.sleep).catch(() => {});
  onTestFinished(server.killOthers);
  await server.untilSleeping();
  const reading = streamRows(db, series(3)).count();
  await new Promise(setImmediate);
  giveBack();
  expect(await reading).toEqual(ok(3));
});

test('arrays with a NULL or with bounds are read as version 4 reads them', async () => {
  const sql = String.raw`SELECT ARRAY['a,"}\', NULL, 'NULL', '', 'NULL b', E'\n'] AS texts,
    '{{1,NULL},{NULL,4}}'::int[] AS grid, '[0:1]={t,f}'::bool[] AS bounded, '{NULL}'::bool[] AS flags,
    ARRAY['[1]', NULL, '{"a":"NULL"}']::jsonb[] AS docs, '{(1,1),(0,0);NULL}'::box[] AS boxes`;
  const expected = await closing(postgresJs.pool(server.url(), 1)).query(sql);
  expect(expected[0].flags).toEqual([null]);
  expect(await streamRows(server.pool().db, sql).collect()).toEqual(ok(expected));
});

test('an aborted COPY on a slow network lets no stranger into its transaction', async () => {
  /** A large write is done only once the server has answered. As over TLS, no `close` is heard. */
  function socket() {
    const real = connect(Number(new URL(server.url()).port), '127.0.0.1').on('error', () => {});
    onTestFinished(() => void real.destroy());
    const slow = new Duplex({
      read() {},
      write(chunk: Buffer, _, done) {
        real.write(chunk);
        if (chunk.length < 65_536) done();
        else real.once('data', () => setTimeout(done, 50));
      },
    });
    real.on('data', (chunk) => slow.push(chunk));
    return slow;
  }
  const [pool, rival] = [server.pool(1, { socket }), await server.connection()];
  const table = await tableOn(rival, 'id int PRIMARY KEY, name text');
  await rival.query(`BEGIN; INSERT INTO ${table.name} VALUES (1, 'rival')`);
  const controller = new AbortController();
  const rows = users(300).map(({ id }) => ({ id, name: 'x'.repeat(1000) }));
  const importing = insertRows(pool.db, table.name, rows, { signal: controller.signal });
  const blocked = `SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query ~ 'COPY'`;
  await eventually(async () => expect(await server.admin().query(blocked)).toHaveLength(1));
  const stranger = pool.query('SELECT 1 AS n');
  controller.abort();
  expect(await stranger).toEqual([{ n: 1 }]);
  expect((await importing)._unsafeUnwrapErr().kind).toBe('aborted');
});

test("a transform.row that drops the import's own values is named", async () => {
  const { db } = server.pool(1, { transform: { row: { from: ({ id }: any) => ({ id }) } } });
  const table = await tableOn(server.admin());
  const error = (await insertRows(db, table.name, users(300)))._unsafeUnwrapErr();
  expect([error.message, await table.count()]).toEqual([
    expect.stringContaining('transform.row'),
    0,
  ]);
});

test("a statement that can have no cursor is read whole on the caller's connection", async () => {
  const connection = await server.connection();
  const table = await tableOn(connection, 'n int');
  const insert = `INSERT INTO ${table.name} ${series(5)} RETURNING n`;
  for (const sql of [insert, `WITH added AS (${insert}) TABLE added`]) {
    expect(await streamRows(connection.db, sql, [], { batchSize: 2 }).count()).toEqual(ok(5));
  }
  expect(await table.count()).toBe(10);
});
