import { checkOptions, messageOf } from '@seq/core/engine';
import type { AsyncErrSeq } from '@seq/err';
import type { ReadSource } from '../../bytes/input.js';
import type { JsonLineError, JsonReadError } from '../../errors.js';
import { detached } from '../../failure.js';
import { LINE_OPTIONS, type LineOptions } from '../../follow/follow.js';
import { textOf } from '../../text/line-scanner.js';
import { openLines } from '../../text/tally.js';
import type { Format } from '../../read/format.js';
import { reader } from '../../read/reader.js';

/** How a JSON document that is spread over many lines begins. */
const DOCUMENT_OPENING = /^\s*(?:\{\s*$|\[\s*(?:$|\{)|\[.*,\s*$|\{.*:\s*[[{]\s*$)/;

const NOT_JSON_LINES =
  "this is one JSON document spread over many lines, not JSON Lines: read it with JSON.parse, or convert it with jq -c '.[]'";

const JSON_LINES: Format = {
  caller: 'readJsonLines',
  kind: 'json-lines',
  *open(feed, reporter) {
    const { scanner, tally } = yield* openLines(feed);
    const parse = (): unknown => {
      const text = textOf(scanner);
      try {
        return JSON.parse(text);
      } catch (error) {
        return reporter.record === 1 && DOCUMENT_OPENING.test(text)
          ? reporter.stop('not-json-lines', NOT_JSON_LINES)
          : reporter.fail('invalid-json', detached(`not valid JSON: ${messageOf(error)}`));
      }
    };
    return { scanner, tally, skipsBlanks: true, parse };
  },
};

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
  options?: LineOptions,
): AsyncErrSeq<unknown, JsonLineError, JsonReadError> {
  return reader(
    JSON_LINES,
    source,
    checkOptions(JSON_LINES.caller, options, LINE_OPTIONS),
    options?.follow,
  );
}
