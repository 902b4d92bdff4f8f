import { insertRows } from '@seq/db/sqlite';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { handleOf, sqlite, SQLITES } from '../../support/drivers/sqlite.js';
import { closing, tableOn } from '../../support/helpers.js';
import { storingValues } from '../../support/suites/storing-values.js';

describe.each(SQLITES)('$name', ({ Sqlite, codes }) => {
  const open = () => closing(handleOf(new Sqlite(':memory:')));
  storingValues(sqlite(codes), open, { json: 'TEXT', bytes: 'BLOB', instant: 'TEXT' });
});

test.each([Uint8Array, Int16Array, Float32Array, DataView])(
  'a $name is stored as the bytes that it spans',
  async (View: new (memory: ArrayBuffer, offset: number) => ArrayBufferView) => {
    const handle = closing(handleOf(new Database(':memory:')));
    const table = await tableOn(handle, 'data BLOB');
    const data = new View(Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8).buffer, 4);
    await insertRows(handle.db, table.name, [{ data }]);
    expect(await table.rows('hex(data) AS hex')).toEqual([{ hex: '05060708' }]);
  },
);
