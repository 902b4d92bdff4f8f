import { Buffer } from 'node:buffer';
import type { BigIntStats } from 'node:fs';
import { open, stat, type FileHandle } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createGunzip, type Gunzip } from 'node:zlib';
import { noop } from '@seq/core/engine';
import { CHUNK_BYTES } from '../../bytes.js';

const GZIP_MAGIC = Buffer.of(0x1f, 0x8b);

/** What the file system says of a file. Times are in milliseconds. */
export interface Status {
  /** The device and the inode. No other file can take them while this file is open. */
  readonly identity: string;
  readonly inode: string;
  readonly size: number;
  readonly modified: number;
  /**
   * When the file was created. It is `Infinity` where the file system does not say, so that any
   * file may be new.
   */
  readonly born: number;
}

export function statusOf({ dev, ino, size, mtimeNs, birthtimeNs }: BigIntStats): Status {
  const milliseconds = (nanoseconds: bigint): number => Number(nanoseconds / 1000n) / 1000;
  return {
    identity: `${dev}:${ino}`,
    inode: String(ino),
    size: Number(size),
    modified: milliseconds(mtimeNs),
    born: milliseconds(birthtimeNs) || Infinity,
  };
}

async function* chunksOf(handle: FileHandle): AsyncGenerator<Buffer> {
  for (let position = 0; ;) {
    const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
    const { bytesRead } = await handle.read(buffer, 0, buffer.length, position);
    if (!bytesRead) return;
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

/** Reads the content of a gzip file at positions that only move forward. */
class Inflater {
  /** Where `#rest` starts in the content. */
  offset = 0;
  #rest: Buffer = Buffer.alloc(0);
  readonly #zlib: Gunzip = createGunzip({ chunkSize: 64 * 1024 });
  readonly #chunks: AsyncIterator<Buffer, undefined> = this.#zlib[Symbol.asyncIterator]();

  constructor(handle: FileHandle) {
    // A failure of either stream comes out of `#chunks`.
    pipeline(Readable.from(chunksOf(handle), { highWaterMark: 1 }), this.#zlib, noop);
  }

  async read(buffer: Buffer, position: number): Promise<number> {
    let filled = 0;
    while (filled < buffer.length) {
      if (!this.#rest.length) {
        const { value } = await this.#chunks.next();
        if (!value) break;
        this.#rest = value;
      }
      const skipped = Math.min(position + filled - this.offset, this.#rest.length);
      const copied = this.#rest.copy(buffer, filled, skipped);
      filled += copied;
      this.offset += skipped + copied;
      this.#rest = this.#rest.subarray(skipped + copied);
    }
    return filled;
  }

  close(): void {
    this.#zlib.destroy();
  }
}

/** An open file of a log. It stays readable when it is renamed or deleted. */
export class LogFile {
  /** It is a copy, made before the log was truncated. */
  copied = false;
  readonly #handle: FileHandle;
  #inflater: Inflater | undefined;

  private constructor(
    handle: FileHandle,
    /** As it was when the file was opened. */
    readonly status: Status,
    /** Its name when it was opened, unless it was opened at the log's path. */
    readonly rotatedName: string | undefined,
    /** It is a rotated file that has been compressed, and `read` inflates it. */
    readonly gzip: boolean,
  ) {
    this.#handle = handle;
  }

  static async open(path: string, rotatedName?: string): Promise<LogFile> {
    // Checked before `open`, since opening a pipe waits for its writer.
    if (!(await stat(path)).isFile()) throw new Error('only a regular file can be followed');
    const handle = await open(path, 'r');
    try {
      const magic = Buffer.alloc(GZIP_MAGIC.length);
      if (rotatedName) await handle.read(magic, 0, magic.length, 0);
      const status = statusOf(await handle.stat({ bigint: true }));
      return new LogFile(handle, status, rotatedName, magic.equals(GZIP_MAGIC));
    } catch (error) {
      await handle.close();
      throw error;
    }
  }

  /** Nothing more will be written to the file. */
  get finished(): boolean {
    return this.copied || this.gzip;
  }

  async currentStatus(): Promise<Status> {
    return statusOf(await this.#handle.stat({ bigint: true }));
  }

  /** The content at `position`, in `buffer`. It is shorter than `buffer` only at the file's end. */
  async read(buffer: Buffer, position: number): Promise<Buffer> {
    if (!this.gzip) {
      const { bytesRead } = await this.#handle.read(buffer, 0, buffer.length, position);
      return buffer.subarray(0, bytesRead);
    }
    if (!this.#inflater || position < this.#inflater.offset) {
      this.#inflater?.close();
      this.#inflater = new Inflater(this.#handle);
    }
    return buffer.subarray(0, await this.#inflater.read(buffer, position));
  }

  close(): Promise<void> {
    this.#inflater?.close();
    return this.#handle.close();
  }
}

export async function closeAll(files: readonly LogFile[]): Promise<void> {
  await Promise.all(files.map((file) => file.close()));
}
