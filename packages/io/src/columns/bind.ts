import { detected, type Detected } from '../base/detected.js';
import type { Reporter } from '../errors/reporter.js';
import type { Waiting } from '../base/waiting.js';
import type { Cells } from './cells.js';
import type { Column } from './column.js';
import {
  settleConventions,
  votesOf,
  type SampledTable,
  type SettledColumns,
} from './conventions.js';
import type { Field } from './fields.js';
import { typedMaker } from './typed-rows.js';
import type { DateOrder } from './types/days.js';
import type { Decimal } from './types/numbers.js';
import { checkUnmatched, type Unmatched } from './unmatched.js';

/** A table whose header has been matched with the columns. */
export interface MatchedTable extends SampledTable {
  readonly source: string;
  readonly names: readonly string[];
  readonly cells: Cells;
}

export interface Bound extends Unmatched {
  /**
   * What was guessed for each column. A rejects file declares it, and its reader passes it back as
   * `remembered`.
   */
  readonly settled: SettledColumns;
  /** The value of the current row, or its error. */
  readonly make: () => unknown;
  readonly conventions: Readonly<Record<string, Detected<Decimal | DateOrder>>>;
  /** Absent unless a column is of money. */
  readonly currencies?: Readonly<Record<string, Detected<string>>>;
}

/**
 * For `onDetect`: the value of whichever of these `options` each column depends on, by the column's
 * key.
 */
function report<Option extends 'decimal' | 'dateOrder' | 'currency'>(
  fields: readonly Field[],
  options: readonly Option[],
): Record<string, Detected<NonNullable<Field['settled'][Option]>>> {
  const entries = fields.flatMap(({ column, settled }) => {
    const option = options.find((name) => name in votesOf(column));
    const value = option && settled[option];
    return value ? [[column.key, detected(value, !!column[option])] as const] : [];
  });
  return Object.fromEntries(entries);
}

function givenFor({ decimal, dateOrder, currency }: Column): Field['settled'] {
  return {
    ...(decimal && { decimal }),
    ...(dateOrder && { dateOrder }),
    ...(currency && { currency }),
  };
}

/** Settles how the table writes each column, and makes the function that types its rows. */
export function* bindColumns(
  columns: readonly Column[],
  table: MatchedTable,
  reporter: Reporter,
): Waiting<Bound> {
  const { source, names, indexes, cells } = table;
  const settled = yield* settleConventions(table, columns);
  const fields = columns.map((column, place) => ({
    column,
    index: indexes[place] as number,
    settled: {
      ...(Object.hasOwn(settled, column.key) && settled[column.key]),
      ...givenFor(column),
    },
  }));
  const hasMoney = columns.some((column) => column.type === 'money');
  return {
    ...checkUnmatched(source, names, fields),
    settled,
    make: typedMaker(fields, cells, reporter),
    conventions: report(fields, ['decimal', 'dateOrder']),
    ...(hasMoney && { currencies: report(fields, ['currency']) }),
  };
}
