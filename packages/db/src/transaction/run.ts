import {
  checkFunction,
  END,
  halt,
  isHalt,
  isResult,
  misuse,
  raise,
  runAsync,
  Scope,
  settle,
  settleStaged,
  WAIT,
  withSignal,
  type Awaitable,
  type Callable,
  type Cursor,
  type Halt,
} from '@seq/core/engine';
import { err, ok, ResultAsync, type Result } from 'neverthrow';
import { Lease } from '../connection/lease.js';
import { ledgerOf } from '../connection/ledger.js';
import type { Database, Link } from '../connection/link.js';
import { OpenTransaction } from '../connection/open-transaction.js';
import { inTurn } from '../connection/waiting.js';
import { ASYNC_ERR } from '../flavor.js';
import type { Failure } from '../import/store.js';
import { Bounds, type Begin } from './bounds.js';
import { checkTransaction, type TransactionOptions, type TransactionPlan } from './options.js';
import { windDown } from './wind-down.js';

type Beginning<L> = (link: L) => Awaitable<Begin>;

/** `transaction` for any database. */
export function runTransaction<L extends Link>(
  database: Database<L>,
  body: unknown,
  options: TransactionOptions | undefined,
  beginning: Beginning<L> = () => ({ begin: 'BEGIN' }),
): ResultAsync<unknown, unknown> {
  const checked = checkFunction('transaction body', body) as Callable;
  const plan = checkTransaction(options);
  const run = new TransactionRun(database, beginning, checked, plan);
  const ended = runAsync(withSignal((scope) => run.cursor(scope), ASYNC_ERR, plan.signal));
  return new ResultAsync(ended.then((ending) => run.finish(ending as Halt)));
}

/**
 * One call of `transaction`. As in an import, the engine runs the part that a signal can end. The
 * commit or the rollback comes after that run has closed, so a late abort cannot turn a committed
 * transaction into an `Err`.
 */
class TransactionRun<L extends Link> {
  readonly #database: Database<L>;
  readonly #beginning: Beginning<L>;
  readonly #body: Callable;
  readonly #plan: TransactionPlan;
  readonly #open: OpenTransaction;
  #lease: Lease<L> | undefined;
  #bounds: Bounds | undefined;
  /** Settles once the body has, or once it is known that the body will not be called. */
  #work: Promise<void> | undefined;
  /** What the body's `Ok` holds. */
  #value: unknown;

  constructor(
    database: Database<L>,
    beginning: Beginning<L>,
    body: Callable,
    plan: TransactionPlan,
  ) {
    this.#database = database;
    this.#beginning = beginning;
    this.#body = body;
    this.#plan = plan;
    this.#open = new OpenTransaction(plan.dryRun);
  }

  /**
   * A cursor without values. It ends once the body has returned `Ok`, or gives the first failure.
   */
  cursor(scope: Scope): Cursor {
    let ending: Halt | undefined = undefined;
    const end = (outcome: Halt): void => {
      ending ??= outcome;
      scope.wakeSoon();
    };
    const stop = (error: unknown): void => end(halt('fatal', error));
    const lease = new Lease(this.#database, {
      scope,
      role: 'transaction',
      opens: this.#open,
      stop,
    });
    this.#lease = lease;
    scope.defer(() => lease.withdraw());
    const next = (): unknown => {
      this.#work ??= this.#callBody(lease, scope).then(end, (error: unknown) =>
        end(lease.failure(error)),
      );
      return ending ? raise(ending) : WAIT;
    };
    return { next };
  }

  async finish(ending: Halt): Promise<Result<unknown, unknown>> {
    const lease = this.#lease as Lease<L>;
    const open = this.#open;
    let failure = ending.reason === 'end' ? undefined : ending;
    if (lease.link) failure = await windDown(open, lease.link, this.#work, failure);
    failure ??= this.#clashOfFiles();
    failure ??= await this.#commit().then(
      () => undefined,
      (error: unknown) => lease.failure(error),
    );
    if (!failure) lease.within?.staged.push(...open.staged.splice(0));
    const unclosed = await this.#close(lease, !!failure);
    const unpublished = await settleStaged(open.staged, !!failure, this.#plan);
    failure ??= unclosed ?? unpublished;
    return failure ? err(raise(failure).error) : ok(this.#value);
  }

  /**
   * Begins the transaction and runs the body. The database's errors are thrown, and the body's
   * outcome is returned.
   */
  async #callBody(lease: Lease<L>, scope: Scope): Promise<Halt> {
    // A single connection is claimed at the call, before a second caller can look at it.
    const link = this.#database.capacity === undefined ? lease.acquireNow() : await lease.acquire();
    if (scope.closed) return END;
    const ledger = ledgerOf(link);
    const depth = ledger.transactions.push(this.#open);
    if (depth === 1) ledger.borrowed = link.borrowed;
    const bounds = new Bounds(link, await this.#beginning(link), `seq_transaction_${depth}`);
    this.#bounds = bounds;
    await inTurn(link.identity, () => bounds.begin());
    if (this.#open.ending) return END;

    return settle(async () => {
      const answer = await this.#open.runBody(() => this.#body(link.connection));
      if (!isResult(answer)) misuse('transaction', 'a body that returns a Result', answer);
      this.#value = ASYNC_ERR.read?.(answer);
      return isHalt(this.#value) ? halt('fatal', this.#value.error) : END;
    });
  }

  /**
   * Fails if two imports have the same file of rejects, since the second would replace the first's
   * rejects.
   */
  #clashOfFiles(): Failure {
    const claimed = new Set<string>();
    return this.#open.staged.map((output) => output.claim?.(claimed)).find(Boolean);
  }

  #commit(): Promise<void> {
    const bounds = this.#bounds as Bounds;
    const link = this.#lease?.link as L;
    return this.#plan.dryRun ? bounds.rehearse() : inTurn(link.identity, () => bounds.commit());
  }

  async #close(lease: Lease<L>, failed: boolean): Promise<Failure> {
    const scope = new Scope({});
    const failure = (error: unknown): Halt => lease.failure(error);
    scope.defer(() => lease.release(), this.#plan);
    scope.defer(() => this.#leaveLedger(lease.link));
    if (failed) scope.defer(() => this.#bounds?.rollback().catch(failure), this.#plan);
    return (await scope.close(failed))?.halt;
  }

  #leaveLedger(link: L | undefined): void {
    const transactions = link ? ledgerOf(link).transactions : [];
    if (transactions.includes(this.#open)) transactions.splice(transactions.indexOf(this.#open), 1);
    this.#open.dispose();
  }
}
