import { checkOptions, type OptionNames } from '@seq/core/engine';
import type { AsyncErrSeq } from '@seq/err';
import type { ReadSource } from '../../bytes/input.js';
import type { JsonLineError, JsonReadError, UnsafeIntegerError } from '../../errors/types.js';
import { LINE_OPTIONS, lineReader, type LineOptions } from '../../follow/line-reader.js';
import type { Format } from '../../read/format.js';
import { openLines } from '../../text/row-count.js';
import { checkBigIntegers, jsonParser, type IntegerPolicy, type JsonOptions } from './parser.js';

/** The options of `readJsonLines`. */
export interface JsonLinesOptions extends LineOptions, JsonOptions {}

const NAME = 'readJsonLines';
const OPTIONS: OptionNames<JsonLinesOptions> = { ...LINE_OPTIONS, bigIntegers: 1 };

/** How a JSON document that is spread over many lines begins. */
const DOCUMENT_OPENING = /^\s*(?:\{\s*$|\[\s*(?:$|\{)|\[.*,\s*$|\{.*:\s*[[{]\s*$)/;

const NOT_JSON_LINES =
  'this is one JSON document spread over many lines, not JSON Lines: read its array with readJsonArray';

function linesFormat(policy: IntegerPolicy): Format {
  const open: Format['open'] = function* (feed, reporter) {
    const { scanner, rowCount } = yield* openLines(feed);
    const parseRecord = jsonParser(policy, feed.name, reporter, (text, message) =>
      reporter.record === 1 && DOCUMENT_OPENING.test(text)
        ? reporter.stop('not-json-lines', NOT_JSON_LINES)
        : reporter.fail('invalid-json', message),
    );
    return { scanner, rowCount, skipsBlanks: true, parse: () => parseRecord(scanner) };
  };
  const ifFirstTooLong = ', or use readJsonArray if the file is one array';
  return { caller: NAME, kind: 'json-lines', ifFirstTooLong, open };
}

/**
 * Reads one JSON value from each line that is not blank. The values are `unknown` until `validate`
 * types them. A line that is not JSON is a record error.
 *
 * @example
 * ```ts
 * const rows = readJsonLines(Buffer.from('{"id":1}\n{oops\n{"id":2}\n'));
 * const ids = rows.validate(z.object({ id: z.number() })).map((row) => row.id);
 * await ids.skipErrors().collect(); // => ok([1, 2])
 * ```
 */
export function readJsonLines(
  source: ReadSource,
  options?: LineOptions & { readonly bigIntegers?: 'bigint' | 'string' | undefined },
): AsyncErrSeq<unknown, JsonLineError, JsonReadError>;
/** Reads JSON Lines, where a line with an integer beyond 2⁵³ may be a record error. */
export function readJsonLines(
  source: ReadSource,
  options?: JsonLinesOptions,
): AsyncErrSeq<unknown, JsonLineError | UnsafeIntegerError, JsonReadError>;
export function readJsonLines(
  source: ReadSource,
  options?: JsonLinesOptions,
): AsyncErrSeq<unknown, JsonLineError | UnsafeIntegerError, JsonReadError> {
  const given = checkOptions(NAME, options, OPTIONS);
  const policy = checkBigIntegers(NAME, given) ?? 'warn-if-changed';
  return lineReader(linesFormat(policy), source, given);
}
