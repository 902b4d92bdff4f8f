import { checkOptions } from '@seq/core/engine';
import type { AsyncErrSeq, StandardSchema } from '@seq/err';
import type { ReadSource } from '../../bytes/input.js';
import type { TableOptions } from '../../columns/check.js';
import { validated } from '../../columns/schema/validated.js';
import type { Columns, OutputOf, RowOf } from '../../columns/spec.js';
import type { CellsError, CsvReadError, CsvRowError, SchemaError } from '../../errors/types.js';
import { reader } from '../../read/reader.js';
import { csvFormat } from './format.js';
import { CSV_OPTIONS, type CsvOptions, type CsvSchemaOptions } from './options.js';
import { planCsv } from './plan.js';

type Named = true | readonly string[] | undefined;
type WithNulls = { readonly nulls: readonly string[]; readonly columns?: undefined };

/**
 * Reads the rows of a CSV by a Standard Schema, whose fields are the columns and whose output is the
 * row. An empty cell is left out where its field is optional, and is `null` where it is nullable.
 * A bad row is a record error that lists all its issues.
 *
 * @example
 * ```ts
 * const Order = z.object({ id: z.int(), total: z.number().positive(), note: z.string().optional() });
 * const csv = Buffer.from('ID,Total,Note\n7,$12.50,\n');
 * const orders = readCsv(csv, { schema: Order, columns: { total: 'money' } });
 * await orders.collect(); // => ok([{ id: 7, total: 12.5 }])
 * ```
 */
export function readCsv<S extends StandardSchema>(
  source: ReadSource,
  options: CsvSchemaOptions<S>,
): AsyncErrSeq<OutputOf<S>, CsvRowError | SchemaError, CsvReadError>;
/**
 * Reads the rows of a CSV, typed by `columns`. The delimiter, the encoding, the header row and each
 * column's way of writing numbers and dates are detected. A bad row is a record error that lists
 * its bad cells; a missing column, or a value that can be read in two ways, is fatal.
 *
 * @example
 * ```ts
 * const csv = Buffer.from('ID;Order Date;Total\n7;31.01.2024;1.234,5\n');
 * const orders = readCsv(csv, {
 *   columns: { id: 'integer', day: { type: 'date', from: 'Order Date' }, total: 'number?' },
 * });
 * await orders.collect(); // => ok([{ id: 7, day: '2024-01-31', total: 1234.5 }])
 * ```
 */
export function readCsv<const C extends Columns>(
  source: ReadSource,
  options: Omit<CsvOptions, 'columns'> & { readonly columns: C; readonly header?: Named },
): AsyncErrSeq<RowOf<C>, CsvRowError | CellsError, CsvReadError>;
/** Reads the rows of a CSV without a header, as arrays in which the `nulls` are `null`. */
export function readCsv(
  source: ReadSource,
  options: CsvOptions & WithNulls & { readonly header: false },
): AsyncErrSeq<(string | null)[], CsvRowError, CsvReadError>;
/**
 * Reads the rows of a CSV as objects of strings, in which the `nulls` are `null`.
 *
 * @example
 * ```ts
 * const csv = Buffer.from('a,b\nNA,"NA"\n');
 * await readCsv(csv, { nulls: ['NA'] }).collect(); // => ok([{ a: null, b: 'NA' }])
 * ```
 */
export function readCsv(
  source: ReadSource,
  options: CsvOptions & WithNulls & { readonly header?: Named },
): AsyncErrSeq<Record<string, string | null>, CsvRowError, CsvReadError>;
/**
 * Reads the rows of a CSV without a header, as arrays of untouched strings.
 *
 * @example
 * ```ts
 * await readCsv(Buffer.from('1,"a, b"\n'), { header: false }).collect(); // => ok([['1', 'a, b']])
 * ```
 */
export function readCsv(
  source: ReadSource,
  options: CsvOptions & { readonly header: false; readonly columns?: undefined },
): AsyncErrSeq<string[], CsvRowError, CsvReadError>;
/**
 * Reads the rows of a CSV as objects of untouched strings, keyed by the header. A row with bad
 * quoting or the wrong number of fields is a record error.
 *
 * @example
 * ```ts
 * await readCsv(Buffer.from('id,name\n007,Tea\n')).collect(); // => ok([{ id: '007', name: 'Tea' }])
 * ```
 */
export function readCsv(
  source: ReadSource,
  options?: CsvOptions & { readonly header?: Named; readonly columns?: undefined },
): AsyncErrSeq<Record<string, string>, CsvRowError, CsvReadError>;
/** Reads the rows of a CSV, with options that do not show statically what a row is. */
export function readCsv(
  source: ReadSource,
  options?: CsvOptions,
): AsyncErrSeq<Record<string, unknown> | string[], CsvRowError | CellsError, CsvReadError>;
// The compiler reports a wrong call against the last overload, so the last overload must accept
// `schema` too.
/** Reads the rows of a CSV, with options that may or may not have a schema. */
export function readCsv<S extends StandardSchema>(
  source: ReadSource,
  options?: (CsvOptions & { readonly schema?: undefined }) | CsvSchemaOptions<S>,
): AsyncErrSeq<Record<string, unknown> | string[], CsvRowError | CellsError, CsvReadError>;
export function readCsv(
  source: ReadSource,
  options?: Omit<CsvOptions, 'columns'> & TableOptions,
): AsyncErrSeq<unknown, unknown, CsvReadError> {
  const given = checkOptions('readCsv', options, CSV_OPTIONS);
  const rows = reader<unknown, unknown, CsvReadError>(
    csvFormat(planCsv('readCsv', given)),
    source,
    given,
  );
  return given.schema ? validated(rows, given.schema as StandardSchema) : rows;
}
