import { expect, test } from 'vitest';
import type { Driver, Handle } from '../drivers/driver.js';
import { tableOn, upTo } from '../helpers.js';

interface Types {
  readonly json: string;
  readonly bytes: string;
  readonly instant: string;
}

const parsed = (json: unknown) => (typeof json === 'string' ? JSON.parse(json) : json);

/** What an import makes of values that are objects: JSON, bytes and dates. */
export function storingValues(driver: Driver, open: () => Handle, types: Types) {
  test('a value whose JSON would lose a part is a reject that names the part', async () => {
    const handle = open();
    const table = await tableOn(handle, `id INT, doc ${types.json}`);
    const circle: any = {};
    circle.self = circle;
    const lossy = [
      [{ tags: new Set(['a']) }, 'tags: JSON cannot hold a Set'],
      [{ a: { score: NaN } }, 'a.score: JSON cannot hold NaN'],
      [[1, Infinity], '1: JSON cannot hold Infinity'],
      [[{ at: new Date(NaN) }], '0.at: JSON cannot hold an invalid Date'],
      [[undefined], '0: JSON cannot hold undefined'],
      [{ run() {} }, 'run: JSON cannot hold a function'],
      [{ n: 1n }, 'n: JSON cannot hold a bigint'],
      [{ toJSON: () => new Map() }, 'JSON cannot hold a Map'],
      [circle, 'JSON cannot hold a circle'],
    ];
    const whole = [{ at: new Date(0), gone: undefined }];
    // The later batches come once the kinds of the columns are known.
    const docs = [...lossy.map(([doc]) => doc), ...Array.from({ length: 30 }, () => whole)];
    const rows = [...docs, ...docs].map((doc, id) => ({ id, doc }));
    const seen: unknown[] = [];
    const rejects = ({ column, message }: any) => seen.push([column, message]);
    await driver.insertRows(handle.db, table.name, rows, { rejects, batchSize: 10 });
    const expected = lossy.map(([, reason]) => ['doc', expect.stringContaining(`doc: ${reason}`)]);
    expect(seen).toEqual([...expected, ...expected]);
    expect((await table.rows()).map(({ doc }) => parsed(doc))).toEqual(
      Array(60).fill([{ at: '1970-01-01T00:00:00.000Z' }]),
    );
  });

  test.each([3, 900])('each of %i rows is stored as it was when it came', async (count) => {
    const handle = open();
    const { json, bytes, instant } = types;
    const columns = `id INT, list ${json}, doc ${json}, buffer ${bytes}, memory ${bytes}, at ${instant}`;
    const table = await tableOn(handle, columns);
    const memory = new Uint8Array(1);
    const [list, doc, buffer, at] = [[{ id: 0 }], { id: 0 }, Buffer.alloc(1), new Date()];
    const row = { id: 0, list, doc, buffer, memory: memory.buffer, at };
    const rows = upTo(count).map((id) => {
      row.id = list[0]!.id = doc.id = buffer[0] = memory[0] = id;
      at.setTime(17e11 + id * 1000);
      return row;
    });
    await driver.insertRows(handle.db, table.name, rows, { batchSize: 220 });
    const stored = (await table.rows()).map((row) => [
      parsed(row.list)[0].id,
      parsed(row.doc).id,
      row.buffer[0],
      row.memory[0],
      (+new Date(row.at) - 17e11) / 1000,
    ]);
    const expected = upTo(count).map((id) => [id, id, id % 256, id % 256, id]);
    expect(stored).toEqual(expected.collect());
  });
}
