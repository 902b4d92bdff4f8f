import { insertRows } from '@seq/db/sqlite';
import { ok } from 'neverthrow';
import { describe, expect, test } from 'vitest';
import { closing } from '../../support/helpers.js';
import { handleOf, SQLITES } from '../../support/drivers/sqlite.js';

describe.each(SQLITES)(
  'a broken foreign key that a later row would mend, in $name',
  ({ Sqlite }) => {
    const UPSERT = { key: ['id'] };
    const PARENT = 'CREATE TABLE parent (id INTEGER PRIMARY KEY); INSERT INTO parent VALUES (1)';
    const badThenGood = (first: unknown, second: unknown) => [
      { id: first, ref: 404_404 },
      { id: second, ref: null },
    ];

    test.each([
      {
        name: 'in an upsert',
        schema: `${PARENT}; CREATE TABLE t (id INTEGER PRIMARY KEY, ref REFERENCES parent)`,
        pair: badThenGood(0, 0),
        onConflict: UPSERT,
      },
      {
        name: 'with ON CONFLICT REPLACE',
        schema: `${PARENT}; CREATE TABLE t (id INT UNIQUE ON CONFLICT REPLACE, ref REFERENCES parent)`,
        pair: badThenGood(0, 0),
        onConflict: 'error' as const,
      },
      {
        name: 'in a table that refers to itself',
        schema: 'CREATE TABLE t (id INTEGER PRIMARY KEY, ref REFERENCES t)',
        pair: badThenGood(0, '0.0'),
        onConflict: UPSERT,
      },
      {
        name: 'in such a table, with a key that ignores case',
        schema: 'CREATE TABLE t (id TEXT COLLATE NOCASE PRIMARY KEY, ref REFERENCES t)',
        pair: badThenGood('a', 'A'),
        onConflict: UPSERT,
      },
      {
        name: 'in the table that is referred to',
        schema: `CREATE TABLE t (id INTEGER PRIMARY KEY, ref UNIQUE); INSERT INTO t VALUES (0, 7);
        CREATE TABLE child (ref REFERENCES T (ref)); INSERT INTO child VALUES (7)`,
        pair: [
          { id: 0, ref: 8 },
          { id: 0, ref: 7 },
        ],
        onConflict: UPSERT,
      },
    ])('is refused wherever it stands, $name', async ({ schema, pair, onConflict }) => {
      for (const before of [0, 1, 98, 99, 199, 500, 999, 1200]) {
        const { db } = closing(handleOf(new Sqlite(':memory:')));
        db.exec(schema);
        const others = Array.from({ length: before }, (_, n) => ({ id: n + 1, ref: null }));
        const seen: unknown[] = [];
        const result = await insertRows(db, 't', [...others, ...pair], {
          onConflict,
          onRejected: (_, row) => seen.push(row),
        });
        expect([before, result, seen]).toEqual([before, ok({ inserted: before + 1 }), [pair[0]]]);
      }
    });

    test('but an upserted row may still refer to a later one in its own table', async () => {
      const { db } = closing(handleOf(new Sqlite(':memory:')));
      db.exec('CREATE TABLE t (id INTEGER PRIMARY KEY, ref REFERENCES t)');
      const rows = Array.from({ length: 200 }, (_, id) => ({ id, ref: 199 }));
      expect(await insertRows(db, 't', rows, { onConflict: UPSERT })).toEqual(
        ok({ inserted: 200 }),
      );
    });
  },
);
