/* The cases that `import/differential*.test.ts` run on each database. */
import { expect } from 'vitest';
import { commonColumns, randomTable } from './random-rows.js';
import { type OnConflict, type Row } from './row-by-row.js';

export interface Case {
  readonly name: string;
  readonly count: number;
  /** The chance of each kind of bad value. */
  readonly faults: number;
  /** The chance that a row has the key of one just before it. */
  readonly repeats: number;
  readonly onConflict: OnConflict;
  readonly callback: 'rejects' | 'onRejected';
  /** Whether `email` is a second unique key. */
  readonly twoKeys?: true;
}

export const UPSERT: OnConflict = { key: ['id'] };
const USUAL = {
  count: 1200,
  faults: 0,
  repeats: 0,
  onConflict: 'error',
  callback: 'rejects',
} as const;

export const CASES: Case[] = [
  { ...USUAL, name: 'clean rows', count: 3200 },
  { ...USUAL, name: 'a few bad rows', faults: 0.001, repeats: 0.006, callback: 'onRejected' },
  { ...USUAL, name: 'many bad rows', count: 600, faults: 0.02, repeats: 0.05, twoKeys: true },
  { ...USUAL, name: 'skipped conflicts', faults: 0.01, repeats: 0.1, onConflict: 'ignore' },
  { ...USUAL, name: 'a clean upsert', repeats: 0.4, onConflict: UPSERT },
  { ...USUAL, name: 'an upsert with bad rows', faults: 0.006, repeats: 0.2, onConflict: UPSERT },
];

export type Columns = ReturnType<typeof commonColumns>;

/** The rows of a case, and the definition of their table. */
export function draw(one: Case, columns: Columns) {
  const { definition, rows } = randomTable(columns, CASES.indexOf(one), one.count, one.repeats);
  const keys = `id INT PRIMARY KEY, email INT ${one.twoKeys ? 'UNIQUE' : ''}, parent INT`;
  return {
    definition: `${keys}, ${definition}`,
    rows: rows as Row[],
    names: Object.keys(rows[0]!),
  };
}

/** Guards against a case that has stopped testing what its name says. */
export function expectTelling({ faults, count }: Case, { rejects, stored }: Record<string, any>) {
  expect(stored.length).toBeGreaterThan(count / 2);
  if (faults) expect(rejects.length).toBeGreaterThanOrEqual(5);
  else expect(rejects).toEqual([]);
}

/** The `ON CONFLICT` clause of PostgreSQL and SQLite. */
export function conflictClause(onConflict: OnConflict, names: readonly string[]): string {
  if (onConflict === 'error') return '';
  if (onConflict === 'ignore') return 'ON CONFLICT DO NOTHING';
  return `ON CONFLICT (id) DO UPDATE SET ${names.slice(1).map((c) => `${c} = excluded.${c}`)}`;
}

/** The most statements that may insert, if good rows go many at a time. */
export const statementsFor = (
  { count }: Case,
  rejected: number,
  perStatement: number,
  perReject: number,
) => Math.ceil(count / perStatement) + rejected * perReject;
