import { halt, noop, type Halt, type Mark, type Staged } from '@seq/core/engine';
import { formatError } from '../errors/format-error.js';
import { fileSystem } from '../platform/files.js';
import { platform } from '../platform/index.js';
import type { Destination } from '../platform/sink.js';
import {
  isRecordMark,
  TOO_LONG_NOTE,
  type Enclosure,
  type RecordFile,
  type Rehearsal,
} from '../base/record-mark.js';
import { writeFailed } from '../write/errors.js';
import { Outlet } from '../write/outlet.js';
import { statIfAny } from '../write/target.js';
import { HeldRecords } from './held-records.js';

const SHARED = 'two imports of one transaction save their rejects there; give each its own file';

/** Streams and buffers have no names of their own, so equal positions may be in different files. */
function isSameRecord(mark: Mark, other: Mark): boolean {
  const [a, b] = [mark.position(), other.position()];
  if (!a || a.record !== b?.record || a.source !== b.source || a.raw !== b.raw) return false;
  return !isRecordMark(mark) || !isRecordMark(other) || mark.file() === other.file();
}

/** One run's file of bad records, in their original text, so that it can be mended and read again. */
export class BadRecords implements Staged {
  readonly outlet: Outlet;

  readonly #path: string;
  #last: Mark | undefined;
  /** The marks, and the parts of groups, that have been added. */
  readonly #saved = new WeakSet<object>();
  /** The enclosure of the first record's file. */
  #enclosure: Enclosure | undefined;
  /** The rehearsal of the source whose header was written last. */
  #rehearsal: Rehearsal | undefined;
  /** The source of the latest record, which differs from that source where files are joined. */
  #latest: { file: RecordFile; rehearsal: Rehearsal | undefined } | undefined;
  /** Holds the first records back, until they have gone to the outlet. */
  #held: HeldRecords | undefined;
  /** What has been written of the file's start is all ASCII, and so does not show its encoding. */
  #isAscii = false;
  #started = false;
  #sealed = false;

  constructor(destination: Destination) {
    this.outlet = new Outlet(destination);
    this.#path = destination.name;
  }

  /**
   * Adds a record, or all the records of a group, each only once. If a record's text is not known,
   * a note stands for it.
   */
  add(error: unknown, mark: Mark | undefined): void {
    const parts = mark?.parts;
    const origin = parts ?? mark;
    // The same origin can come again: windows overlap, and every element that `flatMap` makes of a
    // group has that whole group as its origin.
    if (origin && this.#saved.has(origin)) return;
    if (origin) this.#saved.add(origin);
    if (parts) {
      for (const part of parts) this.add(error, part);
      return;
    }
    // After `flatMap`, one record can have many errors, each with a new mark.
    if (mark && this.#last && isSameRecord(mark, this.#last)) return;
    this.#last = mark;
    this.#addRecord(error, mark);
  }

  /** Does all of `commit` that is slow or likely to fail. */
  async seal(): Promise<Halt | undefined> {
    this.#release(true);
    // With nothing to save, no file is made, but an earlier run's rejects must not stay.
    this.#sealed = this.#started || !!(await statIfAny(this.#path).catch(noop));
    return this.#sealed ? this.outlet.sealed() : undefined;
  }

  claim(claimed: Set<string>): Halt | undefined {
    const file = fileSystem('rejectsFile').replacedAt(this.#path);
    if (file === undefined) return undefined;
    if (claimed.has(file)) return halt('fatal', writeFailed(this.#path, SHARED));
    claimed.add(file);
    return undefined;
  }

  commit(): Promise<Halt | undefined> {
    return this.#sealed ? this.outlet.commit() : this.discard();
  }

  discard(): Promise<Halt | undefined> {
    return this.outlet.discard();
  }

  #addRecord(error: unknown, mark: Mark | undefined): void {
    const record = isRecordMark(mark) ? mark : undefined;
    const file = record?.file();
    if (file && file !== this.#latest?.file) this.#latest = { file, rehearsal: file.rehearse?.() };
    const rehearsal = file && this.#latest?.rehearsal;
    if (this.#started) this.#write(this.#enclosure?.separator ?? '');
    else this.#start(file, rehearsal);

    const original = record?.original();
    if (rehearsal)
      this.#turnTo(rehearsal, file.header, original?.kind === 'text' ? original.text : '');
    const note = (what: string): string => {
      const text = `${what}: ${formatError(error, mark?.position())}`;
      // Within an array, the note's own quotes and brackets must not count.
      return `# ${this.#enclosure ? JSON.stringify(text) : text}`;
    };
    if (!original) this.#addText(mark?.position()?.raw ?? note('no text to keep'));
    else if (original.kind === 'too-long') this.#addText(note(TOO_LONG_NOTE));
    else if (original.kind === 'text') this.#addText(original.text);
    else this.#addBytes(original.bytes, !!file?.guessesEncoding);
    this.#release(false);
  }

  #start(file: RecordFile | undefined, rehearsal: Rehearsal | undefined): void {
    this.#started = true;
    this.#enclosure = file?.enclosure;
    this.#held = new HeldRecords(file, rehearsal);
    this.#write(this.#enclosure?.opening ?? '');
    this.outlet.closing = this.#enclosure?.closing ?? '';
  }

  /** Writes what must stand above a record of this source: at first its header, and later often nothing. */
  #turnTo(next: Rehearsal, header: string | undefined, record: string): void {
    if (this.#rehearsal) {
      const separator = this.#rehearsal.separator(next, record);
      if (!separator) return;
      this.#release(true);
      this.#write(separator);
    } else if (header !== undefined) this.#write(`${header}\n`);
    this.#rehearsal = next;
  }

  #addText(text: string): void {
    if (this.#rehearsal?.needsFence(text)) this.#writeBelowHeader(this.#rehearsal.fence, '');
    this.#writeBelowHeader(this.#enclosure ? text : `${text}\n`, text);
  }

  #addBytes(bytes: Uint8Array, guessesEncoding: boolean): void {
    const text = platform.decodeLatin1(bytes);
    const rehearsal = this.#rehearsal;
    // Undecodable bytes below a start that is all ASCII could make the next import guess
    // Windows-1252. A byte-order mark shows that the file is UTF-8.
    if (guessesEncoding && this.#isAscii) this.outlet.prepend(platform.encodeUtf8('\ufeff'));
    this.#isAscii = false;
    if (rehearsal?.needsFence(text)) this.#writeBelowHeader(rehearsal.fence, '');
    this.#writeBelowHeader(bytes, text);
    if (!this.#enclosure) this.#writeBelowHeader('\n', '');
  }

  #writeBelowHeader(part: string | Uint8Array, record: string): void {
    const held = this.#write(part);
    if (held) this.#rehearsal?.add(held, record);
  }

  /**
   * Writes a part, or holds it back with the first records. Gives its bytes only if it is held
   * back.
   */
  #write(part: string | Uint8Array): Uint8Array | undefined {
    if (this.#held) return this.#held.add(part);
    if (typeof part === 'string') this.outlet.addCopy(part);
    else this.outlet.add(part);
    return undefined;
  }

  #release(ended: boolean): void {
    const start = this.#held?.release(ended);
    if (!start) return;
    this.#held = undefined;
    this.#isAscii = platform.isAscii(start);
    this.outlet.add(start);
  }
}
