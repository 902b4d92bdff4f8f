import { insertRows, streamRows } from '@seq/db/pg';
import { ok } from 'neverthrow';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { postgres } from '../../support/drivers/node-postgres.js';
import { eventually, prefixAndError, site, tableOn, users } from '../../support/helpers.js';

const server = site(postgres);
const { series } = postgres;

class Awaiting extends pg.Pool {
  override async connect() {
    await new Promise(setImmediate);
    return super.connect();
  }
}

function subclassed() {
  const pool = new Awaiting({ connectionString: server.url(), max: 1 });
  onTestFinished(() => pool.end());
  return { db: pool, real: pool };
}

function handWritten() {
  const real = server.pool().db as pg.Pool;
  return { db: { totalCount: 0, connect: () => real.connect() }, real };
}

describe.each([
  ['a subclass with an async connect', subclassed],
  ['a hand-written pool', handWritten],
])('%s', (_, open) => {
  test('reads and imports, and gets its client back', async () => {
    const { db, real } = open();
    const table = await tableOn(server.admin(), 'n int');
    expect(await streamRows(db, series(2500)).count()).toEqual(ok(2500));
    const copied = await insertRows(db, table.name, streamRows(db, series(2500)));
    expect([copied, postgres.load(real).lent]).toEqual([ok({ inserted: 2500 }), 0]);
  });

  test('gets back a client that comes after an abort', async () => {
    const { db, real } = open();
    const giveBack = await postgres.borrow(real);
    const controller = new AbortController();
    const reading = prefixAndError(streamRows(db, series(3), [], { signal: controller.signal }));
    await eventually(() => expect(real.waitingCount).toBe(1));
    controller.abort();
    expect((await reading).error.kind).toBe('aborted');
    giveBack();
    await eventually(() => expect(postgres.load(real)).toEqual({ lent: 0, waiting: 0 }));
  });
});

test("a pool's refusal is connection-failed, whether it throws or rejects", async () => {
  const refuse = () => {
    throw new Error('no');
  };
  for (const connect of [refuse, async () => refuse()]) {
    const { error } = await prefixAndError(streamRows({ totalCount: 0, connect }, series(1)));
    expect(error).toMatchObject({ kind: 'connection-failed', cause: { message: 'no' } });
  }
});

test('a client that lacks a member is refused by its name', async () => {
  const { db } = await server.connection();
  const lacking = Object.create(db, { _queryable: { value: undefined } });
  const { error } = await prefixAndError(streamRows(lacking, series(1)));
  expect(error.message).toMatch(/pg 8.11 or later, but this one has no _queryable/);
  const unreleasable = { totalCount: 0, connect: async () => db };
  expect((await prefixAndError(streamRows(unreleasable, series(1)))).error.message).toMatch(
    /has no release/,
  );
});

test.each([
  ['readyForQuery', () => ({ readyForQuery: { value: undefined } })],
  [
    'connection.close',
    (db: any) => ({ connection: { value: Object.create(db.connection, { close: {} }) } }),
  ],
  ['queryQueue', () => ({ _queryQueue: {}, queryQueue: {} })],
])('a client without %s is refused before it can hang or lose a write', async (member, without) => {
  const { db } = await server.connection();
  const { error } = await prefixAndError(streamRows(Object.create(db, without(db)), series(1)));
  expect(error.message).toContain(`has no ${member}`);
});

test('a client that does not tell its transaction status is asked for it', async () => {
  const client = await server.connection();
  client.db.getTransactionStatus = undefined;
  const table = await tableOn(client);
  expect(await insertRows(client.db, table.name, users(1))).toEqual(ok({ inserted: 1 }));
  await client.query('BEGIN');
  expect(await insertRows(client.db, table.name, users(3).drop(1))).toEqual(ok({ inserted: 2 }));
  await client.query('ROLLBACK');
  expect(await table.count()).toBe(1);
});

test('no query is given to a client that is busy, which pg 9 refuses', async () => {
  const client = await server.connection();
  const table = await tableOn(client);
  const { db } = client;
  const query = db.query.bind(db);
  const busy: boolean[] = [];
  db.query = (...args: unknown[]) => (busy.push(!db.readyForQuery), query(...args));
  const own = () => void query('SELECT pg_sleep(0.02)');

  own();
  const rows = streamRows(db, postgres.failingAt(5), [], { batchSize: 2 });
  expect((await prefixAndError(rows, own)).count).toBe(4);
  own();
  const repeated = users(3).concat(users(4));
  const imported = await insertRows(db, table.name, repeated, { onRejected: own });
  expect(imported).toEqual(ok({ inserted: 4 }));
  expect(new Set(busy)).toEqual(new Set([false]));
});

test('a client that is still connecting is waited for, and one that is ended is not', async () => {
  const client = new pg.Client(server.url());
  void client.connect();
  expect(await streamRows(client, series(3)).count()).toEqual(ok(3));
  client.query('SELECT pg_sleep(1)').catch(() => {});
  const reading = prefixAndError(streamRows(client, series(3)));
  await new Promise(setImmediate);
  await client.end();
  expect((await reading).error.kind).toBe('connection-failed');
});
