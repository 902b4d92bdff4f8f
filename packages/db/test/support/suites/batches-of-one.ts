import { expect, test } from 'vitest';
import type { Driver, Handle } from '../drivers/driver.js';
import { commonColumns, randomTable } from './random-rows.js';
import { tableOn } from '../helpers.js';

/** For a database that judges each row by those before it: batches act as single rows do. */
export function batchesOfOne(driver: Driver, open: () => Handle | Promise<Handle>) {
  const cases = ['error', 'ignore', { key: ['id'] }].flatMap((onConflict) =>
    [0.0005, 0.005, 0.1].map((rate) => ({ onConflict, rate })),
  );
  test.each(cases.map((settings, seed) => ({ seed, ...settings })))(
    'random rows with $onConflict and faults at $rate land as they do one by one',
    async ({ seed, onConflict, rate }) => {
      const handle = await open();
      const { definition, rows } = randomTable(commonColumns(rate), seed, 900, rate * 4);
      const run = async (batchSize: number) => {
        const table = await tableOn(
          handle,
          `id INT PRIMARY KEY, email INT UNIQUE, parent INT, ${definition}`,
        );
        const seen: unknown[] = [];
        const onRejected = ({ code, message }: any, row: any) =>
          seen.push([rows.indexOf(row), code, message.replaceAll(table.name, 't')]);
        const result = await driver.insertRows(handle.db, table.name, rows, {
          onConflict,
          onRejected,
          batchSize,
        });
        return { seen, result: result._unsafeUnwrap(), stored: await table.rows() };
      };
      const single = await run(1);
      expect(await run(400)).toEqual(single);
      expect(single.stored.length).toBeGreaterThan(300);
      expect(single.seen.length).toBeGreaterThanOrEqual(rate > 0.001 ? 5 : 0);
    },
  );
}
