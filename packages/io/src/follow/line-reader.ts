import type { OptionNames } from '@seq/core/engine';
import type { AsyncErrSeq } from '@seq/err';
import type { ReadSource } from '../bytes/input.js';
import { checkChoice } from '../base/checks.js';
import type { ReadError } from '../errors/types.js';
import type { Format } from '../read/format.js';
import { READ_OPTIONS, type ReadOptions } from '../read/options.js';
import { reader } from '../read/reader.js';
import { following } from './follow.js';

/** The options of `readLines` and `readJsonLines`. */
export interface LineOptions extends ReadOptions {
  /**
   * Waits at the end of the file for more lines, and goes on after it is truncated or rotated. It
   * needs a path, and ends only by a `signal`, an early exit or an error.
   */
  readonly follow?: boolean | undefined;
}

export const LINE_OPTIONS: OptionNames<LineOptions> = { ...READ_OPTIONS, follow: 1 };

/** Makes the sequence of a reader whose records are lines, and which can therefore follow a log. */
export function lineReader<T, E, F>(
  format: Format,
  source: ReadSource,
  options: LineOptions,
): AsyncErrSeq<T, E, F | ReadError> {
  const follows = checkChoice(`${format.caller} follow`, options.follow, [true, false]);
  return reader(format, source, options, follows ? following : undefined);
}
