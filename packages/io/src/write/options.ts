import type { CloseOptions } from '@seq/core';
import { checkFunction, checkOptions, misuse } from '@seq/core/engine';
import type { CsvLayout } from '../formats/csv/row-encoder.js';

/** The options of every writer. */
export interface WriteOptions extends CloseOptions {
  /** What ends each record. The default is `'\n'`. */
  readonly lineEnd?: '\n' | '\r\n' | undefined;
  /** Whether a stream is ended on success and destroyed on failure. The default is `true`. */
  readonly end?: boolean | undefined;
  /** Ends the run with the error `aborted`. */
  readonly signal?: AbortSignal | undefined;
}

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
}

export type Checked = WriteOptions & { readonly lineEnd: string };

function flag(name: string, value: unknown, otherwise: boolean): boolean {
  if (value === undefined) return otherwise;
  return typeof value === 'boolean' ? value : misuse(name, 'true or false', value);
}

export function checkWriteOptions(name: string, options: WriteOptions | undefined): Checked {
  const { lineEnd = '\n', end, signal, onCloseError } = checkOptions(name, options);
  if (!['\n', '\r\n'].includes(lineEnd)) misuse(`${name} lineEnd`, '"\\n" or "\\r\\n"', lineEnd);
  if (onCloseError !== undefined) checkFunction(`${name} onCloseError`, onCloseError);
  return { lineEnd, end: flag(`${name} end`, end, true), signal, onCloseError };
}

function areColumns(columns: unknown): boolean {
  return (
    Array.isArray(columns) &&
    columns.length > 0 &&
    columns.every((name) => typeof name === 'string') &&
    new Set(columns).size === columns.length
  );
}

export function checkCsvLayout(lineEnd: string, options: WriteCsvOptions = {}): CsvLayout {
  const { columns, delimiter = ',' } = options;
  if (columns !== undefined && !areColumns(columns)) {
    misuse('writeCsv columns', 'an array of one or more different names', columns);
  }
  if (typeof delimiter !== 'string' || !/^[^"\r\n\ud800-\udfff]$/.test(delimiter)) {
    misuse('writeCsv delimiter', 'one character other than a quote or a line end', delimiter);
  }
  return {
    columns: columns && [...columns],
    delimiter,
    lineEnd,
    header: flag('writeCsv header', options.header, true),
    escapeFormulas: flag('writeCsv escapeFormulas', options.escapeFormulas, true),
    bom: flag('writeCsv bom', options.bom, false),
  };
}
