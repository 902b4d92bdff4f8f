import type { Position } from '@seq/core';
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

/** One run's file of bad records, in their original text, so that it can be mended and read again. */
export class BadRecords implements Staged {
  readonly outlet: Outlet;

  readonly #path: string;
  #header: string | undefined;
  #last: Position | undefined;
  /** The marks, and the parts of groups, that have been added. */
  readonly #saved = new WeakSet<object>();
  /** The enclosure of the first record's file. */
  #enclosure: Enclosure | undefined;
  #rehearsal: Rehearsal | undefined;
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
    const [at, last] = [mark?.position(), this.#last];
    // After `flatMap`, one record can have many errors, each with a new mark.
    if (at && at.record === last?.record && at.source === last.source && at.raw === last.raw)
      return;
    this.#last = at;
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
    if (this.#started) this.#write(this.#enclosure?.separator ?? '');
    else this.#start(file);
    if (file?.header !== undefined && file.header !== this.#header) {
      this.#write(`${(this.#header = file.header)}\n`);
    }

    const original = record?.original();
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

  #start(file: RecordFile | undefined): void {
    this.#started = true;
    this.#enclosure = file?.enclosure;
    this.#rehearsal = file?.rehearse?.();
    this.#held = new HeldRecords(file, this.#rehearsal);
    this.#write(this.#enclosure?.opening ?? '');
    this.outlet.closing = this.#enclosure?.closing ?? '';
  }

  #addText(text: string): void {
    if (this.#rehearsal?.needsFence(text)) this.#writeBelowHeader(this.#rehearsal.fence, '');
    this.#writeBelowHeader(this.#enclosure ? text : `${text}\n`, text);
  }

  #addBytes(bytes: Uint8Array, guessesEncoding: boolean): void {
    const text = platform.decodeLatin1(bytes);
    const rehearsal = this.#rehearsal;
    // Undecodable bytes could make the next import guess Windows-1252. It is too late for a
    // byte-order mark, so the fence, which is not ASCII, shows that the file is UTF-8.
    const showsUtf8 = guessesEncoding && this.#isAscii;
    if (rehearsal && (rehearsal.needsFence(text) || showsUtf8))
      this.#writeBelowHeader(rehearsal.fence, '');
    this.#isAscii = false;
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
