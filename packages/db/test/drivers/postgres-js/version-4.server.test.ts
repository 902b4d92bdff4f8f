import { insertRows, streamRows } from '@seq/db/postgres';
import { ok } from 'neverthrow';
import type { Sql } from 'postgres';
import { expect, test } from 'vitest';
import { postgresJs } from '../../support/drivers/postgres-js.js';
import { postgresJsSuite } from '../../support/suites/postgres-js.js';
import { prefixAndError, site, tableOn, users, warnings } from '../../support/helpers.js';

const server = site(postgresJs);
const { series } = postgresJs;
const pool = (settings?: object) => server.pool(2, settings).db as Sql;

postgresJsSuite(postgresJs, server);

test('query_timeout stops an insert, and spares a slow commit', async () => {
  const admin = server.admin();
  const sql = pool({ query_timeout: 0.5 });
  const slow = await tableOn(admin, `id int, name text, slow text DEFAULT pg_sleep(600)::text`);
  const stopped = (await insertRows(sql, slow.name, users(1)))._unsafeUnwrapErr();
  expect(stopped).toMatchObject({ kind: 'query-failed', code: 'QUERY_TIMEOUT' });

  const table = await tableOn(admin);
  await admin.query(`CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql
      AS 'BEGIN PERFORM pg_sleep(1); RETURN NULL; END';
    CREATE CONSTRAINT TRIGGER at_commit AFTER INSERT ON ${table.name}
      INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION dawdle()`);
  expect(await insertRows(sql, table.name, users(1))).toEqual(ok({ inserted: 1 }));
  expect(await table.count()).toBe(1);
});

test('a release that lacks a member is refused by its name', async () => {
  const sql = pool();
  const unsafe = (text: string) => Object.assign(sql.unsafe(text), { parsers: undefined });
  const older = Object.assign(() => {}, { unsafe });
  const { error } = await prefixAndError(streamRows(older, series(1)));
  expect(error.message).toMatch(/postgres.js 4.2 or later, but this one has no parsers/);
});

test('a release whose lease has no kind is read by DECLARE, with a warning', async () => {
  const warned = warnings();
  const { db, query } = await server.connection();
  const probe = db`SELECT`;
  await probe;
  // The driver's cursors then keep the connection to themselves, whatever is assigned.
  probe.connection.lease = new Proxy(probe.connection.lease, {
    has: (lease, key) => key !== 'kind' && key in lease,
    set: (lease, key, value) => key === 'kind' || Reflect.set(lease, key, value),
  });
  const rows = streamRows(db, series(5), [], { batchSize: 2 }).tap(() => query('SELECT 1'));
  expect(await rows.count()).toEqual(ok(5));
  expect(warned()).toEqual([expect.stringMatching(/has no lease.kind, so .* slower/)]);
});
