import { failureOf, Scope, warn, type Callable, type Halt, type Staged } from '@seq/core/engine';
import { Lease } from '../../connection/lease.js';
import type { Database, Link } from '../../connection/link.js';
import { Busy, databaseError, databaseFailure, type RowError } from '../../errors.js';
import { ASYNC_ERR } from '../../flavor.js';
import type { Advance } from '../../import/advance.js';
import { OVERDUE } from '../../import/input-pause.js';
import type { Failure, ImportContext, Store } from '../../import/store.js';
import { adviceFor } from './advice.js';
import type { Backend, Inserter, Target } from './backend.js';
import { sameColumns, type KeptRange } from './kept-columns.js';
import type { InsertPlan } from './plan.js';
import { RejectGap } from './reject-gap.js';
import { ValueList, type RowBuffer } from './row-buffer.js';
import { ImportTransaction } from './import-transaction.js';
import { ValueBatch } from './value-batch.js';
import type { ColumnKind } from './written-bytes.js';

/**
 * The most statements' worth of rows in one batch. Batches grow since starting a `COPY` costs as
 * much as several hundred rows. Beyond this size they only cost memory.
 */
const MAX_MULTIPLE = 8;
/** Batches grow only while their statements are far quicker than any usual `statement_timeout`. */
const QUICK_MS = 100;

/** The state that exists once the import has its connection. */
interface Opened<L extends Link> {
  readonly link: L;
  readonly transaction: ImportTransaction;
  readonly sent: () => void;
}

/** The inserter for one list of columns, and what is known of those columns. */
interface Table {
  readonly target: Target;
  readonly inserter: Inserter;
  kinds?: ColumnKind[];
}

/** One table, written on one connection in a transaction. */
export class TableStore<L extends Link> implements Store<ValueBatch> {
  readonly #database: Database<L>;
  readonly #backend: Backend<L>;
  readonly #plan: InsertPlan;
  readonly #gap = new RejectGap();
  /** How many statements' worth of rows the last batch could hold. */
  #multiple = 1;
  /** The last batch that was handed over to be written. */
  #inProgress: ValueBatch | undefined;
  /** How long the last step took. */
  #stepMs = 0;
  #lease: Lease<L> | undefined;
  #opened: Opened<L> | undefined;
  #table: Table | undefined;
  /** The rows of one kept range, while they are being written. */
  #part: ValueBatch | undefined;
  /** The statement that puts the session's settings back. */
  #reset: string | undefined;
  /** A callback of the user's that is at work with the connection. */
  #callback: Promise<unknown> | undefined;

  constructor(database: Database<L>, backend: Backend<L>, plan: InsertPlan) {
    this.#database = database;
    this.#backend = backend;
    this.#plan = plan;
  }

