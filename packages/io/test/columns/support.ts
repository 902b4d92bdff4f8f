import { readCsv, type ColumnSpec, type ColumnType } from '@seq/io';
import { expect } from 'vitest';
import { entries, utf8 } from '../read/support.js';

/** One column's cells as values, or as the messages of their errors. */
export async function column(
  x: ColumnType | ColumnSpec,
  cells: readonly string[],
  options?: object,
): Promise<unknown[]> {
  const text = `x\n${cells.map((cell) => `"${cell}"\n`).join('')}`;
  const all = await entries(readCsv(utf8(text), { ...options, columns: { x } }));
  return all.map(({ value, error, fatal }) =>
    error ? `${fatal ? 'fatal ' : ''}${error.message}` : (value as { x: unknown }).x,
  );
}

export const bad = (pattern: RegExp | string = /^x: expected/) => expect.stringMatching(pattern);
