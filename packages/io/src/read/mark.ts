import type { Checkpoint, Position } from '@seq/core';
import type { AbsentField } from '@seq/core/engine';
import { detached } from '../errors/failure.js';
import type { Original, RecordFile, RecordMark } from '../base/record-mark.js';
import type { Block } from '../text/block.js';
import { textOf, type Span } from '../text/line-scanner.js';

/** What all the marks of a run share. */
export interface Origin extends RecordFile {
  readonly source: string;
  readonly absent: readonly AbsentField[] | undefined;
  /** Absent unless the consumer wants checkpoints. */
  readonly checkpoint: ((span: Span, record: number) => Checkpoint) | undefined;
}

export class FileMark implements RecordMark, Span {
  readonly block: Block;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly absent: Origin['absent'];
  #at: Position | undefined;
  readonly #origin: Origin;
  readonly #record: number;

  constructor(origin: Origin, span: Span, record: number) {
    this.#origin = origin;
    this.#record = record;
    this.block = span.block;
    this.start = span.start;
    this.end = span.end;
    this.line = span.line;
    this.absent = origin.absent;
  }

  position(): Position {
    const { line } = this;
    const record = this.#record;
    const { source } = this.#origin;
    return (this.#at ??=
      this.block.fault === 'record-too-long'
        ? { source, record, line }
        : { source, record, line, raw: detached(textOf(this)) });
  }

  checkpoint(): Checkpoint | undefined {
    return this.#origin.checkpoint?.(this, this.#record);
  }

  original(): Original {
    const { block, start, end } = this;
    if (!block.fault) return { kind: 'text', text: textOf(this) };
    if (block.fault === 'record-too-long') return { kind: 'too-long' };
    return { kind: 'bytes', bytes: block.bytesOf(start, end) };
  }

  file(): RecordFile {
    return this.#origin;
  }
}
