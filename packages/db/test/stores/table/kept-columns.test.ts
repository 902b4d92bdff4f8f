import type { Mark } from '@seq/core/engine';
import { insertRows } from '@seq/db/sqlite';
import type { AsyncErrSeq } from '@seq/err';
import { readCsv } from '@seq/io';
import Database from 'better-sqlite3';
import { ok } from 'neverthrow';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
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
  const matchKeys = () => ({ keyOf: () => 'v', added: [] });
  const mark = { absent: [{ key: 'v', standIn, matchKeys }] } as unknown as Mark;
  const kept = (v: unknown) => keptColumns({ v }, mark, ['v'], { key: ['id'] });
  expect(kept(structuredClone(standIn))).toEqual(['v']);
  expect(kept(filled)).toEqual([]);
});

describe('an absent field that a step renames', () => {
  const person = z.object({
    id: z.int(),
    nickName: z.string().nullable(),
    homeTown: z.string().default('unknown'),
  });
  const file = Buffer.from('id,nickName\n1,\n2,Bo\n');
  const people = readCsv(file, { schema: person });
  const respelt = ({ id, nickName, homeTown }: z.infer<typeof person>) => ({
    id,
    nick_name: nickName,
    home_town: homeTown,
  });

  async function upsert(rows: AsyncErrSeq<object, unknown, unknown>, options?: object) {
    const { db, query } = closing(handleOf(new Database(':memory:')));
    await query(`CREATE TABLE t (id INTEGER PRIMARY KEY, nick_name, home_town, city, town, place, spot);
      INSERT INTO t (id, nick_name, home_town, city) VALUES (1, 'Al', 'Oslo', 'Oslo')`);
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const result = await insertRows(db, 't', rows, { onConflict: { key: ['id'] }, ...options });
    expect(result).toEqual(ok({ inserted: 2 }));
    const stored = (await query('SELECT id, nick_name, home_town, city FROM t')).map((row) =>
      Object.values(row).join(),
    );
    return { stored, warnings: warn.mock.calls.flat() };
  }

  test.each([
    ['a map', people.map(respelt), {}],
    ['a transform', readCsv(file, { schema: person.transform(respelt) }), {}],
    [
      'a map to arrays',
      people.map((row) => Object.values(row)),
      { columns: ['id', 'nick_name', 'home_town'] },
    ],
  ])('keeps its stored value if %s only respells it', async (_, rows, options) => {
    expect(await upsert(rows, options)).toEqual({
      stored: ['1,,Oslo,Oslo', '2,Bo,unknown,'],
      warnings: [],
    });
  });

  test('is warned of once if its name is new, unless update says what to overwrite', async () => {
    const rows = people.map((row) => ({ id: row.id, nick_name: row.nickName, city: row.homeTown }));
    const listed = await upsert(rows, { onConflict: { key: ['id'], update: ['nick_name'] } });
    expect(listed).toEqual({ stored: ['1,,Oslo,Oslo', '2,Bo,,unknown'], warnings: [] });
    expect((await upsert(rows)).warnings).toEqual([
      expect.stringMatching(/"homeTown".*"city".*`update`/),
    ]);
  });

  const toSpot = person.transform(({ id, homeTown }) => ({ id, spot: homeTown }));
  const onlyTown = { onConflict: { key: ['id'], update: ['town'] } };

  test.each([
    [
      'home_town',
      'converts',
      people.map(({ id, homeTown }) => ({ id, home_town: [homeTown] })),
      {},
    ],
    ['place', 'renames and converts', people.map((row) => ({ id: row.id, place: 1 })), {}],
    ['spot', 'renames in the schema', readCsv(file, { schema: toSpot }), {}],
    [
      'town',
      'renames for update',
      people.map(({ id, homeTown }) => ({ id, town: homeTown })),
      onlyTown,
    ],
  ])('is warned of as %s, which a step %s', async (column, _, rows, options) => {
    expect((await upsert(rows, options)).warnings).toEqual([
      expect.stringContaining(`"homeTown", but the upsert overwrites "${column}"`),
    ]);
  });

  test('is not warned of if update lists what the step has filled in', async () => {
    const rows = people.map(({ id }) => ({ id, HOME_TOWN: 'Rome' }));
    const options = { onConflict: { key: ['id'], update: ['HOME_TOWN'] } };
    expect(await upsert(rows, options)).toEqual({
      stored: ['1,Al,Rome,Oslo', '2,,Rome,'],
      warnings: [],
    });
  });

  test('is not warned of if the step drops it', async () => {
    const rows = people.map((row) => ({ id: row.id, nick_name: row.nickName }));
    expect((await upsert(rows)).warnings).toEqual([]);
  });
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
