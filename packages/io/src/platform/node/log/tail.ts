import { Buffer } from 'node:buffer';
import { END, type Halt } from '@seq/core/engine';
import type { SourceInfo } from '../../bytes.js';
import type { LogStamp } from '../../log.js';
import { Fingerprint, openingOf } from './fingerprint.js';
import type { History } from './history.js';
import type { LogFile, Status } from './log-file.js';
import { findFile, findFreshCopy, successorsOf } from './search.js';
import type { LogWatcher } from './watcher.js';

/**
 * How long a rotated file is still read once the next file has text. Several processes may write a
 * log, and not all switch at once.
 */
const GRACE_MS = 250;

function stampOf({ copied }: LogFile, { inode, modified }: Status): LogStamp {
  return { inode, modified, copied };
}

/** Reads the watcher's oldest file, until that is rotated away or truncated. */
export class Tail {
  readonly info: SourceInfo = { followed: true };
  readonly print: Fingerprint;

  readonly #watcher: LogWatcher;
  readonly #history: History;
  readonly #buffer: Buffer;
  /** The file is known to have had this many bytes. */
  #size: number;
  #lookedBack = false;
  /** The reader has read lines that were written after the log was copied. */
  #passedCopy = false;

  /** `print` and `size` are what is known of the file before it is read. */
  constructor(
    watcher: LogWatcher,
    history: History,
    buffer: Buffer,
    print = new Fingerprint(),
    size = 0,
  ) {
    this.#watcher = watcher;
    this.#history = history;
    this.#buffer = buffer;
    this.print = print;
    this.#size = size;
  }

  /** The next chunk, however long that takes, or the end. */
  async read(): Promise<Buffer | Halt> {
    const watcher = this.#watcher;
    let leaveAt = Infinity;
    while (!watcher.stopped) {
      const { change } = watcher;
      const [file] = watcher.files;
      if (!file) {
        if (!(await watcher.superseded())) await change;
        continue;
      }
      const status = await file.currentStatus();
      const chunk = await this.#readOn(file);
      if (!chunk) {
        if (await this.#turnToCopy(file)) continue;
        this.#finishTruncated(file, status);
        break;
      }
      if (await this.#turnToUnseenFile(file, chunk)) continue;
      if (chunk.length) return this.#accept(file, status, chunk);
      if (file.finished || performance.now() >= leaveAt) {
        await this.finish(file, status);
        break;
      }
      if (leaveAt === Infinity && (await watcher.superseded())) {
        leaveAt = performance.now() + GRACE_MS;
      }
      await change;
    }
    return END;
  }

  /** Leaves the watcher's oldest file, which has been read to its end. */
  async finish(file: LogFile, status: Status): Promise<void> {
    if (file.copied) {
      this.info.truncation = { lostBytes: this.#bytesUpTo(this.#size), endIsKnown: true };
    }
    if (this.print.position) {
      this.#history.add({ ...status, name: file.rotatedName }, this.print, file.copied);
    }
    await this.#watcher.files.shift()?.close();
  }

  /** What follows the bytes that were read, or `undefined` if the file has lost those bytes. */
  async #readOn(file: LogFile): Promise<Buffer | undefined> {
    const { position, last, opening } = this.print;
    if (file.finished) return file.read(this.#buffer, position);
    // The size alone does not show a file that was emptied and has grown again.
    const bytes = await file.read(this.#buffer, position - last.length);
    const same =
      last.equals(bytes.subarray(0, last.length)) &&
      opening.equals(await file.read(Buffer.alloc(opening.length), 0));
    return same ? bytes.subarray(last.length) : undefined;
  }

  #accept(file: LogFile, status: Status, chunk: Buffer): Buffer {
    const { info, print } = this;
    info.caughtUp = !file.finished && print.last.length + chunk.length < this.#buffer.length;
    print.add(chunk);
    info.size = file.gzip ? status.size : Math.max(status.size, print.position);
    info.log = { stamp: stampOf(file, status), opening: print.opening };
    if (file.gzip) info.gzip = true;
    else this.#size = Math.max(this.#size, info.size);
    return chunk;
  }

  /** After a truncation, goes on in the copy that `copytruncate` has made, if there is one. */
  async #turnToCopy(file: LogFile): Promise<boolean> {
    const { print } = this;
    const stamp = this.info.log?.stamp ?? stampOf(file, file.status);
    const isCopy = async (other: LogFile): Promise<boolean> => {
      if (other.status.identity === file.status.identity) return false;
      const likeness = await print.compare(other);
      if (likeness === 'shorter' && !print.weak) {
        this.#passedCopy ||= print.opening.equals(await openingOf(other));
      }
      return likeness === 'same' || likeness === 'longer';
    };
    const { path } = this.#watcher;
    return this.#goOnIn(
      await findFile(path, (all) => successorsOf(stamp, print.weak, all), isCopy),
    );
  }

  /**
   * Looks for rotations that left no trace in `file`, before `chunk` is taken from it. Answers
   * `true` if it has queued another file to be read first.
   */
  async #turnToUnseenFile(file: LogFile, chunk: Buffer): Promise<boolean> {
    const { print, info } = this;
    if (!print.weak || file.finished || (this.#lookedBack && !chunk.length)) return false;
    this.#lookedBack = true;
    if (!info.log) return this.#history.catchUp(file);
    // The file may have been truncated, and given the same banner again.
    const hasOtherLines = async (other: LogFile): Promise<boolean> =>
      (await print.compare(other)) === 'longer' &&
      !(await this.#watcher.holds(other)) &&
      !(await this.#history.has(other));
    return this.#goOnIn(await findFreshCopy(this.#watcher.path, info.log.stamp, hasOtherLines));
  }

  #goOnIn(copy: LogFile | undefined): boolean {
    if (!copy) return false;
    copy.copied = true;
    // The bytes that the watcher saw vanish are in the copy. Clears its record of them, so that
    // they are not reported as lost from the next file.
    this.#watcher.takeSizeBeforeTruncation(0);
    this.#watcher.files.unshift(copy);
    return true;
  }

  /** Leaves what `file` held before it was truncated. The file itself is read again from its top. */
  #finishTruncated(file: LogFile, status: Status): void {
    const size = Math.max(this.#size, this.#watcher.takeSizeBeforeTruncation(status.size));
    this.info.truncation = { lostBytes: this.#bytesUpTo(size), endIsKnown: this.#passedCopy };
    const { modified } = this.info.log?.stamp ?? file.status;
    const { identity } = file.status;
    this.#history.add({ identity, modified, name: undefined }, this.print, true);
  }

  #bytesUpTo(size: number): number {
    return Math.max(size - this.print.position, 0);
  }
}
