import { checkOptions, misuse, type OptionNames } from '@seq/core/engine';
import type { AsyncErrSeq } from '@seq/err';
import type { ReadSource } from '../../bytes/input.js';
import type { JsonArrayReadError, JsonLineError, UnsafeIntegerError } from '../../errors/types.js';
import type { Format } from '../../read/format.js';
import { READ_OPTIONS, type ReadOptions } from '../../read/options.js';
import { reader } from '../../read/reader.js';
import { openLines } from '../../text/row-count.js';
import type { Step } from './document.js';
import { ElementScanner } from './element-scanner.js';
import { checkBigIntegers, jsonParser, type IntegerPolicy, type JsonOptions } from './parser.js';

/** The options of `readJsonArray`. */
export interface JsonArrayOptions extends Omit<ReadOptions, 'shard' | 'lastLine'>, JsonOptions {
  /** Where the array is in the document, such as `'data.items'` or `['data', 0, 'a.b']`. The default is the top. */
  readonly path?: string | readonly (string | number)[] | undefined;
}

const NAME = 'readJsonArray';
const OPTIONS: OptionNames<JsonArrayOptions> = { ...READ_OPTIONS, path: 1, bigIntegers: 1 };
const NO_ELEMENT = 'not valid JSON: a comma has no element on one side of it, so remove it';

function checkPath(path: unknown = []): readonly Step[] {
  if (typeof path === 'string') return path ? path.split('.') : [];
  const isStep = (step: unknown): step is Step =>
    typeof step === 'string' || (Number.isSafeInteger(step) && (step as number) >= 0);
  if (Array.isArray(path) && path.every(isStep)) return [...path];
  return misuse(`${NAME} path`, 'keys joined by dots, or an array of keys and indexes', path);
}

/** Refuses the options that cannot work for a JSON array. */
function checkWhole({ shard, lastLine, encoding }: ReadOptions): void {
  const convert = 'convert it with writeJsonLines first';
  if (shard) misuse(`${NAME} shard`, `none, as an array cannot be split (${convert})`, shard);
  if (lastLine === 'hold') {
    misuse(
      `${NAME} lastLine`,
      'none, as an array that is still being written is cut short',
      lastLine,
    );
  }
  if (/2022-?jp/i.test(String(encoding))) {
    misuse(`${NAME} encoding`, 'one without shift states', encoding, RangeError);
  }
}

function arrayFormat(path: readonly Step[], policy: IntegerPolicy): Format {
  const open: Format['open'] = function* (feed, reporter) {
    const { scanner: lines, rowCount } = yield* openLines(feed);
    const scanner = new ElementScanner(lines, path, reporter);
    const failure = yield* scanner.open();
    if (failure) return failure;
    const parseRecord = jsonParser(policy, feed.name, reporter, (text, message) =>
      reporter.fail('invalid-json', text ? message : NO_ELEMENT),
    );
    const parse = (): unknown => parseRecord(scanner);
    return {
      scanner,
      rowCount,
      skipsBlanks: false,
      parse,
      enclosure: scanner.document.enclosure(),
    };
  };
  return { caller: NAME, kind: 'json-array', inPieces: true, open };
}

/**
 * Reads the elements of a JSON array one by one, however the file breaks its lines. The values are
 * `unknown` until `validate` types them. An element that is not JSON is a record error, and a file
 * that is cut short is a fatal one.
 *
 * @example
 * ```ts
 * const json = Buffer.from('{"data": [{"id": 1}, {"id": oops}, {"id": 3}]}');
 * await readJsonArray(json, { path: 'data' }).skipErrors().collect(); // => ok([{ id: 1 }, { id: 3 }])
 * ```
 */
export function readJsonArray(
  source: ReadSource,
  options?: JsonArrayOptions,
): AsyncErrSeq<unknown, JsonLineError | UnsafeIntegerError, JsonArrayReadError> {
  const given = checkOptions(NAME, options, OPTIONS);
  checkWhole(given);
  const policy = checkBigIntegers(NAME, given) ?? 'error-if-changed';
  return reader(arrayFormat(checkPath(given.path), policy), source, given);
}
