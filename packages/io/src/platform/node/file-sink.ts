import { noop } from '@seq/core/engine';
import { randomBytes } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { access, open, readlink, realpath, rename, rm, type FileHandle } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { codeOf } from '../../errors/failure.js';
import type { Chunk, Sink } from '../sink.js';

const SCRATCH_BYTES = 256 * 1024;

/** The file that `path` leads to, which need not exist yet. Renaming onto a link would replace it. */
async function followLinks(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' || path.endsWith(sep)) throw error;
  }
  const folder = await realpath(dirname(path));
  const link = await readlink(path).catch(noop);
  if (!link) return join(folder, basename(path));
  return followLinks(isAbsolute(link) ? link : `${folder}${sep}${link}`);
}

/**
 * Gives the new file the owner and mode of the old file, as far as it can. Only root may give a
 * file away, and some file systems have neither owners nor modes.
 */
async function inherit(file: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  await file
    .chown(uid, gid)
    .catch(() => file.chown(-1, gid))
    .catch(noop);
  await file.chmod(mode & 0o7777).catch(noop);
}

/** Makes a rename survive a power cut, on the systems that can open a folder. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}

async function writeAt(file: FileHandle, bytes: Uint8Array, position: number): Promise<void> {
  for (let done = 0; done < bytes.length;) {
    done += (await file.write(bytes, done, bytes.length - done, position + done)).bytesWritten;
  }
}

/** Moves the file's content back, from its end to its start, and puts `bytes` in the gap. */
async function prepend(file: FileHandle, bytes: Uint8Array, scratch: Buffer): Promise<void> {
  const { size } = await file.stat();
  // Unlike `writeAt`, this moves the place of the next write to the new end.
  await file.writeFile(bytes);
  for (let end = size; end > 0; end -= scratch.length) {
    const start = Math.max(end - scratch.length, 0);
    const { bytesRead } = await file.read(scratch, 0, end - start, start);
    if (bytesRead < end - start) throw new Error('the temporary file could not be read back');
    await writeAt(file, scratch.subarray(0, bytesRead), start + bytes.length);
  }
  await writeAt(file, bytes, 0);
}

/** Writes beside the regular file at `path`, whose status is `old` if it exists, and then replaces it. */
export async function fileSink(path: string, old: Stats | undefined): Promise<Sink> {
  const target = await followLinks(path);
  // A rename would replace a read-only file without complaint.
  if (old) await access(target, constants.W_OK);
  const name = `.${basename(target).slice(0, 40)}.${randomBytes(6).toString('hex')}.tmp`;
  const temporary = join(dirname(target), name);
  const file = await open(temporary, 'wx+', old ? 0o600 : 0o666);

  // All chunks are encoded into the same buffer. Fresh buffers would pile up outside the heap
  // between collections.
  const scratch = Buffer.allocUnsafeSlow(SCRATCH_BYTES);
  const encode = (chunk: Chunk): Chunk =>
    typeof chunk === 'string' && chunk.length * 3 <= SCRATCH_BYTES
      ? scratch.subarray(0, scratch.write(chunk))
      : chunk;

  return {
    live: false,
    write: (chunk) => file.writeFile(encode(chunk)),
    prepend: (bytes) => prepend(file, bytes, scratch),
    async seal() {
      if (old) await inherit(file, old);
      await file.sync();
      await file.close();
    },
    async commit() {
      await rename(temporary, target);
      await syncFolder(dirname(target)).catch(noop);
    },
    async discard() {
      await file.close().catch(noop);
      await rm(temporary, { force: true });
    },
  };
}
