import type { OptionNames } from '@seq/core/engine';
import { checkChoice } from '../../base/checks.js';
import { checkWriteOptions, WRITE_OPTIONS, type WriteOptions } from '../../write/options.js';
import { write } from '../../write/pump.js';
import type { Data, Written } from '../../write/signature.js';
import type { WriteTarget } from '../../write/target.js';
import { jsonLinesEncoder } from './encoder.js';

/** The options of `writeJsonLines`. */
export interface WriteJsonOptions extends WriteOptions {
  /** Writes a bigint as a JSON `'number'` with every digit, or as a `'string'`. The default is `'error'`. */
  readonly bigIntegers?: 'number' | 'string' | 'error' | undefined;
}

const NAME = 'writeJsonLines';
const OPTIONS: OptionNames<WriteJsonOptions> = { ...WRITE_OPTIONS, bigIntegers: 1 };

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
  options?: WriteJsonOptions,
): Written<E | F> {
  const checked = checkWriteOptions(NAME, options, OPTIONS);
  const { bigIntegers = 'error' } = options ?? {};
  checkChoice(`${NAME} bigIntegers`, bigIntegers, ['number', 'string', 'error']);
  return write(NAME, target, values, checked, jsonLinesEncoder(checked.lineEnd, bigIntegers));
}
