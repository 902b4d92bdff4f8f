import type { Halt, Mark } from '@seq/core/engine';
import type { RowError } from '../errors.js';

/** A record error of the input, and the index of the row that came after it. */
export interface BadRecord {
  readonly before: number;
  readonly failure: Halt;
}

/** Consecutive records of the input: the rows of one write, and the record errors between them. */
export class Batch {
  /** How many rows it holds. The arrays may be longer. */
  count = 0;
  readonly rows: unknown[];
  readonly marks: (Mark | undefined)[];
  readonly bad: BadRecord[] = [];
  /** Why the last row cannot be sent. Such a row ends its batch. */
  flaw: RowError | undefined;

  protected readonly batchSize: number;

  /** Reuses the arrays of a `spare` batch, since allocating large arrays is slow. */
  constructor(batchSize: number, spare?: Batch) {
    this.batchSize = batchSize;
    this.rows = spare?.rows ?? [];
    this.marks = spare?.marks ?? [];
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

  /** After a failure of the input: drops the records that were still waiting for a full write. */
  dropUnfinished(finished = 0): void {
    this.count = finished;
    this.bad.length = this.bad.filter(({ before }) => before < finished).length;
  }

  /** Takes a row, and says whether there is room for another record. */
  add(row: unknown, mark: Mark | undefined): boolean {
    const index = this.count++;
    this.rows[index] = row;
    this.marks[index] = mark;
    return index + 1 < this.batchSize;
  }

  /** Takes a record error, and says whether there is room for another record. */
  addBad(failure: Halt): boolean {
    return this.bad.push({ before: this.count, failure }) < this.batchSize;
  }

  /**
   * Lets go of the records once they are written. The batch itself stays reachable, as the next spare
   * and through the drivers' callbacks, and would keep them alive across garbage collections.
   */
  release(): void {
    this.rows.fill(undefined);
    this.marks.fill(undefined);
    this.bad.length = 0;
  }
}
