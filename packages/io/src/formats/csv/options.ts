import type { OptionNames } from '@seq/core/engine';
import type { Detected } from '../../base/detected.js';
import type { Columns, Conventions, Overrides } from '../../columns/spec.js';
import type { DateOrder } from '../../columns/types/days.js';
import type { Decimal } from '../../columns/types/numbers.js';
import { READ_OPTIONS, type Detection, type ReadOptions } from '../../read/options.js';
import { DIALECT_OPTIONS, type DialectOptions } from './parse/dialect.js';

/** What `readCsv` reports to `onDetect`. */
export interface CsvDetection extends Detection {
  readonly delimiter: Detected<string>;
  readonly quote: Detected<string | false>;
  /** Absent unless it was given, or backslashes were taken for escapes. */
  readonly escape?: Detected<string | false>;
  /** Absent unless it was given or found. */
  readonly spaceAroundQuotes?: Detected<boolean>;
  /** Absent unless it was given or found. */
  readonly trailingDelimiter?: Detected<boolean>;
  /** The line of the header, if the file has one. */
  readonly headerLine: number | undefined;
  /** The convention of each of the `columns` that has one. */
  readonly conventions: Readonly<Record<string, Detected<Decimal | DateOrder>>>;
  /** The currency of each `money` column that has one. Absent if no column is of money. */
  readonly currencies?: Readonly<Record<string, Detected<string>>>;
  /** The declared fields that the file has no column for, if there are any. */
  readonly absent?: readonly string[];
  /** The headers that no declared field reads, if there are any. */
  readonly unused?: readonly string[];
}

/** The options that say where a table starts and ends, and which rows fit it. */
export interface LayoutOptions {
  /** `false` gives arrays. A list gives the names for a file that has no header row. */
  readonly header?: boolean | readonly string[] | undefined;
  /** Numbers a repeated name, as `Labels_2`, where it would be fatal. */
  readonly renameDuplicates?: boolean | undefined;
  /** The table ends before the first row whose text or first cell matches, or that is blank. */
  readonly stopAt?: RegExp | 'blank-row' | undefined;
  /** `'pad'` gives short rows empty cells. `'any'` takes long rows too, whose extra cells only arrays keep. */
  readonly ragged?: 'pad' | 'any' | undefined;
  /** Whether a row may end in an empty field that the header lacks. The default is to drop it if all the opening rows have it. */
  readonly trailingDelimiter?: boolean | undefined;
}

/** The options of `readCsv`. */
export interface CsvOptions
  extends ReadOptions<CsvDetection>, DialectOptions, LayoutOptions, Conventions {
  /** The columns to keep, and their types. */
  readonly columns?: Columns | undefined;
  /** Makes a missing column fatal for optional and nullable fields too, unless they have `ifAbsent`. */
  readonly requireColumns?: boolean | undefined;
  /** Cells that are `null`, such as `['NA', '\\N', '']`. A quoted or escaped cell is text. */
  readonly nulls?: readonly string[] | undefined;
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

export const CSV_OPTIONS: OptionNames<CsvOptions & { schema: unknown }> = {
  ...READ_OPTIONS,
  ...DIALECT_OPTIONS,
  header: 1,
  renameDuplicates: 1,
  stopAt: 1,
  ragged: 1,
  trailingDelimiter: 1,
  columns: 1,
  schema: 1,
  requireColumns: 1,
  nulls: 1,
  skipBlankRows: 1,
  decimal: 1,
  dateOrder: 1,
  timeZone: 1,
};
