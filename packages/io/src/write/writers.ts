import type { AbortedError, AsyncInput } from '@seq/core';
import type { ResultAsync } from 'neverthrow';
import type { UnwritableError, WriteError } from './errors.js';
import { csvFormat } from '../formats/csv/row-encoder.js';
import { jsonLinesFormat } from '../formats/json/encoder.js';
import { linesFormat } from '../formats/lines/encoder.js';
import {
  checkCsvLayout,
  checkWriteOptions,
  type WriteCsvOptions,
  type WriteOptions,
} from './options.js';
import { write } from './pump.js';
import type { WriteTarget } from './target.js';

/** Any of the four sequences, told by its tag, or all that `AsyncSeq.from` takes. */
type Data<T, E, F> =
  | { readonly '~seq': { readonly value: T; readonly error: E; readonly fatal: F } }
  | (AsyncInput<T> & object & { readonly '~seq'?: undefined });

/** Any object or array but a `Result`. */
type Row = object & { readonly isOk?: string | number | boolean | null };

type Written<E> = ResultAsync<{ written: number }, E | WriteError | UnwritableError | AbortedError>;

/**
 * Writes each string as one line of UTF-8. A file is replaced only once all of it is written, so
 * any error leaves the old one whole. A string with a line break is the error `unwritable`.
 *
 * @example
 * ```ts
 * await writeLines('words.txt', ['one', 'two']); // => ok({ written: 2 })
 * await readLines('words.txt').collect(); // => ok(['one', 'two'])
 * ```
 */
export function writeLines<E = never, F = never>(
  target: WriteTarget,
  lines: Data<string, E, F>,
  options?: WriteOptions,
): Written<E | F> {
  const checked = checkWriteOptions('writeLines', options);
  return write('writeLines', target, lines, checked, linesFormat(checked.lineEnd));
}

/**
 * Writes each value as one line of JSON. A file is replaced only once all of it is written, so any
 * error leaves the old one whole. A value that JSON would change, such as `NaN` or a `Map`, is the
 * error `unwritable`.
 *
 * @example
 * ```ts
 * await writeJsonLines('ids.jsonl.gz', [{ id: 1 }, { id: 2 }]); // => ok({ written: 2 })
 * await readJsonLines('ids.jsonl.gz').collect(); // => ok([{ id: 1 }, { id: 2 }])
 * ```
 */
export function writeJsonLines<E = never, F = never>(
  target: WriteTarget,
  values: Data<unknown, E, F>,
  options?: WriteOptions,
): Written<E | F> {
  const checked = checkWriteOptions('writeJsonLines', options);
  return write('writeJsonLines', target, values, checked, jsonLinesFormat(checked.lineEnd));
}

/**
 * Writes objects or arrays as CSV, and escapes text that a spreadsheet would run as a formula. A
 * file is replaced only once all of it is written, so any error leaves the old one whole. A row
 * with a key that the header lacks is the error `unwritable`.
 *
 * @example
 * ```ts
 * await writeCsv('notes.csv', [{ id: 1, note: 'a, b' }]); // => ok({ written: 1 })
 * await readLines('notes.csv').collect(); // => ok(['id,note', '1,"a, b"'])
 * ```
 */
export function writeCsv<T extends Row, E = never, F = never>(
  target: WriteTarget,
  rows: Data<T, E, F>,
  options?: WriteCsvOptions,
): Written<E | F> {
  const checked = checkWriteOptions('writeCsv', options);
  const format = csvFormat(checkCsvLayout(checked.lineEnd, options));
  return write('writeCsv', target, rows, checked, format);
}
