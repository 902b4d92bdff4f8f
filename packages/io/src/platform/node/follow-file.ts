import { Buffer } from 'node:buffer';
import type { CloseOptions } from '@seq/core';
import { END, isHalt, noop, Task, type Halt, type Scope } from '@seq/core/engine';
import { readFailure } from '../../failure.js';
import { CHUNK_BYTES, type SourceInfo } from '../bytes.js';
import type { Log } from '../platform.js';
import { LogWatcher, openLogFile, type LogFile } from './log-watcher.js';
import { rotated } from './rotated.js';

/** How much is read twice. The size alone does not show a file that was emptied and has grown again. */
const OVERLAP_BYTES = 4096;
/** How long a rotated file must be still, once the next has text. Several processes may write a log. */
const GRACE_MS = 250;

/** Reads the watcher's oldest file, until that is rotated away or truncated. */
class Tail {
  position = 0;
  /** The bytes just before `position`. */
  #overlap = Buffer.alloc(0);

  constructor(
    private readonly watcher: LogWatcher,
    private readonly buffer: Buffer,
    private readonly info: SourceInfo & { readonly path: string },
  ) {}

  seek(position: number): void {
    this.position = position;
    this.#overlap = Buffer.alloc(0);
  }

  /** The next chunk, however long that takes, or the end. */
  async read(): Promise<Buffer | Halt> {
    const { watcher } = this;
    let leaveAt = Infinity;
    while (!watcher.stopped) {
      const { change } = watcher;
      const [file] = watcher.files;
      if (!file) {
        if (!(await watcher.superseded())) await change;
        continue;
      }
      const chunk = await this.#readOn(file);
      if (chunk?.length) return this.#accept(file, chunk);
      if (file.finished || (chunk && performance.now() >= leaveAt)) {
        await watcher.files.shift()?.handle.close();
        break;
      }
      if (chunk) {
        if (leaveAt === Infinity && (await watcher.superseded())) {
          leaveAt = performance.now() + GRACE_MS;
        }
        await change;
      } else if (!(await this.#turnToCopy())) break;
    }
    return END;
  }

  /** What follows `position`, or `undefined` if the file does not have what came before it. */
  async #readOn({ handle }: LogFile): Promise<Buffer | undefined> {
    const { buffer } = this;
    const { length } = this.#overlap;
    const { bytesRead } = await handle.read(buffer, 0, buffer.length, this.position - length);
    const same = bytesRead >= length && this.#overlap.equals(buffer.subarray(0, length));
    return same ? buffer.subarray(length, bytesRead) : undefined;
  }

  async #accept({ handle }: LogFile, chunk: Buffer): Promise<Buffer> {
    const { info, buffer } = this;
    const end = this.#overlap.length + chunk.length;
    this.#overlap = Buffer.from(buffer.subarray(Math.max(end - OVERLAP_BYTES, 0), end));
    this.position += chunk.length;
    info.caughtUp = end < buffer.length;
    info.size = info.caughtUp ? this.position : Math.max((await handle.stat()).size, this.position);
    return chunk;
  }

  /** After a truncation, goes on in the copy that `copytruncate` has made, if there is one. */
  async #turnToCopy(): Promise<boolean> {
    const { files } = this.watcher;
    for (const path of await rotated(this.info.path)) {
      const copy = await openLogFile(path, true).catch(noop);
      if (!copy) continue;
      files.unshift(copy);
      if (await this.#readOn(copy)) return true;
      await files.shift()?.handle.close();
    }
    return false;
  }
}

export function followFile(
  scope: Scope,
  path: string,
  first: string,
  name: string,
  options: CloseOptions,
): Log {
  const watcher = new LogWatcher(path);
  const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  const task = new Task<Buffer>(scope);
  const failure = (cause: unknown): Halt => readFailure(name, cause);
  let starting: Promise<void> | undefined;
  let reading: Promise<Buffer | Halt> | undefined;
  scope.defer(() => watcher.close(reading).catch(failure), options);

  return (onRead) => {
    const info: SourceInfo & { readonly path: string } = { path };
    const tail = new Tail(watcher, buffer, info);
    const read = async (): Promise<Buffer | Halt> => {
      await (starting ??= watcher.start(first));
      return tail.read();
    };
    return {
      info,
      next() {
        if (!task.active) return task.start((reading = read().catch(failure)));
        const chunk = task.take();
        if (!isHalt(chunk)) onRead(tail.position, info.size);
        return chunk;
      },
      seek(offset) {
        tail.seek(offset);
        return true;
      },
    };
  };
}
