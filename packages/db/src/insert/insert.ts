import {
  branch,
  from,
  has,
  isHalt,
  isSequence,
  isThenable,
  misuse,
  runAsync,
  Scope,
  sourceOf,
  Task,
  WAIT,
  withSignal,
  type Cursor,
  type Halt,
  type Source,
} from '@seq/core/engine';
import { Lease } from '../connection/lease.js';
import type { Database, Link } from '../connection/link.js';
import { ASYNC_ERR } from '../flavor.js';
import { Batch } from './batch.js';
import type { Dialect } from './dialect.js';
import { checkPlan, type InsertOptions, type Plan, type TableName } from './options.js';
import { Writer } from './writer.js';

/**
 * One import. The engine runs the part that reads and writes rows; the commit or the rollback comes
 * after that run has closed, so it knows of every failure and no abort can contradict it.
 */
class Import<L extends Link> {
  readonly #database: Database<L>;
  readonly #dialect: Dialect<L>;
  readonly #plan: Plan;
  #lease: Lease<L> | undefined;
  #writer: Writer<L> | undefined;

  constructor(database: Database<L>, dialect: Dialect<L>, plan: Plan) {
    this.#database = database;
    this.#dialect = dialect;
    this.#plan = plan;
  }

  /** Writes every row of `input`, and then ends. */
  fill(input: Source, scope: Scope): Cursor {
    const { columns = [], batchSize, saveCheckpoint } = this.#plan;
    const { next: pull, mark } = branch(input, scope, { checkpoints: !!saveCheckpoint });
    const task = new Task<Halt | undefined>(scope);
    let batch = new Batch(columns, batchSize, this.#dialect);
    let sent = 0;
    let end: Halt | undefined;

    const progress = (): number | undefined => (task.busy ? undefined : sent + batch.count);
    const lease = new Lease(this.#database, {
      run: scope.run,
      role: 'write',
      lends: !saveCheckpoint,
      progress,
    });
    this.#lease = lease;
    scope.defer(() => {
      lease.withdraw();
      return this.#writer?.stop();
    });

    const start = (work: Promise<Halt | undefined>): Halt =>
      task.start(work.catch((error: unknown) => lease.failure(error)));

    // The transaction begins before the first pull, so that a read on this connection joins it.
    const open = async (): Promise<undefined> => {
      await lease.acquire();
      if (scope.closed) return;
      this.#writer = new Writer(lease, this.#dialect, this.#plan);
      if (!saveCheckpoint) await this.#writer.transaction.begin();
    };

    const next = (): unknown => {
      const halted = task.active ? task.take() : undefined;
      if (halted ?? end) return halted ?? end;
      if (scope.closed) return WAIT;
      if (!this.#writer) return start(open());
      let row = pull();
      while (!isHalt(row) && batch.add(row, mark?.())) row = pull();
      if (isHalt(row)) {
        if (row.reason !== 'end' || !batch.count) return row;
        end = row;
      }
      const full = batch;
      sent += full.count;
      batch = full.following();
      return start(this.#writer.write(full));
    };
    return { next };
  }

  /** Commits or rolls back, gives the connection back, and makes the result. */
  async finish(ending: Halt): Promise<unknown> {
    const [lease, writer] = [this.#lease, this.#writer];
    const failed = (error: unknown): Halt | undefined => lease?.failure(error);
    let failure = ending.reason === 'end' ? undefined : ending;
    if (!failure && !this.#plan.saveCheckpoint) {
      failure = await writer?.transaction.commit(true).then(() => undefined, failed);
    }
    const scope = new Scope({});
    scope.defer(() => lease?.release(), this.#plan);
    scope.defer(() => writer?.close(), this.#plan);
    if (failure) scope.defer(() => writer?.transaction.rollback().catch(failed), this.#plan);
    const closing = await scope.close(!!failure);
    return failure ?? closing?.halt ?? { inserted: writer?.inserted };
  }
}

function inputOf(rows: unknown): Source {
  if (isSequence(rows)) return sourceOf(rows);
  const iterable = has(rows, Symbol.iterator) || has(rows, Symbol.asyncIterator);
  if (!iterable || typeof rows === 'string' || has(rows, 'isOk') || isThenable(rows))
    misuse('insertRows', 'a sequence or an iterable', rows);
  return from('insertRows', rows, ASYNC_ERR, {});
}

/** `insertRows` for any database. The caller's declared return type is taken on trust. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function insertInto<R, L extends Link>(
  database: Database<L>,
  dialect: Dialect<L>,
  table: TableName,
  rows: unknown,
  options?: InsertOptions<never, never>,
): R {
  const plan = checkPlan(table, options);
  const input = inputOf(rows);
  const job = new Import(database, dialect, plan);
  const filling = withSignal((scope) => job.fill(input, scope), ASYNC_ERR, plan.signal);
  return ASYNC_ERR.outcome(runAsync(filling).then((ending) => job.finish(ending as Halt))) as R;
}
