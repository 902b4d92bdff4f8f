import { checkOptions } from '@seq/core/engine';
import type { AsyncErrSeq } from '@seq/err';
import type { ReadSource } from '../../bytes/input.js';
import type { LineError, ReadError } from '../../errors/types.js';
import { LINE_OPTIONS, lineReader, type LineOptions } from '../../follow/line-reader.js';
import { textOf } from '../../text/line-scanner.js';
import { openLines } from '../../text/row-count.js';
import type { Format } from '../../read/format.js';

const LINES: Format = {
  caller: 'readLines',
  kind: 'lines',
  *open(feed) {
    const { scanner, rowCount } = yield* openLines(feed);
    return { scanner, rowCount, skipsBlanks: false, parse: () => textOf(scanner) };
  },
};

/**
 * Reads every line of a file, bytes or a stream, without its line end. A line that cannot be
 * decoded or is too long is a record error; a source that cannot be read to its end is a fatal one.
 *
 * @example
 * ```ts
 * await readLines(Buffer.from('one\r\n\ntwo\n')).collect(); // => ok(['one', '', 'two'])
 * ```
 */
export function readLines(
  source: ReadSource,
  options?: LineOptions,
): AsyncErrSeq<string, LineError, ReadError> {
  return lineReader(LINES, source, checkOptions(LINES.caller, options, LINE_OPTIONS));
}
