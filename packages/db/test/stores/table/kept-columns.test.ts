import type { Mark } from '@seq/core/engine';
import { insertRows } from '@seq/db/sqlite';
import { readCsv } from '@seq/io';
import Database from 'better-sqlite3';
import { ok } from 'neverthrow';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { keptColumns } from '../../../src/stores/table/kept-columns.js';
import { handleOf } from '../../support/drivers/sqlite.js';
import { closing } from '../../support/helpers.js';

test.each<[standIn: unknown, filled: unknown]>([
  [new Date(0), new Date(1)],
  [['a'], ['b']],
  [['a'], []],
  [{}, []],
  [{ at: new Date(0) }, { at: new Date(1) }],
])('a copy of the default %j keeps the stored value, and %j replaces it', (standIn, filled) => {
  const mark = { absent: [{ key: 'v', standIn }] } as unknown as Mark;
  expect(keptColumns({ v: structuredClone(standIn) }, mark)).toEqual(['v']);
  expect(keptColumns({ v: filled }, mark)).toEqual([]);
});

describe('in a batch where only some rows keep a column', () => {
  /** Upserts a file that lacks `name`, after a step has made one of the `changes` to each row. */
  async function upsert(changes: object[], options?: { missing: 'default' }) {
    const { db, query } = closing(handleOf(new Database(':memory:')));
    await query(`CREATE TABLE t (id INTEGER PRIMARY KEY, qty, name);
      INSERT INTO t VALUES (1, 1, 'old'), (2, 1, 'old'), (3, 1, 'old')`);
    const rows = readCsv(Buffer.from('id,qty\n1,2\n2,2\n3,2\n'), {
      schema: z.object({ id: z.int(), qty: z.int(), name: z.string().nullable() }),
      columns: { name: { ifAbsent: null } },
    }).map((row) => ({ ...row, ...changes[row.id - 1] }));
    const onConflict = { key: ['id'] };
    const result = await insertRows(db, 't', rows, { onConflict, rejects() {}, ...options });
    const stored = (await query('SELECT * FROM t')).map(({ qty, name }) => `${qty} ${name}`);
    return { result, stored };
  }

  test('a row may also lack a key', async () => {
    expect(await upsert([{ qty: undefined }, { name: 'new' }], { missing: 'default' })).toEqual({
      result: ok({ inserted: 2, rejected: 0 }),
      stored: ['1 old', '2 new', '2 old'],
    });
  });

  test('a row that cannot be sent is the only reject', async () => {
    expect(await upsert([{}, { name: 'new' }, { name: 'new', qty: NaN }])).toEqual({
      result: ok({ inserted: 2, rejected: 1 }),
      stored: ['2 old', '2 new', '1 old'],
    });
  });
});
