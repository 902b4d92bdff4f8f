import { create, noop, warn, type Source } from '@seq/core/engine';
import { AsyncErrSeq } from '@seq/err';
import type { OnRead } from '../platform/bytes.js';
import { inputOf, streamOf, type ReadSource } from '../bytes/input.js';
import { checkChoice } from '../checks.js';
import type { ReadError } from '../errors.js';
import { following, type FileReader } from '../follow/follow.js';
import { checkCheckpoint, checkShard, type Shard } from '../resume/stored.js';
import { Feed } from '../text/feed.js';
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

/** Checks the arguments of a reader, and makes its sequence. */
export function reader<T, E, F>(
  format: Format,
  source: ReadSource,
  options: ReadOptions<never>,
  follow?: boolean,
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

  const read: FileReader = (scope, bytes, given, resumes) => {
    const start = { checkpoint: resumes ? checkpoint : undefined, shard };
    return runReader(scope, new Feed(input.name, bytes, settings), format, start, given);
  };
  const records: Source = checkChoice(`${caller} follow`, follow, [true, false])
    ? following(caller, source, options, read, onRead)
    : (scope) => read(scope, input.open(scope, onRead), options, true);
  return create<AsyncErrSeq<T, E, F>>(AsyncErrSeq, records, streamOf(source)).withSignal(
    options.signal,
  );
}
