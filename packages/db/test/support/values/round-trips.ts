import { describe, expect, test } from 'vitest';
import type { Driver, Handle } from '../drivers/driver.js';
import { tableOn } from '../helpers.js';
import { inZone, ROUTES, ZONES } from './routes.js';
import type { Samples } from './samples.js';

export interface Subject {
  readonly driver: Driver;
  /** Two handles on one database: one to read from, and one to write to. */
  open(): Promise<[Handle, Handle]>;
  /** The column `v` in a form that shows every difference, made by the database itself. */
  shown(type: string): string;
}

/** Copies a table of each type by each route in each zone, and has the database compare them. */
export function roundTrips({ driver, open, shown }: Subject, samples: Samples, options?: object) {
  describe.each(ZONES)('in %s', (zone) => {
    test.each(Object.entries(ROUTES))('every value survives %s', async (_, route) => {
      inZone(zone);
      const [from, to] = await open();
      const [before, after]: Record<string, unknown>[] = [{}, {}];
      for (const [type, values] of Object.entries(samples)) {
        const columns = `id INTEGER, v ${type}`;
        const [source, copy] = [await tableOn(to, columns), await tableOn(to, columns)];
        for (const [id, value] of [...values, 'NULL'].entries()) {
          await to.query(`INSERT INTO ${source.name} VALUES (${id}, ${value})`);
        }
        const rows = driver
          .streamRows(from.db, `SELECT * FROM ${source.name}`, [], options)
          .filter(() => true)
          .map((row: object) => ({ ...row }));
        const copied = await driver.insertRows(to.db, copy.name, await route(rows));
        before![type] = await source.rows(`id, ${shown(type)} AS v`);
        after![type] = copied.error?.message ?? (await copy.rows(`id, ${shown(type)} AS v`));
      }
      expect(after).toEqual(before);
    });
  });
}
