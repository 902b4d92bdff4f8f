import {
  attempt,
  halt,
  isHalt,
  libraryError,
  messageOf,
  misuse,
  settle,
  type Callable,
  type Halt,
} from '@seq/core/engine';
import type { Lease } from '../connection/lease.js';
import type { Link } from '../connection/link.js';
import { causedBy, type RowError } from '../errors.js';
import { ASYNC_ERR } from '../flavor.js';
import type { Batch } from './batch.js';
import type { Dialect, Inserter } from './dialect.js';
import type { Plan } from './options.js';
import { Transaction } from './transaction.js';

const NO_CHECKPOINT =
  'rows with checkpoints (from a file or paginateByKey, with no step that reorders or regroups them)';

/** What ends the import, if anything. */
type Written = Promise<Halt | undefined>;

/** Writes batches on one connection. Its methods throw the driver's errors. */
export class Writer<L extends Link> {
  inserted = 0;
  readonly transaction: Transaction;

  readonly #lease: Lease<L>;
  readonly #link: L;
  readonly #dialect: Dialect<L>;
  readonly #plan: Plan;
  #inserter: Inserter | undefined;
  /** A callback of the user's that is at work with the connection. */
  #lent: Promise<unknown> | undefined;
  #stopped = false;

  constructor(lease: Lease<L>, dialect: Dialect<L>, plan: Plan) {
    this.#lease = lease;
    this.#link = lease.link as L;
    this.#dialect = dialect;
    this.#plan = plan;
    this.transaction = new Transaction(this.#link, dialect.begin);
  }

  async write(batch: Batch): Written {
    const { saveCheckpoint } = this.#plan;
    this.#lease.check();
    if (!saveCheckpoint) return this.#placeAll(batch);

    const checkpoint = attempt(
      () =>
        batch.marks[batch.count - 1]?.checkpoint?.() ??
        misuse('insertRows saveCheckpoint', NO_CHECKPOINT, undefined),
    );
    if (isHalt(checkpoint)) return checkpoint;
    await this.transaction.begin();
    const failure =
      (await this.#placeAll(batch)) ?? (await this.#ask(saveCheckpoint, true, checkpoint));
    if (!failure) await this.transaction.commit();
    return failure;
  }

  /** Stops the work in progress. A callback that has the connection must not outlast the rollback. */
  async stop(): Promise<void> {
    this.#stopped = true;
    this.transaction.stop();
    await this.#link.interrupt(this.#lent);
  }

  close(): void {
    this.#inserter?.close?.();
  }

  async #placeAll(batch: Batch): Written {
    const { count, flaw } = batch;
    const sound = flaw ? count - 1 : count;
    const failure = sound ? await this.#place(batch, 0, sound) : undefined;
    return failure ?? (flaw && this.#reject(batch, sound, flaw));
  }

  /** Inserts a range of rows. If their data is refused, tries each half, down to single rows. */
  async #place(batch: Batch, from: number, to: number): Written {
    const { columns } = batch;
    const inserter = (this.#inserter ??= await this.transaction.step(() =>
      this.#dialect.inserter(this.#link, { ...this.#plan, columns }),
    ));
    const outcome = await this.transaction.attempt(() =>
      inserter.insert(batch.valuesOf(from, to), to - from),
    );
    if (typeof outcome === 'number') {
      this.inserted += outcome;
      return undefined;
    }
    const { error, undone } = outcome;
    if (!undone || !this.#isAboutData(error)) throw error;
    if (to - from === 1) {
      const message = messageOf(error);
      return this.#reject(batch, from, { kind: 'rejected-row', message, ...causedBy(error) });
    }
    const middle = (from + to) >>> 1;
    return (await this.#place(batch, from, middle)) ?? this.#place(batch, middle, to);
  }

  /** The drivers throw a `TypeError` or a `RangeError` at a value that they cannot send. */
  #isAboutData(error: unknown): boolean {
    const fault = this.#link.faultOf(error);
    const { name } = Object(error) as Partial<Error>;
    return fault ? fault === 'data' : name === 'TypeError' || name === 'RangeError';
  }

  async #reject(batch: Batch, index: number, flaw: RowError): Written {
    const { onRejected } = this.#plan;
    const at = batch.marks[index]?.position();
    const error = at ? { ...flaw, at } : flaw;
    if (!onRejected) return halt('fatal', libraryError(error));
    return this.#ask(onRejected, onRejected.length > 2, error, batch.rows[index]);
  }

  /** Calls a callback, with the connection as its last argument. */
  async #ask(fn: Callable, usesConnection: boolean, ...args: unknown[]): Written {
    if (this.#stopped) return undefined;
    const pending = Promise.resolve(settle(() => fn(...args, this.#link.connection)));
    if (usesConnection) this.#lent = pending;
    const answer = await pending;
    this.#lent = undefined;
    if (isHalt(answer)) {
      // A statement that fails on our connection is the database's failure, not a bug.
      if (usesConnection && this.#link.faultOf(answer.error)) throw answer.error;
      return answer;
    }
    const opened = ASYNC_ERR.read?.(answer);
    return isHalt(opened) ? halt('fatal', opened.error) : undefined;
  }
}
