import { checkWriteOptions, type WriteOptions } from '../../write/options.js';
import { write } from '../../write/pump.js';
import type { Data, Written } from '../../write/signature.js';
import type { WriteTarget } from '../../write/target.js';
import { jsonLinesFormat } from './encoder.js';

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
