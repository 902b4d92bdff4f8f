import type { DateOrder } from '../../columns/days.js';
import type { Decimal } from '../../columns/numbers.js';
import type { Columns, Conventions } from '../../columns/spec.js';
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
