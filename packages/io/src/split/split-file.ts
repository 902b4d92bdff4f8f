import {
  checkNumber,
  checkOptions,
  create,
  isHalt,
  misuse,
  noop,
  Task,
  type Halt,
  type Scope,
  type Source,
} from '@seq/core/engine';
import { AsyncErrSeq, type StandardSchema } from '@seq/err';
import type { ResultAsync } from 'neverthrow';
import { inputOf, pathOf } from '../bytes/input.js';
import type { Overrides } from '../columns/spec.js';
import type { DialectOptions } from '../formats/csv/parse/dialect.js';
import { CURRENT_EDITION } from '../formats/csv/detect/edition.js';
import { CSV_OPTIONS, type LayoutOptions } from '../formats/csv/options.js';
import { planCsv } from '../formats/csv/plan.js';
import type { SplitError } from '../errors/types.js';
import { sourceFailure } from '../errors/failure.js';
import { fileSystem } from '../platform/files.js';
import { checkChoice } from '../base/checks.js';
import { checkReadOptions, type TextOptions } from '../read/options.js';
import { progressOf } from '../read/reader.js';
import { withPosition } from '../read/run.js';
import { Feed } from '../text/feed.js';
import { LineScanner } from '../text/line-scanner.js';
import { awaited, type Waiting } from '../base/waiting.js';
import { openCsv } from './csv.js';
import { findCuts, type Cut } from './cuts.js';
import type { FileShard, Framing, Shard } from '../resume/stored.js';

/** The options of `splitFile`. Give the readers the same ones. */
export interface SplitOptions extends TextOptions, DialectOptions, LayoutOptions {
  /** `'lines'`, the default, serves `readLines` and `readJsonLines`. `'csv'` never cuts within quotes. */
  readonly format?: 'lines' | 'csv' | undefined;
  /** The reader's `columns`, whose names help to detect the delimiter. */
  readonly columns?: Overrides<unknown> | undefined;
  /** The reader's `schema`, for the same purpose. */
  readonly schema?: StandardSchema | undefined;
}

const NAME = 'splitFile';
/**
 * All the options of `readCsv` are accepted, so that the user can pass the same object to
 * `splitFile` and to the reader.
 */
const SPLIT_OPTIONS = { ...CSV_OPTIONS, format: 1 } as const;
const MOST_SHARDS = 1_000_000;

function shardsOf(cuts: readonly Cut[], feed: Feed, framing: Framing | undefined): FileShard[] {
  const csv = framing ? { ...framing, edition: CURRENT_EDITION } : null;
  const count = cuts.length - 1;
  const { head, size } = cuts[count] as Cut;
  const encoding = feed.options.encoding ?? null;
  return cuts.slice(0, count).map((cut, index) => {
    const { offset: end, line } = cuts[index + 1] as Cut;
    const range = { ...cut, head, size, end, lastLine: line - 1 };
    return { kind: 'shard', version: 1, index, count, ...range, encoding, csv };
  });
}

/**
 * Divides a file into `count` shards of about equal size, for the readers' `shard` option. Together
 * they give every record and every error exactly once, with the file's own line numbers. It reads
 * the file once to find them. A shard may be empty, and a gzip cannot be split.
 *
 * @example
 * ```ts
 * await writeLines('numbers.txt', ['1', '2', '3', '4']);
 * const shards = await splitFile('numbers.txt', 2).unwrapOr([]);
 * await readLines('numbers.txt', { shard: shards[1] }).collect(); // => ok(['3', '4'])
 * ```
 */
export function splitFile(
  path: string | URL,
  count: number,
  options?: SplitOptions,
): ResultAsync<Shard[], SplitError> {
  const given = checkOptions(NAME, options, SPLIT_OPTIONS);
  const files = fileSystem(NAME);
  const file = pathOf(NAME, path) ?? misuse(NAME, 'a path or a file URL', path);
  const valid = Number.isInteger(count) && count >= 1 && count <= MOST_SHARDS;
  checkNumber(NAME, count, `a whole number from 1 to ${MOST_SHARDS}`, valid);
  const format = checkChoice(`${NAME} format`, given.format, ['lines', 'csv']);
  const plan = planCsv(NAME, given);
  const settings = { ...checkReadOptions(NAME, given), growing: false };
  const input = inputOf(NAME, file, given);
  const refusal = (reason: string): Halt => sourceFailure('not-splittable', input.name, reason);

  function* split(scope: Scope, feed: Feed): Waiting<Shard[] | Halt> {
    // Checked before the file is opened, since reading a pipe would use it up. If `status` fails,
    // opening will report why.
    const task = new Task(scope);
    task.start(
      files
        .status(file)
        .then((status) => status && !status.isFile() && !status.isDirectory(), noop),
    );
    if (yield* awaited(() => task.take())) {
      return refusal('a pipe or a device cannot be split: save it to a file first');
    }
    const failure = yield* feed.open();
    if (failure) return failure;
    if (feed.info.gzip) {
      return refusal(
        'a gzip cannot be split, as it can be read only from its start: unpack it first',
      );
    }
    const table = format === 'csv' ? yield* openCsv(feed, plan) : undefined;
    if (isHalt(table)) return table;
    const cuts = yield* findCuts(
      scope,
      feed,
      table?.scanner ?? new LineScanner(feed),
      count,
      table?.stop,
    );
    return isHalt(cuts) ? cuts : shardsOf(cuts, feed, table?.framing);
  }

  const source: Source = (scope) => {
    const feed = new Feed(input.name, input.open(scope, progressOf(given)), settings);
    const splitting = split(scope, feed);
    const next = (): unknown => {
      const { value } = splitting.next();
      return isHalt(value) ? withPosition(value, feed, feed.endLine) : value;
    };
    return { next };
  };
  const outcome = create<AsyncErrSeq<Shard[], never, SplitError>>(AsyncErrSeq, source);
  return outcome.withSignal(given.signal).first() as ResultAsync<Shard[], SplitError>;
}
