import { readCsv } from '@seq/io';
import { ok } from 'neverthrow';
import pg from 'pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import { startPostgres } from '../../db/test/support/servers/index.js';
import { ORDERS_TABLE } from '../src/orders/order.js';
import { writeOrders } from './support/orders.js';
import { PATIENTLY, scratch, start } from './support/program.js';
import { hasRedis, NO_REDIS, startRedis } from './support/redis.js';

/** Four shards of about 5,000 orders. These two lie in the third batch of the first and the last. */
const ORDERS = 20_000;
const [KILLED_AT, FROZEN_AT] = [2500, 17_600];

/** Makes whoever inserts one of those orders wait for the test, in the middle of a transaction. */
const GATES = `${ORDERS_TABLE};
  CREATE FUNCTION gate() RETURNS trigger LANGUAGE plpgsql AS
    'BEGIN PERFORM pg_advisory_xact_lock_shared(NEW.id); RETURN NEW; END';
  CREATE TRIGGER gate BEFORE INSERT ON orders FOR EACH ROW
    WHEN (NEW.id IN (${KILLED_AT}, ${FROZEN_AT})) EXECUTE FUNCTION gate();
  SELECT pg_advisory_lock(${KILLED_AT}), pg_advisory_lock(${FROZEN_AT})`;

const WAITING = `SELECT application_name FROM pg_locks JOIN pg_stat_activity USING (pid)
  WHERE locktype = 'advisory' AND NOT granted AND objid = $1`;

it('imports every row and reports every reject once, though one worker dies and one freezes', async (test) => {
  if (!hasRedis()) {
    if (process.env.SEQ_REQUIRE_SERVERS === '1') throw new Error(NO_REDIS);
    console.warn(`Skipping the BullMQ example. ${NO_REDIS}`);
    test.skip(NO_REDIS);
  }
  const redis = await startRedis();
  onTestFinished(() => redis.stop());
  const postgres = await startPostgres();
  onTestFinished(() => postgres.stop());
  const db = new pg.Client(postgres.url);
  await db.connect();
  onTestFinished(() => db.end());
  const numbers = async (text: string, ...values: unknown[]) =>
    (await db.query({ text, values, rowMode: 'array' })).rows.flat().map(Number);
  await db.query(GATES);

  const path = scratch();
  const { goodIds, badLines } = writeOrders(path('orders.csv'), ORDERS, false);
  const env = { DATABASE_URL: postgres.url, REDIS_URL: redis.url, LEASE_MS: '1500' };
  const workers = [0, 1, 2].map((n) =>
    start('sharded/worker', [], { env: { ...env, PGAPPNAME: `${n}` } }),
  );
  const split = start('sharded/split', [path('orders.csv'), path('report.csv'), '4'], { env });

  /** The first worker, other than `but`, that waits at a gate, with its shard partly imported. */
  const workerAt = async (id: number, but?: unknown) => {
    const worker = await vi.waitUntil(async () => {
      const waiting = (await numbers(WAITING, id)).map((n) => workers[n]!);
      return waiting.find((found) => found !== but && !found.child.signalCode);
    }, PATIENTLY);
    const near = await numbers('SELECT id FROM orders WHERE id IN ($1 - 1500, $1)', id);
    expect(near).toEqual([id - 1500]);
    return worker;
  };
  const openGate = (id: number) => db.query('SELECT pg_advisory_unlock($1)', [id]);

  const killed = await workerAt(KILLED_AT);
  killed.child.kill('SIGKILL');
  const last = await killed.exited;
  expect(last).toMatchObject({
    code: 'SIGKILL',
    stdout: expect.stringMatching(/shard 0: \w+ed\n$/),
  });
  await openGate(KILLED_AT);

  // This one loses its shard to another, wakes up, and tries to commit the same batch.
  const frozen = await workerAt(FROZEN_AT);
  frozen.child.kill('SIGSTOP');
  const successor = await workerAt(FROZEN_AT, frozen);
  frozen.child.kill('SIGCONT');
  await openGate(FROZEN_AT);

  expect(await split.exited).toEqual({
    code: 0,
    stdout: `shards queued: 4\nrejects in ${path('report.csv')}: ${badLines.length}\n`,
    stderr: '',
  });
  for (const { child } of [frozen, successor]) child.kill('SIGTERM');
  const survivors = await Promise.all([frozen.exited, successor.exited]);
  expect(survivors.map(({ code }) => code)).toEqual([0, 0]);
  const log = survivors.map(({ stdout }) => stdout).join('');
  expect(log).toContain('shard 0: resumed');
  expect(log).toContain('shard 3: another worker is ahead');

  expect(await numbers('SELECT id FROM orders ORDER BY id')).toEqual(goodIds);
  const report = readCsv(path('report.csv'), { columns: { line: 'integer', raw: 'string' } });
  const raw = expect.stringMatching(/,-1$/);
  expect(await report.collect()).toEqual(ok(badLines.map((line) => ({ line, raw }))));
});
