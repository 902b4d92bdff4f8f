import type { DateOrder } from '../../columns/types/days.js';
import type { Decimal } from '../../columns/types/numbers.js';
import type { Columns, Conventions, Overrides } from '../../columns/spec.js';
import type { Detected } from '../../detected.js';
import type { Detection, ReadOptions } from '../../read/options.js';
import type { DialectOptions } from './dialect.js';

/** What `readCsv` reports to `onDetect`. */
export interface CsvDetection extends Detection {
  readonly delimiter: Detected<string>;
  readonly quote: Detected<string | false>;
  /** The line of the header, if the file has one. */
  readonly headerLine: number | undefined;
  /** The convention of each of the `columns` that has one. */
  readonly conventions: Readonly<Record<string, Detected<Decimal | DateOrder>>>;
  /** The currency of each `money` column that has one. Absent if no column is of money. */
  readonly currencies?: Readonly<Record<string, Detected<string>>>;
}

/** The options of `readCsv`. */
export interface CsvOptions extends ReadOptions<CsvDetection>, DialectOptions, Conventions {
  /** `false` gives arrays. A list gives the names for a file that has no header row. */
  readonly header?: boolean | readonly string[] | undefined;
  /** The columns to keep, and their types. The header is then also found below titles. */
  readonly columns?: Columns | undefined;
  /** `false` keeps blank rows, as rows of empty cells. */
  readonly skipBlankRows?: boolean | undefined;
}

/** The options of `readCsv` with a schema for its rows. */
export interface CsvSchemaOptions<S> extends Omit<CsvOptions, 'columns' | 'header'> {
  /** A Standard Schema of an object. Its fields are the columns, and its output is the row. */
  readonly schema: S;
  /** How single fields are read, where the schema cannot say it. */
  readonly columns?: NoInfer<Overrides<S>> | undefined;
  /** A list gives the names for a file that has no header row. */
  readonly header?: true | readonly string[] | undefined;
}
