import { watch, type FSWatcher } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { noop } from '@seq/core/engine';
import { codeOf } from '../../../errors/failure.js';
import { isCopyOf } from './fingerprint.js';
import { closeAll, LogFile, statusOf } from './log-file.js';

/** How often the path is polled. `fs.watch` tells of changes sooner, but not on a network share. */
const POLL_MS = 100;
/** How long a new file may fail to open. A rotation may create it before it makes it readable. */
const PATIENCE_MS = 2000;

/**
 * Opens each file that appears at a path. It does not wait for the reader, so a reader that is
 * several rotations behind misses no file.
 */
export class LogWatcher {
  /** The open files that have not been read to their end, oldest first. */
  readonly files: LogFile[] = [];
  stopped = false;
  /** Settles when something may have changed. Take it before looking, and wait for it after. */
  change!: Promise<void>;

  readonly path: string;

  #announce = noop;
  #timer: NodeJS.Timeout | undefined;
  #notices: FSWatcher | undefined;
  #watching: Promise<void> | undefined;
  /** The size of the file at the path, at the last look. */
  #size = 0;
  #sizeBeforeTruncation = 0;
  #trouble: { readonly error: unknown; readonly since: number } | undefined;

  constructor(path: string) {
    this.path = path;
    this.#notify();
  }

  /** Opens the file at the path and begins to watch. If there is no file yet, gives that error. */
  async start(): Promise<Error | undefined> {
    let missing;
    try {
      this.files.push(await LogFile.open(this.path));
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw error;
      missing = error as Error;
    }
    if (this.stopped) return missing;
    this.#timer = setInterval(this.#notify, POLL_MS);
    try {
      const name = basename(this.path);
      this.#notices = watch(dirname(this.path), (_, file) => file === name && this.#notify());
      this.#notices.on('error', noop);
    } catch {
      // The system is out of watchers, or has none. Polling finds the same changes, a little later.
    }
    this.#watching = this.#watch();
    return missing;
  }

  /** Whether `file` is one of the `files`, or a whole or partial copy of one. */
  async holds(file: LogFile): Promise<boolean> {
    if (this.#isOpen(file.status.identity)) return true;
    for (const held of this.files) if (await isCopyOf(file, held)) return true;
    return false;
  }

  /** The size from which the file at the path has shrunk since the last call, or 0 if none was seen. */
  takeSizeBeforeTruncation(presentSize: number): number {
    this.#noteSize(presentSize);
    const size = this.#sizeBeforeTruncation;
    this.#size = this.#sizeBeforeTruncation = 0;
    return size;
  }

  /**
   * Whether the writer has gone on to a later file. Throws if the file at the path cannot be opened
   * for long.
   */
  async superseded(): Promise<boolean> {
    for (const file of this.files.slice(1)) if ((await file.currentStatus()).size) return true;
    const trouble = this.#trouble;
    if (trouble && performance.now() - trouble.since > PATIENCE_MS) throw trouble.error;
    return false;
  }

  /** Closes every file, once `reading` has settled. */
  async close(reading: Promise<unknown> | undefined): Promise<void> {
    this.stopped = true;
    clearInterval(this.#timer);
    this.#notices?.close();
    this.#notify();
    await Promise.all([reading, this.#watching]);
    await closeAll(this.files.splice(0));
  }

  readonly #notify = (): void => {
    this.#announce();
    this.change = new Promise((resolve) => (this.#announce = resolve));
  };

  async #watch(): Promise<void> {
    while (!this.stopped) {
      const { change } = this;
      try {
        await this.#look();
        this.#trouble = undefined;
      } catch (error) {
        // During a rotation there may be no file at the path for a while.
        if (codeOf(error) === 'ENOENT') this.#trouble = undefined;
        else this.#trouble ??= { error, since: performance.now() };
      }
      await change;
    }
  }

  #noteSize(size: number): void {
    if (size < this.#size) this.#sizeBeforeTruncation ||= this.#size;
    this.#size = size;
  }

  #isOpen(identity: string): boolean {
    return this.files.some(({ status }) => status.identity === identity);
  }

  async #look(): Promise<void> {
    const { identity, size } = statusOf(await stat(this.path, { bigint: true }));
    if (this.#isOpen(identity)) {
      this.#noteSize(size);
      return;
    }
    const file = await LogFile.open(this.path);
    if (this.#isOpen(file.status.identity)) return file.close();
    this.#size = file.status.size;
    this.files.push(file);
    this.#notify();
  }
}
