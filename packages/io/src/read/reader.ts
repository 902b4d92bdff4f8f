import { create, noop, warn, type Source } from '@seq/core/engine';
import { AsyncErrSeq } from '@seq/err';
import type { OnRead } from '../platform/bytes.js';
import { inputOf, streamOf, type ReadSource } from '../bytes/input.js';
import type { ReadError } from '../errors/types.js';
import { checkCheckpoint, checkShard, type FileCheckpoint, type Shard } from '../resume/stored.js';
import { Feed, type FeedOptions } from '../text/feed.js';
import type { Format } from './format.js';
import { checkReadOptions, type ReadOptions, type TextOptions } from './options.js';
import { runReader } from './run.js';

export function progressOf({ onProgress }: TextOptions, shard?: Shard): OnRead {
  if (!onProgress) return noop;
  if (!shard) return (bytes, total) => onProgress({ bytes, total });
  const total = shard.end - shard.offset;
  return (position) =>
    onProgress({ bytes: Math.min(Math.max(position - shard.offset, 0), total), total });
}

/** The arguments of a reader, once they have been checked. */
export interface ReadPlan {
  readonly format: Format;
  readonly source: ReadSource;
  readonly name: string;
  readonly options: ReadOptions<never>;
  readonly settings: FeedOptions;
  readonly checkpoint: FileCheckpoint | undefined;
  readonly onRead: OnRead;
}

/**
 * Checks the arguments of a reader, and makes its sequence. By default that reads the source once;
 * `readBy` can supply another way, such as following a log.
 */
export function reader<T, E, F>(
  format: Format,
  source: ReadSource,
  options: ReadOptions<never>,
  readBy?: (plan: ReadPlan) => Source,
): AsyncErrSeq<T, E, F | ReadError> {
  const { caller, kind } = format;
  const checked = checkReadOptions(caller, options);
  const input = inputOf(caller, source, options);
  const shard = checkShard(caller, kind, options.shard);
  if ('shard' in options && options.shard === undefined) {
    warn(
      `${caller}: shard is undefined, so the whole file is read: check its index among the shards, or pass null if that is meant`,
    );
  }
  const checkpoint = checkCheckpoint(caller, kind, options.resumeFrom, shard);
  const settings = {
    ...checked,
    encoding: checked.encoding ?? shard?.encoding ?? undefined,
    inPieces: format.inPieces,
  };
  const onRead = progressOf(options, shard);

  const { name } = input;
  const readOnce: Source = (scope) => {
    const feed = new Feed(name, input.open(scope, onRead), settings);
    return runReader(scope, feed, format, { checkpoint, shard }, options);
  };
  const records =
    readBy?.({ format, source, name, options, settings, checkpoint, onRead }) ?? readOnce;
  return create<AsyncErrSeq<T, E, F>>(AsyncErrSeq, records, streamOf(source)).withSignal(
    options.signal,
  );
}
