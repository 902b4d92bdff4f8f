import type { Halt, Mark } from '@seq/core/engine';
import type { RowError } from '../errors.js';

/** A record error of the input, and the index of the row that came after it. */
export interface BadRecord {
  readonly before: number;
  readonly failure: Halt;
}

/** Consecutive records of the input: the rows of one write, and the record errors between them. */
export class Batch {
  /** How many rows it holds. The arrays may be longer, as growing them costs more than filling. */
  count = 0;
  readonly rows: unknown[];
  readonly marks: (Mark | undefined)[];
  readonly bad: BadRecord[] = [];
  /** Why the last row cannot be sent. Such a row ends its batch. */
  flaw: RowError | undefined;

  protected readonly batchSize: number;

  constructor(batchSize: number, expected = 0) {
    this.batchSize = batchSize;
    this.rows = new Array<unknown>(expected);
    this.marks = new Array<Mark | undefined>(expected);
  }

  /** How many rows can be sent. */
  get sound(): number {
    return this.flaw ? this.count - 1 : this.count;
  }

  get empty(): boolean {
    return !this.count && !this.bad.length;
  }

  /** The origin of the first record, good or bad. */
  get first(): Mark | undefined {
    return this.bad[0]?.before === 0 ? this.bad[0].failure.mark : this.marks[0];
  }

  /** The origin of the last record, good or bad. */
  get last(): Mark | undefined {
    const bad = this.bad.at(-1);
    return bad?.before === this.count ? bad.failure.mark : this.marks[this.count - 1];
  }

  /** The empty batch that comes after this one. */
  following(): Batch {
    return new Batch(this.batchSize, this.count);
  }

  /** Takes a row, and says whether there is room for another record. */
  add(row: unknown, mark: Mark | undefined): boolean {
    const index = this.count++;
    this.rows[index] = row;
    this.marks[index] = mark;
    return index + 1 < this.batchSize;
  }

  /** The same for a record error. */
  addBad(failure: Halt): boolean {
    return this.bad.push({ before: this.count, failure }) < this.batchSize;
  }
}
