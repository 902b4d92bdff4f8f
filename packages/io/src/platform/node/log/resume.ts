/** Finds the file of a checkpoint, which may have been rotated since. */
import { Buffer } from 'node:buffer';
import { END, Task, type Halt, type Scope } from '@seq/core/engine';
import { readFailure } from '../../../errors/failure.js';
import { CHUNK_BYTES, type Bytes } from '../../bytes.js';
import type { Resumption, Sought } from '../../log.js';
import {
  Fingerprint,
  FINGERPRINT_BYTES,
  fingerprintOf,
  isCopyOf,
  openingOf,
} from './fingerprint.js';
import { closeAll, type LogFile } from './log-file.js';
import { findFile, findFreshCopy, findLaterFiles, successorsOf } from './search.js';
import type { Sibling } from './siblings.js';
import type { LogWatcher } from './watcher.js';

/** The bytes that a file has at present, without waiting for more. */
function bytesOf(scope: Scope, file: LogFile): Bytes {
  const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  const task = new Task<Buffer>(scope);
  let position = 0;
  const read = async (): Promise<Buffer | Halt> => {
    const chunk = await file.read(buffer, position);
    position += chunk.length;
    return chunk.length ? chunk : END;
  };
  return {
    info: {},
    next: () => task.poll(() => read().catch((cause: unknown) => readFailure('', cause))),
    seek(offset) {
      position = offset;
      return true;
    },
  };
}

async function fits(sought: Sought, file: LogFile): Promise<boolean> {
  if (!sought.startsAlike(await openingOf(file))) return false;
  return sought.hasRecord((scope) => bytesOf(scope, file));
}

/**
 * Finds a rotated file that is the checkpoint's although `live`, the file at the path, fits too.
 * That happens when the files of a log start with the same lines.
 */
function findNamesake(log: string, sought: Sought, live: LogFile): Promise<LogFile | undefined> {
  const { stamp } = sought;
  if (!stamp) return Promise.resolve(undefined);
  const differs = async (file: LogFile): Promise<boolean> =>
    (await fits(sought, file)) && !(await isCopyOf(file, live));
  if (stamp.inode === live.status.inode) return findFreshCopy(log, stamp, differs);
  const mayBeIt = ({ inode, related, modified }: Sibling): boolean =>
    inode === stamp.inode || (related && modified >= stamp.modified);
  return findFile(
    log,
    (siblings) => successorsOf(stamp, true, siblings).filter(mayBeIt),
    (file) => (file.status.inode === stamp.inode ? fits(sought, file) : differs(file)),
  );
}

/**
 * Finds a copy of the checkpoint's file that ends before the checkpoint. Lines written between the
 * copy and the truncation may have been read, yet are in no file.
 */
function findShortCopy(log: string, sought: Sought): Promise<LogFile | undefined> {
  return findFile(
    log,
    (siblings) => successorsOf(sought.stamp, false, siblings).filter(({ rotated }) => rotated),
    async (file) =>
      sought.startsAlike(await openingOf(file)) &&
      (await fingerprintOf(file)).position < sought.size,
  );
}

async function hasLaterFiles(
  watcher: LogWatcher,
  { status, rotatedName }: LogFile,
): Promise<boolean> {
  const { files, doubtful } = await findLaterFiles(
    watcher.path,
    { ...status, name: rotatedName },
    async (file) => !(await watcher.holds(file)),
  );
  await closeAll(files);
  return files.length + doubtful.length > 0;
}

/**
 * Puts the checkpoint's file first among the watcher's files. The watcher has opened the file at
 * the path already, so that a rotation during the search loses nothing.
 */
export async function resumeIn(
  watcher: LogWatcher,
  sought: Sought,
): Promise<{ resumption: Resumption; print?: Fingerprint }> {
  const { path, files } = watcher;
  const { stamp, size } = sought;
  const [live] = files;
  const littleKnown = size < FINGERPRINT_BYTES;
  const truncated = !!stamp && stamp.inode === live?.status.inode;

  const print = live && new Fingerprint(await openingOf(live));
  const liveFits = live && (await fits(sought, live)) && (await live.currentStatus()).size >= size;
  const found = liveFits
    ? await findNamesake(path, sought, live)
    : await findFile(
        path,
        (siblings) => successorsOf(stamp, littleKnown, siblings),
        (file) => fits(sought, file),
      );
  if (print && liveFits && !found) return { resumption: 'found', print };

  const file = found ?? (truncated && !littleKnown ? await findShortCopy(path, sought) : undefined);
  if (!file) return { resumption: 'gone' };
  file.copied = truncated || !!stamp?.copied;
  files.unshift(file);
  if (await hasLaterFiles(watcher, file)) return { resumption: 'behind' };
  if (found) return { resumption: 'found' };
  return { resumption: 'after-copy', print: await fingerprintOf(file) };
}
