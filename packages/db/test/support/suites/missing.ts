import { ok } from 'neverthrow';
import { expect, test } from 'vitest';
import type { Driver, Handle } from '../drivers/driver.js';
import { tableOn, upTo } from '../helpers.js';

/** What every driver does with keys that a row lacks, and with bytes that have been through a file. */
export function sparseRows(
  driver: Driver,
  open: () => Handle | Promise<Handle>,
  bytesType: string,
) {
  async function setUp(
    columns = `id INTEGER PRIMARY KEY, a VARCHAR(9) DEFAULT 'A', b VARCHAR(9) DEFAULT 'B'`,
  ) {
    const handle = await open();
    const table = await tableOn(handle, columns);
    const insert = (rows: unknown, options?: object) =>
      driver.insertRows(handle.db, table.name, rows, { missing: 'default', ...options });
    const stored = async () =>
      (await table.rows()).map((row) => Object.values(row).join()).join(' ');
    return { table, insert, stored };
  }

  test("missing: 'default' gives the default, null stays NULL, and a later row may add a key", async () => {
    const { insert, stored } = await setUp();
    const rows = [
      { id: 1 },
      { id: 2, b: 'x' },
      { id: 3, a: null, b: undefined },
      { a: 'y', id: 4, b: 'z' },
    ];
    expect(await insert(rows, { batchSize: 3 })).toEqual(ok({ inserted: 4 }));
    expect(await stored()).toBe('1,A,B 2,A,x 3,,B 4,y,z');
    expect((await insert([{ id: 5, a: 'x' }], { columns: ['id'] })).error.kind).toBe(
      'unknown-column',
    );
  });

  test('an upsert leaves alone what a row lacks', async () => {
    const { insert, stored } = await setUp();
    await insert(upTo(3).map((id) => ({ id, a: 'old', b: 'old' })));
    const rows = [
      { id: 1, a: 'x' },
      { id: 1, a: 'y' },
      { id: 2, b: null },
      { id: 3 },
      { id: 4, b: 'z' },
    ];
    expect(await insert(rows, { onConflict: { key: ['id'] } })).toEqual(ok({ inserted: 4 }));
    expect(await stored()).toBe('1,y,old 2,old, 3,old,old 4,A,z');
    await insert(
      [
        { id: 3, a: 'no' },
        { id: 2, a: 'no', b: 'yes' },
      ],
      { onConflict: { key: ['id'], update: ['b'] }, batchSize: 1 },
    );
    expect(await stored()).toBe('1,y,old 2,old,yes 3,old,old 4,A,z');
  });

  test('among many rows, one that lacks a required value is a reject', async () => {
    const { table, insert } = await setUp(`id INTEGER, a INTEGER NOT NULL, b INTEGER DEFAULT 1`);
    const rows = upTo(1500).map((id) => ({
      id,
      ...(id % 400 && { a: 0 }),
      ...(id % 2 && { b: 0 }),
    }));
    const seen: number[] = [];
    const result = await insert(rows, { onRejected: (_: unknown, { id }: any) => seen.push(id) });
    expect([result, seen]).toEqual([ok({ inserted: 1497 }), [400, 800, 1200]]);
    expect(Number((await table.rows('sum(b) AS n'))[0].n)).toBe(747);
  });

  test('bytes that went through JSON or hexadecimal text are stored as bytes, and text as text', async () => {
    const { table, insert } = await setUp(`id INTEGER, data ${bytesType}, note TEXT, doc JSON`);
    const bytes = Buffer.of(0, 255, 7);
    const json = JSON.stringify(bytes);
    const doc = JSON.parse(json);
    const rows = [doc, json, '\\x00ff07'].map((data, id) => ({
      id,
      data,
      note: id ? data : '',
      doc,
    }));
    expect(await insert(rows)).toEqual(ok({ inserted: 3 }));
    const stored = await table.rows();
    expect(stored.map(({ data }) => Buffer.from(data))).toEqual([bytes, bytes, bytes]);
    expect(stored.map(({ note }) => note)).toEqual(['', json, '\\x00ff07']);
    expect([doc, json]).toContainEqual(stored[0].doc);
  });
}
