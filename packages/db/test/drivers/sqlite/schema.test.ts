import { insertRows } from '@seq/db/sqlite';
import { expect, test } from 'vitest';
import { handleOf, SQLITES } from '../../support/drivers/sqlite.js';
import { closing, tableOn } from '../../support/helpers.js';

test.each(SQLITES)(
  "a key in another case than its column has that column's type, in $name",
  async ({ Sqlite }) => {
    const handle = closing(handleOf(new Sqlite(':memory:')));
    const table = await tableOn(handle, 'Data BLOB, note TEXT');
    const json = JSON.stringify(Buffer.of(7));
    await insertRows(handle.db, table.name, [{ data: '\\x00ff', NOTE: json }]);
    expect(await table.rows('quote(data) AS data, note')).toEqual([
      { data: "X'00FF'", note: json },
    ]);
  },
);
