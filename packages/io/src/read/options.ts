import type { Checkpoint, CloseOptions } from '@seq/core';
import {
  checkCount,
  checkFunction,
  CLOSE_OPTIONS,
  misuse,
  type OptionNames,
} from '@seq/core/engine';
import { checkChoice } from '../base/checks.js';
import type { Detected } from '../base/detected.js';
import type { Shard } from '../resume/stored.js';
import type { FeedOptions } from '../text/feed.js';

/** What `onDetect` reports. */
export interface Detection {
  readonly encoding: Detected<string>;
  readonly gzip: boolean;
}

/** What `onProgress` reports. A gzip counts as stored, and a shard from its own start. */
export interface Progress {
  readonly bytes: number;
  /** Unknown for a stream. */
  readonly total: number | undefined;
}

/** The options that say how bytes become lines. */
export interface TextOptions extends CloseOptions {
  /** Any WHATWG label. The default detects UTF-8, UTF-16 and Windows-1252. A byte-order mark overrides it. */
  readonly encoding?: string | undefined;
  /** Opening lines to pass over, whatever they hold. They still count in line numbers. */
  readonly skipLines?: number | undefined;
  /** A longer record is a record error, and is never held in memory. The default is 16 MiB. */
  readonly maxRecordBytes?: number | undefined;
  /** The source's name in positions and messages. The default is its path. */
  readonly name?: string | undefined;
  /** Ends the run with the fatal error `aborted`. */
  readonly signal?: AbortSignal | undefined;
  /** Called for each chunk that is read. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

/** The options of every reader. */
export interface ReadOptions<D = Detection> extends TextOptions {
  /** Called before the first record, and again if later text settles the encoding or a stream's quoting. */
  readonly onDetect?: ((detection: D) => void) | undefined;
  /** A checkpoint from `withCheckpoint`. Reading goes on with the record after it. */
  readonly resumeFrom?: Checkpoint | null | undefined;
  /** One of the parts from `splitFile`. Only its records are read. */
  readonly shard?: Shard | null | undefined;
  /**
   * What a last line without a line end is.
   *
   * - `'provisional'`, the default: it is delivered, but its checkpoint delivers it again.
   * - `'final'`: the file is finished, so its checkpoint passes it. Always so for a shard.
   * - `'hold'`: the file is still being written, so it is left for a later run.
   */
  readonly lastLine?: 'provisional' | 'final' | 'hold' | undefined;
}

const TEXT_OPTIONS: OptionNames<TextOptions> = {
  ...CLOSE_OPTIONS,
  encoding: 1,
  skipLines: 1,
  maxRecordBytes: 1,
  name: 1,
  signal: 1,
  onProgress: 1,
};

export const READ_OPTIONS: OptionNames<ReadOptions> = {
  ...TEXT_OPTIONS,
  onDetect: 1,
  resumeFrom: 1,
  shard: 1,
  lastLine: 1,
};

const DEFAULT_RECORD_BYTES = 16 * 1024 * 1024;
/** Half of V8's longest string. */
const MOST_RECORD_BYTES = 2 ** 28;

function checkEncoding(name: string, label: string | undefined): string | undefined {
  try {
    return label === undefined ? label : new TextDecoder(label).encoding;
  } catch {
    return misuse(name, 'a WHATWG label such as "utf-8" or "windows-1251"', label, RangeError);
  }
}

export function checkReadOptions(caller: string, options: ReadOptions<never>): FeedOptions {
  const { skipLines = 0, maxRecordBytes = DEFAULT_RECORD_BYTES, onDetect, onProgress } = options;
  const { name = '', lastLine } = options;
  if (typeof name !== 'string') misuse(`${caller} name`, 'a string', name);
  if (onDetect !== undefined) checkFunction(`${caller} onDetect`, onDetect);
  if (onProgress !== undefined) checkFunction(`${caller} onProgress`, onProgress);
  checkChoice(`${caller} lastLine`, lastLine, ['provisional', 'final', 'hold']);
  checkCount(`${caller} maxRecordBytes`, maxRecordBytes, 1);
  return {
    encoding: checkEncoding(`${caller} encoding`, options.encoding),
    skipLines: checkCount(`${caller} skipLines`, skipLines),
    maxRecordBytes: Math.min(maxRecordBytes, MOST_RECORD_BYTES),
    growing: lastLine === 'hold' && !options.shard,
  };
}
