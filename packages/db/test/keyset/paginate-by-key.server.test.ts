import { paginateByKey } from '@seq/db';
import { ok } from 'neverthrow';
import { describe, expect, test } from 'vitest';
import { broken } from '../support/broken.js';
import { postgres } from '../support/drivers/node-postgres.js';
import { site } from '../support/helpers.js';

describe('timestamps with microseconds in PostgreSQL', () => {
  const server = site(postgres);
  const events = (column: string) => {
    const { db } = server.pool();
    const sql = `SELECT ${column} AS key FROM (
      SELECT timestamptz '2020-01-01' + n * interval '1 microsecond' AS at FROM generate_series(1, 100) n
    ) e WHERE $1::timestamptz IS NULL OR at > $1 ORDER BY at LIMIT $2`;
    const fetch = async (after: unknown, limit: number) =>
      (await db.query(sql, [after, limit])).rows;
    return paginateByKey<{ key: unknown }, unknown>({ fetch, key: 'key', pageSize: 10 });
  };

  test('are fatal as a Date, which drops them', async () => {
    expect((await broken(events('at'))).error.kind).toBe('stuck-cursor');
  });

  test('page in full as text', async () => {
    expect(await events('at::text').count()).toEqual(ok(100));
  });
});
