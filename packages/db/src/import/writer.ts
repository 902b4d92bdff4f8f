import {
  attempt,
  failureOf,
  halt,
  isHalt,
  libraryError,
  misuse,
  recordsOf,
  type Callable,
  type Halt,
  type RejectsLog,
  type ErrorCounter,
} from '@seq/core/engine';
import { rejectedRow, type RowError } from '../errors.js';
import { ASYNC_ERR } from '../flavor.js';
import type { Batch } from './batch.js';
import type { ImportPlan } from './options.js';
import type { Failure, Store } from './store.js';

const NO_CHECKPOINT =
  'rows with checkpoints (from a file or paginateByKey, with no step that reorders or regroups them)';

/** Writes batches to a store, and hands on their rejects in the order of the input. */
export class Writer<B extends Batch> {
  inserted = 0;
  rejected = 0;
  readonly log: RejectsLog | undefined;
  readonly counter: ErrorCounter | undefined;
  /** The run has closed, so no callback may be called. */
  stopped = false;

  readonly #store: Store<B>;
  readonly #plan: ImportPlan;
  #begun = false;
  /** How many rows and how many record errors of the batch in progress have been accounted for. */
  #rows = 0;
  #bad = 0;

  constructor(store: Store<B>, plan: ImportPlan) {
    this.#store = store;
    this.#plan = plan;
    this.log = plan.openLog?.();
    this.counter = plan.startCounter?.();
  }

  /** Writes one batch. `last` says that the input has ended after it. The promise never rejects. */
  async write(batch: B, last: boolean): Promise<Failure> {
    this.#rows = this.#bad = 0;
    try {
      const failure = (await this.#begin(batch)) ?? (await this.#write(batch, last));
      batch.release();
      return failure ?? (await this.#reportProgress());
    } catch (error) {
      // The file of rejects is needed most after a failure, so it still gets the batch's remaining
      // record errors.
      for (const { failure } of this.stopped ? [] : batch.bad.slice(this.#bad)) {
        await this.log?.add(failure.error, failure.mark);
      }
      return this.#store.failure(error);
    }
  }

  #begin(batch: B): Promise<Failure> | undefined {
    if (this.#begun) return undefined;
    this.#begun = true;
    return this.log?.begin(batch.first);
  }

  async #write(batch: B, last: boolean): Promise<Failure> {
    const { name, saveCheckpoint } = this.#plan;
    if (!saveCheckpoint) return this.#place(batch);

    const checkpoint = attempt(
      () =>
        batch.last?.checkpoint?.() ?? misuse(`${name} saveCheckpoint`, NO_CHECKPOINT, undefined),
    );
    if (isHalt(checkpoint)) return checkpoint;
    await this.#store.beginBatch?.();
    const failure =
      (await this.#place(batch)) ??
      (last ? this.counter?.end() : undefined) ??
      (await this.#ask(saveCheckpoint, [checkpoint]));
    if (!failure) await this.#store.commitBatch?.();
    return failure;
  }

  #reportProgress(): Promise<Failure> | undefined {
    const { onProgress } = this.#plan;
    if (!onProgress || this.stopped) return undefined;
    const { inserted, rejected } = this;
    return failureOf(ASYNC_ERR, () => onProgress({ inserted, rejected }));
  }

  async #place(batch: B): Promise<Failure> {
    const { sound, flaw } = batch;
    for (let from = 0; from < sound;) {
      const advance = await this.#store.write(batch, from);
      if (isHalt(advance)) return advance;
      this.inserted += advance.written;
      for (const { index, error } of advance.refused ?? []) {
        const failure = await this.#rejectRow(batch, index, rejectedRow(error));
        if (failure) return failure;
      }
      from = advance.next;
    }
    return flaw ? this.#rejectRow(batch, sound, flaw) : this.#passTo(batch, sound);
  }

  /** Accounts for all that came before the row `index`: the rows that landed, and the record errors. */
  async #passTo(batch: B, index: number): Promise<Failure> {
    for (let bad; (bad = batch.bad[this.#bad]) && bad.before <= index;) {
      this.#bad++;
      const failure = this.#countTo(bad.before) ?? (await this.#reject(bad.failure));
      if (failure) return failure;
    }
    return this.#countTo(index);
  }

  #countTo(index: number): Failure {
    const landed = index - this.#rows;
    this.#rows = index;
    return this.counter?.good(landed);
  }

  async #rejectRow(batch: B, index: number, error: RowError): Promise<Failure> {
    const failure = await this.#passTo(batch, index);
    if (failure) return failure;
    this.#rows++;
    const mark = batch.marks[index];
    const at = mark?.position();
    const column = this.#plan.tolerant ? this.#store.columnOf?.(error, batch) : undefined;
    if (column) Object.assign(error, { column });
    if (at) Object.assign(error, { at });
    return this.#reject(halt('error', error, mark), batch.rows[index]);
  }

  /** An error that stands for a batch from `chunk` rejects each of its records. */
  async #reject({ error, mark }: Halt, row?: unknown): Promise<Failure> {
    for (const record of recordsOf(mark)) {
      const failure = await this.#rejectRecord(halt('error', error, record), row);
      if (failure) return failure;
    }
    return undefined;
  }

  async #rejectRecord(failure: Halt, row: unknown): Promise<Failure> {
    const { error, mark } = failure;
    const { rejects, onRejected } = this.#plan;
    const fn = rejects ?? onRejected;
    if (this.stopped) return undefined;
    if (!fn && !this.log) return halt('fatal', libraryError(error as RowError));
    this.rejected++;
    const handled = fn
      ? this.#ask(fn, [error, rejects ? mark?.position() : row])
      : this.log?.add(error, mark);
    return (await handled) ?? this.counter?.bad(failure);
  }

  #ask(fn: Callable, args: unknown[]): Promise<Failure> | undefined {
    return this.stopped ? undefined : this.#store.ask(fn, args);
  }
}