  newBatch(previous?: ValueBatch): ValueBatch {
    const { flexible, tolerant } = this.#plan;
    // On the caller's connection, an input that queries the table would miss more of the earlier rows
    // if batches grew.
    const unseen = tolerant || this.#opened?.link.borrowed;
    if (flexible && unseen && this.#table?.inserter.takesMore) {
      // Among refused rows a batch takes longer, and the largest ones would swell the heap.
      const most = this.#gap.estimate() < this.#plan.batchSize ? MAX_MULTIPLE / 2 : MAX_MULTIPLE;
      const factor = this.#stepMs < QUICK_MS ? 2 : this.#stepMs < QUICK_MS * 4 ? 1 : 0.5;
      this.#multiple = Math.max(1, Math.min(this.#multiple * factor, most));
    } else this.#multiple = 1;
    const spare = this.#inProgress;
    this.#inProgress = previous;
    const reuse = { previous, spare, multiple: this.#multiple, newBuffer: this.#newBuffer };
    return new ValueBatch(this.#plan, this.#backend, reuse);
  }

  async open({ scope, progress, readAhead, takeTurns, stop }: ImportContext): Promise<void> {
    const lends = !this.#plan.saveCheckpoint;
    const lease = new Lease(this.#database, { scope, role: 'insertRows', lends, progress, stop });
    this.#lease = lease;
    scope.defer(async () => {
      lease.withdraw();
      this.#opened?.transaction.stop();
      // A callback that has the connection must not outlast the rollback.
      await this.#opened?.link.interrupt(this.#callback);
    });
    const link = await lease.acquire();
    if (scope.closed) return;
    if (!link.borrowed) {
      // Outside `transaction`, the callbacks may well have nothing to do with the connection.
      takeTurns(() => (lease.within ? stop(databaseError(new Busy(OVERDUE))) : warn(OVERDUE)));
    }
    const transaction = new ImportTransaction(link, this.#backend.begin(link));
    // Reading ahead is safe only if the input cannot notice it. An input that queries the table
    // would miss the batch in progress, on the caller's connection or wherever each batch commits.
    // With `batchSize: 1`, a source may count on each row being written before the next is pulled.
    const readsAhead = link.borrowed && lends && this.#plan.batchSize > 1;
    const sent = (): void => (readsAhead ? readAhead() : undefined);
    this.#opened = { link, transaction, sent };
    await transaction.step(async () => (this.#reset = await this.#backend.setUp?.(link)));
    // The transaction begins before the first pull, so that a read on this connection joins it.
    if (lends) await transaction.begin();
  }

  write(batch: ValueBatch, from: number): Promise<Advance> {
    return batch.keptRanges.length > 1 ? this.#writePart(batch, from) : this.#write(batch, from);
  }

  /** One statement overwrites the same columns for all its rows, so each range goes as a batch of its own. */
  async #writePart(batch: ValueBatch, from: number): Promise<Advance> {
    const place = batch.keptRanges.findLastIndex(({ start }) => start <= from);
    const range = batch.keptRanges[place] as KeptRange;
    const { start } = range;
    if (from === start) {
      const end = Math.min(batch.keptRanges[place + 1]?.start ?? Infinity, batch.sound);
      const reuse = { previous: batch, spare: undefined, multiple: 1, newBuffer: this.#newBuffer };
      this.#part = new ValueBatch(this.#plan, this.#backend, reuse);
      this.#part.copyRange(batch, range, end);
    }
    const advance = await this.#write(this.#part as ValueBatch, from - start);
    const refused = advance.refused?.map((row) => ({ ...row, index: start + row.index })) ?? [];
    return { ...advance, next: start + advance.next, refused };
  }

  #write(batch: ValueBatch, from: number): Promise<Advance> {
    const { link, transaction } = this.#held;
    return transaction.step(async () => {
      this.#lease?.check();
      const table = this.#tableIfSame(batch) ?? (await this.#tableFor(batch));
      if (batch.buffer.ambiguous) {
        batch.buffer.resolve((table.kinds ??= await this.#backend.columnKinds(link, table.target)));
      }
      const started = performance.now();
      const advance = await table.inserter.insert(batch, from);
      this.#stepMs = performance.now() - started;
      let counted = from;
      for (const { index } of advance.refused ?? []) {
        this.#gap.refuse(index - counted);
        counted = index + 1;
      }
      this.#gap.pass(advance.next - counted);
      return advance;
    });
  }

  columnOf({ cause }: RowError, batch: ValueBatch): string | undefined {
    return cause === undefined ? batch.flawedColumn : this.#backend.columnOf(cause, batch.columns);
  }

  async ask(fn: Callable, args: unknown[]): Promise<Failure> {
    const { link } = this.#held;
    const failure = await (this.#callback = failureOf(ASYNC_ERR, () =>
      fn(...args, link.connection),
    ));
    this.#callback = undefined;
    // A statement that fails on our connection is the database's failure, not a bug.
    if (failure?.reason === 'thrown' && link.faultOf(failure.error)) throw failure.error;
    return failure;
  }

  beginBatch(): Promise<void> {
    this.#lease?.check();
    return this.#held.transaction.begin();
  }

  commitBatch(): Promise<void> {
    return this.#held.transaction.commit();
  }

  failure(error: unknown): Halt {
    const failure = this.#lease?.failure(error) ?? databaseFailure(error);
    const fatal = failure.error as { code?: string; message: string };
    const advice = this.#backend.advice?.(fatal.code) ?? adviceFor(fatal, this.#plan);
    if (advice) fatal.message += `: ${advice}`;
    return failure;
  }

  async commit(): Promise<void> {
    const { dryRun, saveCheckpoint } = this.#plan;
    if (dryRun) await this.#opened?.transaction.rehearse();
    else if (!saveCheckpoint) await this.#opened?.transaction.commit(true);
  }

  get laterCommit(): Staged[] | undefined {
    return this.#lease?.within?.staged;
  }

  async close(failed: boolean): Promise<Failure> {
    const opened = this.#opened;
    const plan = this.#plan;
    const failure = (error: unknown): Halt => this.failure(error);
    const scope = new Scope({});
    scope.defer(() => this.#lease?.release(), plan);
    scope.defer(() => this.#table?.inserter.close?.(), plan);
    scope.defer(() => opened && this.#restore(opened.link).catch(failure), plan);
    if (failed) scope.defer(() => opened?.transaction.rollback().catch(failure), plan);
    return (await scope.close(failed))?.halt;
  }

  readonly #newBuffer = (): RowBuffer =>
    this.#backend.rowBuffer?.(this.#held.link) ?? new ValueList();

  get #held(): Opened<L> {
    return this.#opened as Opened<L>;
  }

  #tableIfSame({ columns, keptRanges }: ValueBatch): Table | undefined {
    const target = this.#table?.target;
    const kept = keptRanges[0]?.columns ?? [];
    return target?.columns === columns && sameColumns(target.kept ?? [], kept)
      ? this.#table
      : undefined;
  }

  async #tableFor({ columns, keptRanges }: ValueBatch): Promise<Table> {
    const { table, onConflict, defaults, overrideIdentity, tolerant } = this.#plan;
    const kept = keptRanges[0]?.columns ?? [];
    const target = { table, columns, kept, onConflict, defaults, overrideIdentity };
    this.#table?.inserter.close?.();
    const inserter = await this.#backend.inserter({
      ...this.#held,
      target,
      // Only with `rejects` may later rows be written before a refused row is reported. An
      // `onRejected` callback may store something that the later rows depend on.
      stopsAtReject: !tolerant,
      rejectGap: this.#gap.estimate,
    });
    return (this.#table = { target, inserter });
  }

  async #restore(link: L): Promise<void> {
    try {
      if (this.#reset) await link.run(this.#reset);
    } catch (error) {
      // The settings of a lost connection have gone with it.
      if (link.faultOf(error) !== 'connection') throw error;
    }
  }
}
