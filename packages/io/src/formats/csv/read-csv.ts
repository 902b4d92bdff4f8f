import { checkOptions } from '@seq/core/engine';
import type { AsyncErrSeq } from '@seq/err';
import type { ReadSource } from '../../bytes/input.js';
import type { Columns, RowOf } from '../../columns/spec.js';
import type { CellsError, CsvReadError, CsvRowError } from '../../errors.js';
import { reader } from '../../read/reader.js';
import { csvFormat } from './format.js';
import type { CsvOptions } from './options.js';
import { planCsv } from './plan.js';

type Named = true | readonly string[] | undefined;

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
export function readCsv(
  source: ReadSource,
  options?: CsvOptions,
): AsyncErrSeq<unknown, CsvRowError | CellsError, CsvReadError> {
  const given = checkOptions('readCsv', options);
  return reader(csvFormat(planCsv('readCsv', given)), source, given);
}
