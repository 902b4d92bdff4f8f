import { watch, type BigIntStats, type FSWatcher } from 'node:fs';
import { open, stat, type FileHandle } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { noop } from '@seq/core/engine';
import { codeOf } from '../../failure.js';

/** Notices come sooner where the system gives them, which it does not on a network share. */
const POLL_MS = 100;
/** A rotation may make the new file before it makes it readable. */
const PATIENCE_MS = 2000;

/** An open file that is, or once was, at the log's path. */
export interface LogFile {
  readonly handle: FileHandle;
  readonly identity: string;
  /** It is a copy, to which nobody will add. */
  readonly finished: boolean;
}

function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}

export async function openLogFile(path: string, finished = false): Promise<LogFile> {
  // Asked first, since opening a pipe waits for its writer.
  if (!(await stat(path)).isFile()) throw new Error('only a regular file can be followed');
  const handle = await open(path, 'r');
  try {
    return { handle, identity: identityOf(await handle.stat({ bigint: true })), finished };
  } catch (error) {
    await handle.close();
    throw error;
  }
}

/**
 * Opens each file that appears at a path. It does not wait for the reader, so that one that is
 * several rotations behind misses no file.
 */
export class LogWatcher {
  /** Those that have not been read to their end, oldest first. */
  readonly files: LogFile[] = [];
  stopped = false;
  /** Settles when something may have changed. Take it before looking, and wait for it after. */
  change!: Promise<void>;

  readonly #path: string;
  #announce = noop;
  #timer: NodeJS.Timeout | undefined;
  #notices: FSWatcher | undefined;
  #watching: Promise<void> | undefined;
  #trouble: { readonly error: unknown; readonly since: number } | undefined;

  constructor(path: string) {
    this.#path = path;
    this.#notify();
  }

  async start(first: string): Promise<void> {
    this.files.push(await openLogFile(first, first !== this.#path && first.endsWith('.gz')));
    if (this.stopped) return;
    this.#timer = setInterval(this.#notify, POLL_MS);
    try {
      const name = basename(this.#path);
      this.#notices = watch(dirname(this.#path), (_, file) => file === name && this.#notify());
      this.#notices.on('error', noop);
    } catch {
      // The system is out of watchers, or has none. Polling finds the same.
    }
    this.#watching = this.#watch();
  }

  /** Whether the writer has gone on to a later file. Throws if that one cannot be opened. */
  async superseded(): Promise<boolean> {
    for (const { handle } of this.files.slice(1)) if ((await handle.stat()).size) return true;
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
    await Promise.all(this.files.splice(0).map(({ handle }) => handle.close()));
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
        // Between two files there is none.
        if (codeOf(error) === 'ENOENT') this.#trouble = undefined;
        else this.#trouble ??= { error, since: performance.now() };
      }
      await change;
    }
  }

  async #look(): Promise<void> {
    // No other file can have the identity of one that is still open.
    const isNew = (identity: string): boolean => this.files.every((f) => f.identity !== identity);
    if (!isNew(identityOf(await stat(this.#path, { bigint: true })))) return;
    const file = await openLogFile(this.#path);
    if (!isNew(file.identity)) return file.handle.close();
    this.files.push(file);
    this.#notify();
  }
}
