/* An import into SQLite must store and refuse just what one INSERT for each row does. */
import { describe, expect, test, vi } from 'vitest';
import type { Handle } from '../support/drivers/driver.js';
import { handleOf, sqlite, SQLITES } from '../support/drivers/sqlite.js';
import {
  CASES,
  conflictClause,
  draw,
  expectTelling,
  statementsFor,
} from '../support/suites/differential.js';
import { commonColumns, namedColumns } from '../support/suites/random-rows.js';
import { expectSameOutcome, imported, parameter, rowByRow } from '../support/suites/row-by-row.js';
import { closing } from '../support/helpers.js';

describe.each(SQLITES)('$name', ({ Sqlite, codes }) => {
  /** The drivers bind every number as a float, and take neither a boolean nor a `Date`. */
  const bound = (value: unknown) => {
    if (value instanceof Date) return value.toISOString();
    const whole =
      typeof value === 'boolean' || (Number.isSafeInteger(value) && !Object.is(value, -0));
    return whole ? BigInt(value as number) : parameter(value);
  };

  test.each(CASES)('$name', async (one) => {
    const { definition, rows, names } = draw(one, {
      ...commonColumns(one.faults),
      ...namedColumns({ float: 'REAL', instant: 'TEXT', bytes: 'BLOB' }),
      // SQLite holds no integer beyond 64 bits.
      note: ['TEXT', commonColumns(0).note![1].filter((value) => typeof value !== 'bigint')],
    });
    const open = () => {
      const handle = closing(handleOf(new Sqlite(':memory:')));
      handle.db.exec(`CREATE TABLE t (${definition})`);
      return handle;
    };
    const stored = ({ query }: Handle) =>
      query(`SELECT ${names.map((c) => `quote(${c})`)} FROM t ORDER BY id`);

    const direct = open();
    const statement = direct.db.prepare(`INSERT INTO t (${names}) VALUES (${names.map(() => '?')})
      ${conflictClause(one.onConflict, names)}`);
    const plain = await rowByRow(rows, (row) =>
      Number(statement.run(...Object.values(row).map(bound)).changes),
    );
    const expected = { ...plain, stored: await stored(direct) };
    expectTelling(one, expected);

    const handle = open();
    const runs = vi.spyOn(Object.getPrototypeOf(statement), 'run');
    const actual = await imported(sqlite(codes), handle, rows, one.onConflict, one.callback);
    const statements = runs.mock.calls.filter((values) => values.length).length;
    runs.mockRestore();
    expectSameOutcome({ ...actual, stored: await stored(handle) }, expected, 'handle');
    expect(statements).toBeGreaterThan(0);
    expect(statements).toBeLessThanOrEqual(statementsFor(one, expected.rejects.length, 10, 40));
  });
});
