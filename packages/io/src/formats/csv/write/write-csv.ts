import { checkWriteOptions } from '../../../write/options.js';
import { write } from '../../../write/pump.js';
import type { Data, Written } from '../../../write/signature.js';
import type { WriteTarget } from '../../../write/target.js';
import { checkCsvLayout, WRITE_CSV_OPTIONS, type WriteCsvOptions } from './options.js';
import { csvEncoder } from './row-encoder.js';

type NoMethod = string | number | boolean | null;

/** Any object or array but a `Result`. */
type Row = object & ({ readonly isOk?: NoMethod } | { readonly isErr?: NoMethod });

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
  const checked = checkWriteOptions('writeCsv', options, WRITE_CSV_OPTIONS);
  const encoder = csvEncoder(checkCsvLayout(checked.lineEnd, options));
  return write('writeCsv', target, rows, checked, encoder);
}
