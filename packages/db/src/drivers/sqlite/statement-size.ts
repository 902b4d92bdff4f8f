import type { Target } from '../../stores/table/backend.js';
import { overwritten } from '../../stores/table/sql.js';
import type { ValueBatch } from '../../stores/table/value-batch.js';
import { folded, type Traits } from './schema.js';

/*
 * Decides how many rows may share one `INSERT`. SQLite checks foreign keys at the end of a
 * statement, so a row with a bad foreign key would pass if a later row of the same statement
 * overwrote it. Two such rows must therefore go in separate statements.
 */

/**
 * The values in one statement. It is short, since SQLite has no round trips to save, and a short
 * statement compiles and runs faster for each row.
 */
const STATEMENT_VALUES = 200;
/**
 * The values in one statement if a row may refer to a later row. A shorter statement would separate
 * more such pairs, and so refuse more rows.
 */
const DEPENDENT_VALUES = 400;

/** The most rows in one statement. */
export function mostRows(target: Target, { rowWise, related, replaces, triggers }: Traits): number {
  if (rowWise && related && (replaces || overwritten(target).length)) return 1;
  const values = rowWise && !triggers ? STATEMENT_VALUES : DEPENDENT_VALUES;
  return Math.ceil(values / target.columns.length);
}

/** The same text for all values that a column's affinity or collation could make equal. */
function likeness(value: unknown): string {
  const text = typeof value === 'boolean' ? String(Number(value)) : String(value).trim();
  return Number.isNaN(Number(text)) ? folded(text) : String(Number(text));
}

/**
 * The first row of a range that may repeat the upsert key of an earlier row, or else `to`. For a
 * table that refers to itself, the statement ends there. Its rows cannot simply go one by one,
 * since a row may refer to a later row.
 */
export function firstRepeat(target: Target, batch: ValueBatch, from: number, to: number): number {
  const { onConflict, columns } = target;
  if (typeof onConflict !== 'object') return to;
  const key = onConflict.key.map(folded);
  const inKey = columns.map((column) => key.includes(folded(column)));
  const seen = new Set<string>();
  for (let row = from; row < to; row++) {
    const values = batch.valuesOf(row, row + 1).filter((_, i) => inKey[i]);
    // A key with a NULL conflicts with nothing.
    if (values.includes(null)) continue;
    const text = values.map(likeness).join();
    if (seen.has(text)) return row;
    seen.add(text);
  }
  return to;
}
