import { noop } from '@seq/core/engine';
import { causedBy } from '../../errors.js';
import { PostgresqlLink, type TransactionStatus } from '../../postgresql/base-link.js';
import { sendCancel } from '../../postgresql/cancel.js';
import { IN_FAILED_TRANSACTION } from '../../postgresql/cursor.js';
import {
  connectionOf,
  holdOthers,
  isBusy,
  optionsOf,
  runningOn,
  start,
  type Connection,
  type PendingQuery,
  type Result,
  type Sql,
} from './internals.js';
import { routeOf } from './route.js';

/** Gives a row only outside a transaction, where each statement begins one of its own. */
export const IF_IDLE = 'SELECT WHERE now() = statement_timestamp()';

export class PostgresJsLink extends PostgresqlLink {
  readonly connection: Sql;
  /** The driver's connection, known once a query has run. */
  #driver: Connection | undefined;
  readonly #ours = new WeakSet<object>();
  /** The statements that must not be cut short. */
  readonly #controls = new WeakSet<object>();
  /** Settles once the work in progress has the connection to itself. */
  #begun: Promise<unknown> = Promise.resolve();
  /** A cancel request is on its way, and would hit whatever is sent now. */
  #cancelling: Promise<unknown> | undefined;

  constructor(sql: Sql, borrowed: boolean) {
    super(borrowed);
    this.connection = sql;
  }

  /** Starts a query. `done` is called when it has ended. */
  start(query: PendingQuery, done: (error: Error | null, answer: Result[]) => void): void {
    this.#ours.add(query);
    start(query, done);
  }

  send(query: PendingQuery): Promise<Result[]> {
    return this.call((done) => this.start(query, done));
  }

  /**
   * Runs a read or an insert, which `interrupt` can stop. The caller's earlier queries end first
   * and their later ones wait, so neither a cancel request nor a savepoint of ours takes them along.
   */
  work<T>(action: (driver: Connection) => Promise<T>): Promise<T> {
    let [begin, letOthers] = [noop, noop];
    this.#begun = new Promise<void>((resolve) => (begin = resolve));
    const alone = async (): Promise<T> => {
      if (this.borrowed) begin();
      if (!this.#driver) await this.ping();
      const driver = this.#driver as Connection;
      letOthers = holdOthers(driver, this.#ours);
      // A query that was given just before is still on its way to the connection.
      if (!this.borrowed) await new Promise(setImmediate);
      if (isBusy(driver)) await this.ping();
      begin();
      return action(driver);
    };
    const end = async (): Promise<void> => {
      begin();
      await this.#cancelling;
      letOthers();
    };
    return this.track(alone().finally(end));
  }

  async status(): Promise<TransactionStatus> {
    try {
      return (await this.#control(IF_IDLE))[0]?.count ? 'I' : 'T';
    } catch (error) {
      if (causedBy(error).code === IN_FAILED_TRANSACTION) return 'E';
      throw error;
    }
  }

  override async interrupt(callback?: Promise<unknown>): Promise<void> {
    await this.#begun;
    await super.interrupt(callback);
  }

  protected async command(sql: string): Promise<string | null> {
    return (await this.#control(sql)).at(-1)?.command ?? null;
  }

  protected isClosed(error: unknown): boolean {
    return !!this.#driver?.closed || !!causedBy(error).code?.startsWith('CONNECTION_');
  }

  protected async cancel(signal: AbortSignal): Promise<void> {
    const driver = this.#driver;
    const query = driver && runningOn(driver);
    if (!query || this.#controls.has(query)) return;
    const request = sendCancel(routeOf(driver, optionsOf(query)), signal);
    this.#cancelling = request.catch(noop).then(() => (this.#cancelling = undefined));
    await request;
  }

  protected cut(): void {
    this.#driver?.destroy();
  }

  protected giveBack(): void {
    if (this.lost) this.cut();
    this.connection.release?.();
  }

  async #control(sql: string): Promise<Result[]> {
    if (this.#cancelling) await this.#cancelling;
    const query = this.connection.unsafe(sql).transform(false);
    this.#controls.add(query);
    const answer = await this.send(query);
    this.#driver ??= connectionOf(query);
    return answer;
  }
}
