import { messageOf, noop } from '@seq/core/engine';
import { causedBy, IN_FAILED_TRANSACTION } from '../../errors.js';
import { PostgresqlLink } from '../../postgresql/base-link.js';
import { sendCancel } from '../../postgresql/cancel.js';
import { askStatus, type TransactionStatus } from '../../postgresql/status.js';
import {
  createQuery,
  isClosed,
  isIdle,
  override,
  sendBeforeQueued,
  type PgResult,
  type Client,
  type PgQuery,
  type QueryConfig,
} from './internals.js';
import { routeOf, type StreamFactory } from './route.js';

/** The longest `query_timeout`. With 0, pg would use the client's own setting. */
const NO_TIMEOUT = 2 ** 31 - 1;

/** Calls `action` once the client has no query, since pg 9 refuses to queue one. Calls keep their order. */
function whenIdle(client: Client, action: () => void): void {
  let waiting = true;
  const act = (): void => {
    if (!waiting) return;
    waiting = false;
    for (const [event, listener] of listeners) client.off(event, listener);
    action();
  };
  const check = (): void => (isIdle(client) ? act() : undefined);
  const listeners = Object.entries({
    drain: check,
    error: check,
    end: act,
    // A client that is still connecting will emit no `drain`. It is ready just after `connect`.
    connect: () => queueMicrotask(check),
  });
  if (isIdle(client)) action();
  else for (const [event, listener] of listeners) client.on(event, listener);
}

export class PgLink extends PostgresqlLink {
  readonly connection: Client;
  readonly openStream: StreamFactory | undefined;
  /** Settles once the statement in progress has been sent. */
  #sent: Promise<unknown> = Promise.resolve();

  constructor(client: Client, borrowed: boolean, openStream?: StreamFactory) {
    super(borrowed, client);
    this.connection = client;
    this.openStream = openStream;
  }

  query(config: QueryConfig): PgQuery {
    return createQuery(this.connection, config);
  }

  /** Sends a statement that must not be cut short. */
  control(query: PgQuery): Promise<PgResult> {
    query.query_timeout = NO_TIMEOUT;
    return this.#send(query);
  }

  /**
   * Sends a read or an insert, which `interrupt` can stop. If the server fails it, `undo` runs
   * before any query of the caller's that has come meanwhile.
   */
  work(query: PgQuery, undo?: string): Promise<PgResult> {
    const client = this.connection;
    let sent = false;
    let pipelined = false;
    let onSent = noop;
    const submitted = new Promise<void>((resolve) => (onSent = resolve));

    const before = (): void => {
      sent = true;
      onSent();
      // Pipelining is turned off meanwhile, since a cancel request for this query could hit a query
      // that was sent behind it.
      if (client.pipeline) {
        pipelined = true;
        client.pipeline = false;
      }
    };
    const after = (error: Error | null): void => {
      const refused =
        error && 'severity' in error && causedBy(error).code !== IN_FAILED_TRANSACTION;
      if (undo && refused) {
        sendBeforeQueued(client, Object.assign(this.query({ text: undo }), { callback: noop }));
      }
      if (pipelined) {
        pipelined = false;
        client.pipeline = true;
      }
    };
    const answered = this.#send(query, before, after).catch(async (error: unknown) => {
      // After `query_timeout` the server is still at work.
      if (sent && messageOf(error) === 'Query read timeout') {
        void this.interrupt();
        await this.ping().catch(noop);
      }
      throw error;
    });
    const tracked = this.track(answered);
    this.#sent = Promise.race([submitted, tracked.catch(noop)]);
    return tracked;
  }

  async status(): Promise<TransactionStatus> {
    const client = this.connection;
    // pg before 8.21 does not record the transaction status.
    if (!client.getTransactionStatus) {
      return askStatus(async (text) => (await this.control(this.query({ text }))).rowCount);
    }
    // pg's status is out of date after an error, and while queries that nobody awaited are running.
    await this.ping();
    return client.getTransactionStatus();
  }

  override async interrupt(callback?: Promise<unknown>): Promise<void> {
    // Until our statement has been sent, a cancel request would hit a statement of the caller's.
    await this.#sent;
    await super.interrupt(callback);
  }

  protected async command(sql: string): Promise<string | null> {
    return (await this.control(this.query({ text: sql }))).command;
  }

  protected isClosed(): boolean {
    return isClosed(this.connection);
  }

  protected async cancel(signal: AbortSignal): Promise<void> {
    const { stream } = this.connection.connection;
    // While the socket is paused, the client sees no answer. So it sends no further query that the
    // cancel request could hit.
    stream.pause?.();
    try {
      await sendCancel(routeOf(this.connection, this.openStream), signal);
    } finally {
      stream.resume?.();
    }
  }

  protected cut(): void {
    this.connection.connection.stream.destroy();
  }

  protected giveBack(): void {
    this.connection.release(!!this.lost);
  }

  #send(query: PgQuery, before = noop, after?: (error: Error | null) => void): Promise<PgResult> {
    const client = this.connection;
    return this.call((done) => {
      override(query, {
        callback(error, answer) {
          after?.(error);
          done(error, answer);
        },
      });
      whenIdle(client, () => {
        const { stream } = client.connection;
        before();
        // Without the cork, older releases of pg write each protocol message to the socket
        // separately.
        stream.cork?.();
        try {
          client.query(query);
        } catch (error) {
          query.callback?.(error as Error, undefined as never);
        } finally {
          stream.uncork?.();
        }
      });
    });
  }
}
