import { open, stat, type FileHandle } from 'node:fs/promises';
import type { CloseOptions } from '@seq/core';
import { END, isHalt, noop, Task, type Halt, type Scope } from '@seq/core/engine';
import { readFailure } from '../../errors/failure.js';
import { CHUNK_BYTES, type Bytes, type SourceInfo, type OnRead } from '../bytes.js';

/**
 * Reads a file into two buffers in turn, so that the next chunk loads while the current chunk is
 * parsed.
 */
export function fileBytes(
  scope: Scope,
  path: string,
  name: string,
  onRead: OnRead,
  options: CloseOptions,
): Bytes {
  const info: SourceInfo = {};
  const task = new Task<Buffer>(scope);
  const buffers: Buffer[] = [];
  let opening: Promise<FileHandle> | undefined = undefined;
  let reading: Promise<Buffer | Halt> | undefined = undefined;
  let turn = 0;
  let position = 0;
  /** The path is a pipe or a device, where a read may never return. */
  let special = false;

  const close = async (): Promise<Halt | undefined> => {
    const closing = opening?.then((file) => file.close(), noop);
    const outcome = closing?.then(undefined, (cause: unknown) => readFailure(name, cause));
    return special && task.busy ? undefined : ((await outcome) ?? undefined);
  };

  const openFile = async (): Promise<FileHandle | undefined> => {
    // Checked before `open`, since opening a pipe waits for its writer.
    special = !(await stat(path)).isFile();
    if (scope.closed) return undefined;
    scope.defer(close, options);
    const file = await (opening = open(path, 'r'));
    const { size } = await file.stat();
    // The files of /proc claim to be empty.
    if (!special && size) info.size = size;
    return file;
  };

  const read = async (from: number): Promise<Buffer | Halt> => {
    try {
      const file = await (opening ?? openFile());
      if (!file) return END;
      const buffer = (buffers[(turn ^= 1)] ??= Buffer.allocUnsafeSlow(CHUNK_BYTES));
      const { bytesRead } = await file.read(buffer, 0, CHUNK_BYTES, special ? null : from);
      return bytesRead ? buffer.subarray(0, bytesRead) : END;
    } catch (cause) {
      return readFailure(name, cause);
    }
  };

  return {
    info,
    next() {
      if (!task.active) return task.start(reading ?? read(position));
      const chunk = task.take();
      if (isHalt(chunk)) return chunk;
      position += chunk.length;
      reading = special ? undefined : read(position);
      onRead(position, info.size);
      return chunk;
    },
    seek(offset) {
      if (special) return false;
      position = offset;
      reading = reading?.then(() => read(offset));
      return true;
    },
  };
}
