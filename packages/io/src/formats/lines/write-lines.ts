import { checkWriteOptions, type WriteOptions } from '../../write/options.js';
import { write } from '../../write/pump.js';
import type { Data, Written } from '../../write/signature.js';
import type { WriteTarget } from '../../write/target.js';
import { linesEncoder } from './encoder.js';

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
  return write('writeLines', target, lines, checked, linesEncoder(checked.lineEnd));
}
