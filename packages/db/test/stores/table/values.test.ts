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

const { buffer } = Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8);

test.each([
  ['a Uint8Array', new Uint8Array(buffer, 4)],
  ['an Int16Array', new Int16Array(buffer, 4)],
  ['a Float32Array', new Float32Array(buffer, 4)],
  ['a DataView', new DataView(buffer, 4)],
])('%s is stored as the bytes that it spans', async (_, data) => {
  const handle = closing(handleOf(new Database(':memory:')));
  const table = await tableOn(handle, 'data BLOB');
  await insertRows(handle.db, table.name, [{ data }]);
  expect(await table.rows('hex(data) AS hex')).toEqual([{ hex: '05060708' }]);
});
