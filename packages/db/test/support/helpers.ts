import { Seq } from '@seq/core';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import type { Handle, ServerDriver } from './drivers/driver.js';
import type { Server } from './servers/index.js';

export const upTo = (count: number) => Seq.range(1, count + 1);

export const users = (count: number) => upTo(count).map((id) => ({ id, name: `user ${id}` }));

export async function eventually(check: () => unknown): Promise<void> {
  await vi.waitFor(check, { timeout: 60_000, interval: 10 });
}

/** Keeps the console's warnings for the length of a test, and gives the function that lists them. */
export function warnings() {
  const spy = vi.spyOn(console, 'warn').mockReturnValue();
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([message]) => message);
}

/** Makes the timers that are set from here to the end of the test ten times as fast. */
function speedUp(timer: 'setInterval' | 'setTimeout') {
  const real = globalThis[timer] as (...args: unknown[]) => unknown;
  const faster = (tick: unknown, ms = 0, ...args: unknown[]) => real(tick, ms / 10, ...args);
  const spy = vi.spyOn(globalThis, timer).mockImplementation(faster as never);
  onTestFinished(() => spy.mockRestore());
}

/** Has a standstill noticed ten times as soon, by sampling that much faster. */
export const hurry = () => speedUp('setInterval');

/**
 * Has a statement or a callback given up on ten times as soon. Use it only where that one can never
 * end, or a slow machine would change the outcome.
 */
export const losePatience = () => speedUp('setTimeout');

/** Reads `{ n }` rows to their fatal error, behind `skipErrors`, and checks that they are a prefix. */
export async function prefixAndError(rows: any, onRow: (n: number) => unknown = () => {}) {
  let count = 0;
  let ordered = true;
  const result = await rows.skipErrors().forEach(({ n }: any) => {
    ordered &&= n === ++count;
    return onRow(n);
  });
  expect(ordered).toBe(true);
  const error = result._unsafeUnwrapErr();
  expect(JSON.parse(JSON.stringify(error))).toMatchObject({ kind: error.kind });
  return { count, error };
}

/** Ends the handle after the test. The test may have broken it. */
export function closing<H extends Handle>(handle: H): H {
  onTestFinished(() => handle.end().catch(() => {}));
  return handle;
}

let tables = 0;

/** Makes a table of the test's own. */
export async function tableOn(
  { query }: Handle,
  columns = 'id INTEGER PRIMARY KEY, name VARCHAR(50) NOT NULL',
) {
  const name = `t${++tables}`;
  await query(`CREATE TABLE ${name} (${columns})`);
  return {
    name,
    rows: (what = '*') => query(`SELECT ${what} FROM ${name} ORDER BY 1`),
    count: async () => Number((await query(`SELECT count(*) AS n FROM ${name}`))[0].n),
  };
}

/** One server for a test file, and handles on it that end with their test. */
export function site(driver: ServerDriver) {
  let server: Server;
  let admin: Handle;
  beforeAll(async () => {
    server = await driver.start();
    admin = await driver.connect(server.url);
  });
  afterAll(async () => {
    await admin?.end();
    await server?.stop();
  });
  const those = async (state: string) =>
    (await admin.query(driver.sessions)).filter((s) => s[state]);
  const busy = () => those('busy');
  return {
    url: () => server.url,
    admin: () => admin,
    pool: (size = 1, settings?: object) => closing(driver.pool(server.url, size, settings)),
    connection: async (settings?: object) => closing(await driver.connect(server.url, settings)),
    untilSleeping: () => eventually(async () => expect(await those('sleeping')).not.toEqual([])),
    untilQuiet: () => eventually(async () => expect(await busy()).toEqual([])),
    async killOthers() {
      for (const { id } of await admin.query(driver.sessions)) {
        await admin.query(driver.kill(id)).catch(() => {});
      }
    },
  };
}

export type Site = ReturnType<typeof site>;
