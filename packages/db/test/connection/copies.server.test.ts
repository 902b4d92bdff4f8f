import { ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { AsyncErrSeq as FirstErrSeq } from '../../../core/test/fixtures/first-release.js';
import { postgres } from '../support/drivers/node-postgres.js';
import { site, tableOn } from '../support/helpers.js';
import { importingFromCopies, twice } from '../support/suites/copies.js';

const server = site(postgres);

importingFromCopies('pg', () => import('@seq/db/pg'), server.connection);

test("a read of one copy joins the other's import on a pool of one", async () => {
  const [one, other] = await twice(() => import('@seq/db/pg'));
  const { db } = server.pool();
  const table = await tableOn(server.admin(), 'n int');
  const copied = await one.insertRows(db, table.name, other.streamRows(db, postgres.series(2500)));
  expect(copied).toEqual(ok({ inserted: 2500 }));
});

test('reads of two copies share the transaction on one client', async () => {
  const [one, other] = await twice(() => import('@seq/db/pg'));
  const { db } = await server.connection();
  const short = one.streamRows(db, postgres.series(3), [], { batchSize: 2 });
  const long = other.streamRows(db, postgres.series(9), [], { batchSize: 2 });
  expect(await short.zipLongest(long).count()).toEqual(ok(9));
  await server.untilQuiet();
});

test('the first release of err reads a query and a file of this one', async () => {
  const [{ streamRows }, { readLines }] = [await import('@seq/db/pg'), await import('@seq/io')];
  const rows = FirstErrSeq.from(streamRows(server.pool().db, postgres.series(2500)));
  expect(await rows.count()).toEqual(ok(2500));
  const lines = FirstErrSeq.from(readLines(import.meta.filename)).withPosition();
  expect(await lines.drop(1).first()).toMatchObject(ok({ at: { line: 2 } }));
});
