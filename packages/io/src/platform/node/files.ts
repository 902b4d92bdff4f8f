import { createWriteStream, type Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { codeOf } from '../../errors/failure.js';
import type { FileSystem } from '../platform.js';
import type { OnBroken, Sink } from '../sink.js';
import { fileSink } from './file-sink.js';
import { gzipped } from './gzip-sink.js';
import { followLog } from './log/follow-log.js';
import { fileBytes } from './read-file.js';
import { isSameFile, replacedAt } from './same-file.js';
import { nodeStreamSink } from './stream-sink.js';

/**
 * A path such as `/dev/stdout`, which names an open descriptor. The file behind it belongs to
 * whoever opened it, and must not be replaced.
 */
const DESCRIPTOR = /^\/(dev\/std(out|err)|(dev|proc\/[^/]+)\/fd\/\d+)$/;

async function statIfAny(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

async function openPath(path: string, onBroken: OnBroken): Promise<Sink> {
  const old = await statIfAny(path);
  if (old?.isDirectory()) throw Object.assign(new Error(`${path} is a folder`), { code: 'EISDIR' });
  // A device or a pipe is written to, never replaced.
  const sink =
    old && (!old.isFile() || DESCRIPTOR.test(path))
      ? nodeStreamSink(createWriteStream(path, { flags: 'a' }), true, onBroken)
      : await fileSink(path, old);
  return /\.gz$/i.test(path) ? gzipped(sink) : sink;
}

export const files: FileSystem = {
  pathOfUrl: fileURLToPath,
  status: statIfAny,
  isSameFile,
  replacedAt,
  read: fileBytes,
  follow: followLog,
  write: openPath,
};
