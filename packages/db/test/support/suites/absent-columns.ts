import { readCsv } from '@seq/io';
import { ok } from 'neverthrow';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import type { Driver, Handle } from '../drivers/driver.js';
import { tableOn, upTo } from '../helpers.js';

const TABLE = 'id INTEGER PRIMARY KEY, qty INTEGER CHECK (qty > 0), name VARCHAR(20)';
const onConflict = { key: ['id'] };

/** A file with the columns id and qty, whose field `name` is of this type. */
function withoutName(lines: string, name: z.ZodType, spec: object = { ifAbsent: null }) {
  const schema = z.object({ id: z.int(), qty: z.int(), name });
  return readCsv(Buffer.from(`id,qty\n${lines}`), { schema, columns: { name: spec } });
}

/** What every driver's upsert does with a field that the file has no column for. */
export function keepingAbsentColumns(driver: Driver, open: () => Handle | Promise<Handle>) {
  async function setUp(count = 1) {
    const handle = await open();
    const table = await tableOn(handle, TABLE);
    const upsert = (rows: unknown, options?: object) =>
      driver.insertRows(handle.db, table.name, rows, { onConflict, ...options });
    await upsert(upTo(count).map((id) => ({ id, qty: 1, name: 'stored' })));
    const stored = async () =>
      (await table.rows()).map(({ id, qty, name }: any) => `${id} ${qty} ${name}`);
    return { upsert, stored };
  }

  describe('an upsert from a file that lacks a column', () => {
    const nullable = z.string().nullable();

    test.each<[string, z.ZodType, object, object, string | null]>([
      ['nullable', nullable, { ifAbsent: null }, {}, null],
      ['with a default', z.string().default('new'), {}, {}, 'new'],
      ['transformed', nullable.transform((name) => name ?? 'new'), { ifAbsent: null }, {}, 'new'],
      ['with ifAbsent', z.string(), { ifAbsent: 'new' }, {}, 'new'],
      ['among columns', z.string().optional(), {}, { columns: ['id', 'qty', 'name'] }, null],
      [
        'in update',
        nullable,
        { ifAbsent: null },
        { onConflict: { key: ['id'], update: ['qty', 'name'] } },
        null,
      ],
    ])('keeps the stored value of a field that is %s', async (_, type, spec, options, fresh) => {
      const { upsert, stored } = await setUp();
      expect((await upsert(withoutName('1,2\n2,3\n', type, spec), options)).isOk()).toBe(true);
      expect(await stored()).toEqual(['1 2 stored', `2 3 ${fresh}`]);
    });

    test('keeps it where the default differs from row to row', async () => {
      const { upsert, stored } = await setUp(2);
      let made = 0;
      const name = z.string().default(() => `new${made++}`);
      expect((await upsert(withoutName('1,2\n2,3\n3,4\n', name, {}))).isOk()).toBe(true);
      expect(await stored()).toEqual(['1 2 stored', '2 3 stored', `3 4 new${made - 1}`]);
    });

    test("stores what a step has assigned to the schema's own row", async () => {
      const { upsert, stored } = await setUp();
      const rows = withoutName('1,2\n', z.string().default('new'), {});
      await upsert(rows.tap((row) => Object.assign(row, { name: 'mine' })));
      expect(await stored()).toEqual(['1 2 mine']);
    });

    test.each<[string, (rows: ReturnType<typeof withoutName>) => unknown]>([
      ['sorted', (rows) => rows.sorted((a, b) => b.id - a.id)],
      ['chunk', (rows) => rows.chunk(2).flatMap((chunk) => chunk.map((row) => ({ ...row })))],
      ['a concurrent map', (rows) => rows.map((row) => Promise.resolve(row), { concurrency: 2 })],
    ])('keeps it after %s', async (_, step) => {
      const { upsert, stored } = await setUp(2);
      expect(await upsert(step(withoutName('1,2\n2,3\n', nullable)))).toEqual(ok({ inserted: 2 }));
      expect(await stored()).toEqual(['1 2 stored', '2 3 stored']);
    });

    test('stores what a step has filled in, row by row and across batches', async () => {
      const ids = upTo(700).collect();
      const { upsert, stored } = await setUp(ids.length);
      const isFilled = (id: number) => (id < 10 ? id % 2 === 0 : id > 300 && id < 650);
      const isBad = (id: number) => id === 5 || id === 320;
      const lines = ids.map((id) => `${id},${isBad(id) ? 0 : 2}\n`).join('');
      const rows = withoutName(lines, nullable).map((row) =>
        isFilled(row.id) ? { ...row, name: 'mine' } : { ...row },
      );
      const refused: number[] = [];
      const rejects = (_: unknown, at: { record: number }) => refused.push(at.record);
      expect((await upsert(rows, { rejects, batchSize: 600 })).isOk()).toBe(true);
      expect(refused).toEqual([5, 320]);
      expect(await stored()).toEqual(
        ids.map((id) =>
          isBad(id) ? `${id} 1 stored` : `${id} 2 ${isFilled(id) ? 'mine' : 'stored'}`,
        ),
      );
    });

    test('still stores the empty cell of a later file that has the column', async () => {
      const { upsert, stored } = await setUp(2);
      const columns = { id: 'integer', qty: 'integer', name: 'string?' } as const;
      const full = readCsv(Buffer.from('id,qty,name\n2,2,\n'), { columns });
      const result = await upsert(withoutName('1,2\n', nullable).concat(full));
      expect(result).toEqual(ok({ inserted: 2 }));
      expect(await stored()).toEqual(['1 2 stored', '2 2 null']);
    });
  });
}
