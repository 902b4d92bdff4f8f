import { expect } from 'vitest';
import type { Driver, Handle } from '../drivers/driver.js';

export type Row = Record<string, unknown>;
export type OnConflict = 'error' | 'ignore' | { key: ['id'] };

/** A refused row: its index, and the code and message of the database if it got that far. */
type Reject = [index: number, code?: string | undefined, message?: string];

/** All that an import leaves behind. */
export interface Outcome {
  readonly inserted: number;
  readonly rejects: readonly Reject[];
  readonly stored: readonly unknown[];
}

/** Runs one `INSERT` of one row through the bare driver, and gives how many rows it wrote. */
export type InsertOne = (row: Row) => number | Promise<number>;

/** What the manual says becomes of a value that no driver takes as it is. */
export function parameter(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value ?? null;
  if (value instanceof URL) return value.href;
  if (value instanceof ArrayBuffer || value instanceof Uint8Array) {
    return Buffer.from(new Uint8Array(value));
  }
  return value instanceof Date || Array.isArray(value) ? value : JSON.stringify(value);
}

/** The measure of every import. It uses nothing of this library. */
export async function rowByRow(rows: readonly Row[], insertOne: InsertOne) {
  const rejects: Reject[] = [];
  let inserted = 0;
  for (const [index, row] of rows.entries()) {
    if (Object.values(row).some((value) => value instanceof Map)) {
      rejects.push([index]);
      continue;
    }
    try {
      inserted += await insertOne(row);
    } catch (error: any) {
      rejects.push([index, error.code, error.message]);
    }
  }
  return { inserted, rejects };
}

/** Imports the rows into the table `t`, and reports as `rowByRow` does. */
export async function imported(
  { insertRows }: Driver,
  { db }: Handle,
  rows: readonly Row[],
  onConflict: OnConflict,
  callback: 'rejects' | 'onRejected',
) {
  const rejects: Reject[] = [];
  const note = (index: number, { code, cause }: any) =>
    rejects.push(cause ? [index, code, cause.message] : [index]);
  // `rejects` gets no row. Which rows were refused still shows in the stored ones.
  const report =
    callback === 'rejects'
      ? (error: unknown) => note(-1, error)
      : (error: unknown, row: Row) => note(rows.indexOf(row), error);
  const result = await insertRows(db, 't', rows, { onConflict, [callback]: report });
  return { inserted: result._unsafeUnwrap().inserted as number, rejects };
}

/** Shows only the first difference, since a diff of thousands of rows takes minutes. */
function expectSameItems(actual: readonly unknown[], expected: readonly unknown[], what: string) {
  const at = expected.findIndex((item, i) => JSON.stringify(item) !== JSON.stringify(actual[i]));
  if (at >= 0) expect(actual[at], `${what} ${at}`).toStrictEqual(expected[at]);
  expect([at, actual.length], what).toEqual([-1, expected.length]);
}

export function expectSameOutcome(actual: Outcome, expected: Outcome, handle: string): void {
  const rejects = expected.rejects.map(([index, ...error], i) => [
    actual.rejects[i]?.[0] === -1 ? -1 : index,
    ...error,
  ]);
  expectSameItems(actual.rejects, rejects, `${handle}: reject`);
  expectSameItems(actual.stored, expected.stored, `${handle}: stored row`);
  expect(actual.inserted, `${handle}: inserted`).toBe(expected.inserted);
}
