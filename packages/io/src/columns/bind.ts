import { detected, type Detected } from '../detected.js';
import type { Reporter } from '../reporter.js';
import type { Waiting } from '../waiting.js';
import type { Cells, Sample } from './cells.js';
import { conventionOf, settleConventions } from './conventions.js';
import type { DateOrder } from './days.js';
import type { Decimal } from './numbers.js';
import { parserOf } from './parsers.js';
import type { Column } from './spec.js';
import { typedMaker } from './typed-rows.js';

/** A table whose header has been matched with the columns. */
export interface Located {
  /** Where each column is in a row. */
  readonly indexes: readonly number[];
  readonly cells: Cells;
  readonly sample: Sample;
}

export interface Bound {
  /** The value of the current row, or its error. */
  readonly make: () => unknown;
  readonly conventions: Readonly<Record<string, Detected<Decimal | DateOrder>>>;
}

/** Settles how the table writes each column, and makes the function that types its rows. */
export function* bindColumns(
  columns: readonly Column[],
  { indexes, cells, sample }: Located,
  reporter: Reporter,
): Waiting<Bound> {
  const settled = yield* settleConventions(sample, columns, indexes);
  const fields = columns.map((column, place) => {
    const { key, optional } = column;
    const parse = parserOf(column, settled[place] ?? {});
    return { key, optional, index: indexes[place] as number, parse };
  });
  const conventions = columns.flatMap((column, place) => {
    const option = conventionOf(column);
    const value = option && settled[place]?.[option];
    return value ? [[column.key, detected(value, !!column[option])] as const] : [];
  });
  const make = typedMaker(fields, cells, reporter);
  return { make, conventions: Object.fromEntries(conventions) };
}
