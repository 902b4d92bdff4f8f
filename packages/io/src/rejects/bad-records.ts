import type { Position } from '@seq/core';
import { noop, type Halt, type Mark, type Staged } from '@seq/core/engine';
import { formatError } from '../format-error.js';
import type { Destination } from '../platform/sink.js';
import { isRecordMark, type Enclosure } from '../record-mark.js';
import { Outlet } from '../write/outlet.js';
import { statIfAny } from '../write/target.js';

/** One run's file of bad records, in their original text, so that it can be mended and read again. */
export class BadRecords implements Staged {
  readonly outlet: Outlet;

  readonly #path: string;
  #header: string | undefined;
  #last: Position | undefined;
  /** The marks, and the parts of groups, that have been added. */
  readonly #saved = new WeakSet<object>();
  /** That of the first record. */
  #enclosure: Enclosure | undefined;
  #started = false;
  #sealed = false;

  constructor(destination: Destination) {
    this.outlet = new Outlet(destination);
    this.#path = destination.name;
  }

  /** Adds a record or all those of a group, each only once. A note stands for text that is not known. */
  add(error: unknown, mark: Mark | undefined): void {
    const parts = mark?.parts;
    const origin = parts ?? mark;
    // Windows overlap, and each element that `flatMap` makes of a group stands for all of that group.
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
    // With nothing to save, no file is made, but an earlier run's rejects must not stay.
    this.#sealed = this.#started || !!(await statIfAny(this.#path).catch(noop));
    return this.#sealed ? this.outlet.sealed() : undefined;
  }

  commit(): Promise<Halt | undefined> {
    return this.#sealed ? this.outlet.commit() : this.discard();
  }

  discard(): Promise<Halt | undefined> {
    return this.outlet.discard();
  }

  #addRecord(error: unknown, mark: Mark | undefined): void {
    const { outlet } = this;
    const record = isRecordMark(mark) ? mark : undefined;
    const { preamble = '', header, enclosure } = record?.file() ?? {};
    if (this.#started) outlet.addCopy(this.#enclosure?.separator ?? '');
    else {
      this.#enclosure = enclosure;
      outlet.addCopy(preamble + (enclosure?.opening ?? ''));
      outlet.closing = enclosure?.closing ?? '';
    }
    this.#started = true;
    if (header !== undefined && header !== this.#header)
      outlet.addCopy(`${(this.#header = header)}\n`);

    const original = record?.original();
    const note = (what: string): string => {
      const text = `${what}: ${formatError(error, mark?.position())}`;
      // Within an array, the note's own quotes and brackets must not count.
      return `# ${this.#enclosure ? JSON.stringify(text) : text}`;
    };
    if (!original) outlet.addCopy(mark?.position()?.raw ?? note('no text to keep'));
    else if (original.kind === 'too-long') outlet.addCopy(note('too long to keep'));
    else if (original.kind === 'text') outlet.addCopy(original.text);
    else outlet.add(original.bytes);
    if (!this.#enclosure) outlet.addCopy('\n');
  }
}
