import { warn } from '@seq/core/engine';
import type { Fingerprint } from './fingerprint.js';
import type { LogFile } from './log-file.js';
import { findLaterFiles } from './search.js';
import type { Predecessor } from './siblings.js';
import type { LogWatcher } from './watcher.js';

/**
 * How many of the most recently read files are recognised by their content, whatever their names
 * and times.
 */
const REMEMBERED_FILES = 16;

/**
 * Remembers the files of a log that have been read to their end, and finds later files that the
 * watcher has missed.
 */
export class History {
  readonly #watcher: LogWatcher;
  readonly #name: string;
  /** Newest first. */
  #read: { readonly file: Predecessor; readonly print: Fingerprint }[] = [];
  #truncated = false;
  readonly #warnedOf = new Set<string>();

  constructor(watcher: LogWatcher, name: string) {
    this.#watcher = watcher;
    this.#name = name;
  }

  add(file: Predecessor, print: Fingerprint, truncated: boolean): void {
    this.#read = [{ file, print }, ...this.#read].slice(0, REMEMBERED_FILES);
    this.#truncated = truncated;
    this.#warnedOf.clear();
  }

  /** Whether `file` is a file that has been read, under a new name or compressed. */
  async has(file: LogFile): Promise<boolean> {
    for (const { file: known, print } of this.#read) {
      const likeness = await print.compare(file);
      if (likeness === 'same' || likeness === 'shorter') return true;
      if (likeness === 'longer' && known.identity === file.status.identity) return true;
    }
    return false;
  }

  /**
   * Queues before `next` any files that were rotated between the last file read and `next`, and
   * says whether there are any. The watcher misses copies, and files that come and go between two
   * of its looks.
   */
  async catchUp(next: LogFile): Promise<boolean> {
    const watcher = this.#watcher;
    const [last] = this.#read;
    if (!last || next.rotatedName) return false;
    const until = watcher.files.length > 1 ? (await next.currentStatus()).modified : Infinity;
    const { files, doubtful } = await findLaterFiles(
      watcher.path,
      last.file,
      async (file) =>
        file.status.modified <= until && !(await watcher.holds(file)) && !(await this.has(file)),
    );
    for (const file of files) file.copied = this.#truncated;
    watcher.files.unshift(...files);
    for (const name of doubtful.filter((one) => !this.#warnedOf.has(one))) {
      this.#warnedOf.add(name);
      warn(
        `${this.#name}: lines may be lost, since ${name} looks like a rotated file and was not read: rotated files must be readable, plain or gzip, and named in order`,
      );
    }
    return files.length > 0;
  }
}
