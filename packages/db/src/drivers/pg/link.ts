import { has, messageOf, misuse, noop } from '@seq/core/engine';
import type { Database } from '../../connection/link.js';
import { ServerLink } from '../../connection/server-link.js';
import { sharedMap } from '../../connection/shared.js';
import { Busy, type Fault } from '../../errors.js';
import { sendCancel } from './cancel.js';
import type { Answer, Client, PgQuery, Pool, QueryConfig } from './driver.js';

/** Cardinality, bad values, constraints, a view's check, a value too large, a trigger's `RAISE`. */
const DATA = /^(21|22|23|44|54000|P0001)/;
/** The server is shutting down, or ends this session. */
const FAREWELL = /^(57P0[1-5]|25P0[34])/;
/** pg takes 0 for "the client's own setting". */
const NO_TIMEOUT = 2 ** 31 - 1;

/** The clients whose transaction was begun by reads, and how many of those are open. */
export const openReads = sharedMap<number>('openReads');

/**
 * Replaces methods of one query. V8 puts a function that is assigned straight to a property in the
 * old generation, where it would keep a whole batch alive and make reads a third slower.
 */
export function override(query: PgQuery, methods: Partial<PgQuery>): PgQuery {
  return Object.assign(query, methods);
}

export class PgLink extends ServerLink {
  readonly connection: Client;
  /** Settles once the statement in progress has left the client's queue. */
  #sent: Promise<unknown> = Promise.resolve();

  constructor(client: Client, borrowed: boolean) {
    super(client, borrowed);
    this.connection = client;
  }

  query(config: QueryConfig): PgQuery {
    return new this.connection.constructor.Query(config);
  }

  /** Sends a statement that must not be cut short. */
  control(query: PgQuery): Promise<Answer> {
    query.query_timeout = NO_TIMEOUT;
    return this.#send(query);
  }

  /** Sends a read or an insert, which `interrupt` can stop. */
  work(query: PgQuery): Promise<Answer> {
    const submit = query.submit.bind(query);
    let sent = false;
    const submitted = new Promise<void>((resolve) => {
      override(query, { submit: (wire) => ((sent = true), resolve(), submit(wire)) });
    });
    const answered = this.#send(query).catch(async (error: unknown) => {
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

  async run(sql: string): Promise<void> {
    const { command } = await this.control(this.query({ text: sql }));
    if (sql === 'COMMIT' && command === 'ROLLBACK') {
      throw new Error('the transaction was rolled back, as a statement in it had failed');
    }
  }

  /** The client's own record lags behind an error, and behind queries that nobody awaited. */
  async status(): Promise<ReturnType<Client['getTransactionStatus']>> {
    await this.ping();
    return this.connection.getTransactionStatus();
  }

  async inTransaction(): Promise<boolean> {
    if (openReads.has(this.connection)) {
      throw new Busy(
        'streamRows has a transaction open on this client, and would decide when these rows commit: use a pool, or BEGIN before the read',
      );
    }
    return (await this.status()) !== 'I';
  }

  override async interrupt(callback?: Promise<unknown>): Promise<void> {
    // Until then a cancel request would hit a statement of the caller's.
    await this.#sent;
    await super.interrupt(callback);
  }

  protected classify(error: unknown): Fault | undefined {
    const { code = '', severity } = Object(error) as { code?: string; severity?: string };
    const { _queryable, _ending } = this.connection;
    if (!_queryable || _ending || severity === 'FATAL' || FAREWELL.test(code)) return 'connection';
    return severity === undefined ? undefined : DATA.test(code) ? 'data' : 'query';
  }

  protected cancel(signal: AbortSignal): Promise<void> {
    return sendCancel(this.connection, signal);
  }

  ping(): Promise<unknown> {
    return this.control(this.query({ text: '' }));
  }

  protected cut(): void {
    this.connection.connection.stream.destroy();
  }

  protected giveBack(): void {
    this.connection.release(!!this.lost);
  }

  #send(query: PgQuery): Promise<Answer> {
    return this.call((done) => {
      query.callback = done;
      this.connection.query(query);
    });
  }
}

/** Why a client cannot be used. One that was never connected would queue a query for ever. */
function unusable(client: Client): Error | undefined {
  if (!has(client.connection, 'sync') || !has(client, 'getTransactionStatus')) {
    return new Error('expected the JavaScript client of pg 8.23 or later');
  }
  if (client._connected || client._connecting) return undefined;
  return new Error('the client is not connected: call connect() first');
}

function pooled(pool: Pool): Pick<Database<PgLink>, 'capacity' | 'request'> {
  return {
    capacity: pool.options.max,
    request(grant, deny) {
      const queue = pool._pendingQueue;
      const place = queue.length;
      pool.connect((error, client) => {
        const failure = error ?? unusable(client);
        if (failure && !error) client.release(false);
        if (failure) deny(failure);
        else grant(new PgLink(client, true));
      });
      const waiter = queue[place];
      return () => {
        if (queue.includes(waiter)) queue.splice(queue.indexOf(waiter), 1);
      };
    },
  };
}

export function pgDatabase(name: string, db: object): Database<PgLink> {
  if (!has(db, 'query') || !has(db, 'connect')) misuse(name, 'a pg Pool or Client', db);
  return {
    identity: db,
    capacity: undefined,
    besideRead: 'anything',
    share: ({ connection }) => new PgLink(connection as Client, false),
    request(grant, deny) {
      const failure = unusable(db as unknown as Client);
      if (failure) deny(failure);
      else grant(new PgLink(db as unknown as Client, false));
      return undefined;
    },
    ...('totalCount' in db && pooled(db as unknown as Pool)),
  };
}
