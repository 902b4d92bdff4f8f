import type { Position } from '@seq/core';
import { libraryError, messageOf } from '@seq/core/engine';
import { codeOf } from '../errors/failure.js';

/** The file or the stream could not be written. */
export interface WriteError {
  readonly kind: 'write-failed';
  readonly message: string;
  /** The system's code, such as `ENOSPC`, if there is one. */
  readonly code?: string;
  readonly cause?: unknown;
}

/** A value cannot be written as one record without losing or changing data. */
export interface UnwritableError {
  readonly kind: 'unwritable';
  readonly message: string;
  /** Which value of the data it was, counted from 1. */
  readonly record: number;
  /** Where the value came from, if it was read from a file or a query. */
  readonly at?: Position;
}

const PERMISSION = 'you need write permission for both the file and its folder';
const READER_GONE = 'it was closed before the end of the data';

const ADVICE: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist; create it first',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder; give the path of a file',
  EACCES: PERMISSION,
  EPERM: PERMISSION,
  EROFS: 'the file system is read-only; choose another folder',
  ENOSPC: 'the disk is full; free some space or choose another folder',
  EDQUOT: 'your disk quota is used up; free some space or choose another folder',
  EFBIG: 'it is larger than the system allows; split the data or raise the limit',
  ELOOP: 'its symbolic links go round in a circle',
  EPIPE: READER_GONE,
  ERR_STREAM_PREMATURE_CLOSE: READER_GONE,
};

export function writeFailed(target: string, cause: unknown): WriteError {
  const code = codeOf(cause);
  const advice = code && ADVICE[code];
  const message = `cannot write ${target}: ${advice ? `${advice} (${code})` : messageOf(cause)}`;
  return libraryError<WriteError>({ kind: 'write-failed', message, ...(code && { code }), cause });
}

export function unwritable(reason: string, record: number, at?: Position): UnwritableError {
  const message = `cannot write record ${record}: ${reason}`;
  return libraryError<UnwritableError>({ kind: 'unwritable', message, record, ...(at && { at }) });
}
