import { misuse, type OptionNames } from '@seq/core/engine';
import { flag, WRITE_OPTIONS, type WriteOptions } from '../../../write/options.js';
import { canStandBare } from './cell-encoder.js';
import type { CsvLayout } from './row-encoder.js';

/** The options of `writeCsv`. */
export interface WriteCsvOptions extends WriteOptions {
  /** The header, in order. The default is the keys of the first row, if that is an object. */
  readonly columns?: readonly string[] | undefined;
  /** Whether the header is written. The default is `true`. */
  readonly header?: boolean | undefined;
  /** One character. The default is a comma. */
  readonly delimiter?: string | undefined;
  /** Whether `'` is put before text that a spreadsheet would run. The default is `true`. */
  readonly escapeFormulas?: boolean | undefined;
  /** Whether to start with a byte-order mark, by which Excel knows UTF-8. The default is `false`. */
  readonly bom?: boolean | undefined;
  /** What stands for `null` and `undefined`, such as `'\\N'`. An empty string, and this text, are then quoted. */
  readonly nullAs?: string | undefined;
}

export const WRITE_CSV_OPTIONS: OptionNames<WriteCsvOptions> = {
  ...WRITE_OPTIONS,
  columns: 1,
  header: 1,
  delimiter: 1,
  escapeFormulas: 1,
  bom: 1,
  nullAs: 1,
};

function areColumns(columns: unknown): boolean {
  return (
    Array.isArray(columns) &&
    columns.length > 0 &&
    columns.every((name) => typeof name === 'string') &&
    new Set(columns).size === columns.length
  );
}

export function checkCsvLayout(lineEnd: string, options: WriteCsvOptions = {}): CsvLayout {
  const { columns, delimiter = ',', nullAs } = options;
  if (columns !== undefined && !areColumns(columns)) {
    misuse('writeCsv columns', 'an array of one or more different names', columns);
  }
  if (typeof delimiter !== 'string' || !/^[^"\r\n\ud800-\udfff]$/.test(delimiter)) {
    misuse('writeCsv delimiter', 'one character other than a quote or a line end', delimiter);
  }
  if (nullAs !== undefined && (typeof nullAs !== 'string' || !canStandBare(nullAs, delimiter))) {
    misuse('writeCsv nullAs', 'text that needs no quotes, such as "NULL" or ""', nullAs);
  }
  return {
    nullAs,
    columns: columns && [...columns],
    delimiter,
    lineEnd,
    header: flag('writeCsv header', options.header, true),
    escapeFormulas: flag('writeCsv escapeFormulas', options.escapeFormulas, true),
    bom: flag('writeCsv bom', options.bom, false),
  };
}
