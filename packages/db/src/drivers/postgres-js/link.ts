import { noop } from '@seq/core/engine';
import { causedBy } from '../../errors.js';
import { PostgresqlLink } from '../../postgresql/base-link.js';
import { askStatus, type TransactionStatus } from '../../postgresql/status.js';
import type { PendingQuery, Result, Sql } from './api.js';
import { versionOf } from './detect.js';
import { isActive } from './internals.js';
import type { Connection, Done, Version } from './version.js';

export class PostgresJsLink extends PostgresqlLink {
  readonly connection: Sql;
  readonly version: Version;
  /** The queries that this link has started, as opposed to the caller's. */
  readonly #ours = new WeakSet<object>();
  /** How many statements that must not be cut short are under way. */
  #controls = 0;
  /** The read or the insert that has been started and has not ended. */
  #query: PendingQuery | undefined;
  /** Settles once the work in progress has the connection to itself. */
  #begun: Promise<unknown> = Promise.resolve();
  /**
   * Set while a cancel request is on its way, which would hit any statement that is sent meanwhile.
   */
  #cancelling: Promise<unknown> | undefined;
  #discarded = false;

  constructor(sql: Sql, borrowed: boolean) {
    super(borrowed);
    this.connection = sql;
    this.version = versionOf(sql);
  }

  /** The driver's connection, known once a query has run. */
  get #driver(): Connection | undefined {
    return this.version.connectionOf(this.connection);
  }

  /** Starts a query that `interrupt` can stop. `done` is called when it has ended. */
  start(query: PendingQuery, done: Done): void {
    this.#query = query;
    this.#start(query, (error, results) => {
      if (this.#query === query) this.#query = undefined;
      done(error, results);
    });
  }

  isRunning(query: PendingQuery): boolean {
    return this.#query === query;
  }

  send(query: PendingQuery): Promise<Result[]> {
    return this.call((done) => this.start(query, done));
  }

  /** Runs statements that must not be cut short. */
  async control(text: string): Promise<Result[]> {
    if (this.#cancelling) await this.#cancelling;
    const query = this.version.untransformed(this.connection.unsafe(text));
    // A commit may rightly take long over deferred checks. It is sent as a cursor, since
    // `query_timeout` applies to every other kind of query.
    if (text === 'COMMIT') query.cursor(1, noop);
    this.#controls++;
    try {
      return await this.call((done) => this.#start(query, done));
    } finally {
      this.#controls--;
    }
  }

  /**
   * Runs the statements `before`, and then a read or an insert that `interrupt` can stop. The
   * caller's later queries are held back meanwhile, so that our cancel request cannot hit them and
   * our savepoint cannot undo them.
   */
  work<T>(action: (driver: Connection) => Promise<T>, before = ''): Promise<T> {
    let begin = noop;
    let letOthers = noop;
    this.#begun = new Promise<void>((resolve) => (begin = resolve));
    const alone = async (): Promise<T> => {
      // On the caller's connection, `before` may rightly wait behind their earlier queries.
      if (this.borrowed) begin();
      const driver = this.#driver ?? (await this.#findDriver());
      letOthers = driver.holdOthers(this.#ours);
      if (before) await this.run(before);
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

  /** Marks a pool's connection to be closed when it is given back. */
  discard(): void {
    this.#discarded = true;
  }

  status(): Promise<TransactionStatus> {
    return askStatus(async (sql) => (await this.control(sql))[0]?.count);
  }

  override async interrupt(callback?: Promise<unknown>): Promise<void> {
    await this.#begun;
    await super.interrupt(callback);
  }

  protected async command(sql: string): Promise<string | null> {
    return (await this.control(sql)).at(-1)?.command ?? null;
  }

  protected isClosed(error: unknown): boolean {
    // Version 3 passes on the socket's own error before it has closed the connection.
    const { code = '' } = causedBy(error);
    return !!this.#driver?.isClosed() || /^(CONNECTION_|ECONN|EPIPE|ETIMEDOUT)/.test(code);
  }

  protected async cancel(signal: AbortSignal): Promise<void> {
    const driver = this.#driver;
    if (!driver || this.#controls || (this.#query && !isActive(this.#query))) return;
    const request = driver.cancel(signal);
    this.#cancelling = request.catch(noop).then(() => (this.#cancelling = undefined));
    await request;
  }

  protected cut(): void {
    this.#driver?.destroy();
  }

  protected giveBack(): void {
    const closing = this.lost || this.#discarded;
    const release = (): void => {
      if (closing) this.cut();
      this.connection.release?.();
    };
    // The driver's connection is known only once a query has run, so an empty query is sent first.
    if (closing && !this.#driver) this.#start(this.connection.unsafe(''), release);
    else release();
  }

  #start(query: PendingQuery, done: Done): void {
    this.#ours.add(query);
    this.version.start(this.connection, query, done);
  }

  async #findDriver(): Promise<Connection> {
    await this.ping();
    if (this.#driver) return this.#driver;
    throw new Error('postgres.js did not show its connection: max_pipeline must be at least 1');
  }
}
