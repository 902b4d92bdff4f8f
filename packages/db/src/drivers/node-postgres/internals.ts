/*
 * All that this package uses of pg beyond its documented interface. `checkClient` refuses a client
 * that lacks an essential member. A missing optional member gives a warning when it is needed.
 *
 * What cannot be checked: `pipeline` and `sslNegotiation` exist only in releases with those features,
 * and a query's `callback`, `query_timeout` and `binary` are only written.
 */
import type { ConnectionOptions, SecureContext, TLSSocket } from 'node:tls';
import { noop } from '@seq/core/engine';
import type { Withdraw } from '../../connection/link.js';
import { checkMembers } from '../../connection/members.js';
import type { Emitter } from '../../connection/server-link.js';
import { reportMissing } from '../../postgresql/optional-member.js';
import type { TransactionStatus } from '../../postgresql/status.js';
import type { PgTypes } from './driver.js';

/** A socket, or whatever the option `stream` gave. */
export interface Stream {
  readonly remoteAddress?: string | undefined;
  readonly remotePort?: number | undefined;
  write(chunk: Uint8Array): unknown;
  cork?(): void;
  uncork?(): void;
  pause?(): void;
  resume?(): void;
  destroy(): void;
}

/** pg's `Connection`, which sends the messages of the protocol. */
export interface Wire {
  readonly stream: Stream;
  readonly ssl: boolean | ConnectionOptions;
  readonly sslNegotiation?: string;
  parse(message: { text: string }): void;
  bind(message: object): void;
  describe(message: { type: 'P' | 'S'; name?: string }): void;
  execute(message: { portal?: string; rows?: number }): void;
  close(message: { type: 'P'; name: string }): void;
  sync(): void;
}

export interface PgResult {
  readonly command: string | null;
  readonly rowCount: number | null;
  readonly rows: readonly Record<string, unknown>[];
}

export interface Field {
  readonly name: string;
  readonly dataTypeID: number;
  readonly format: 'text' | 'binary';
}

/** pg's `Query`. Its client calls the handlers, as it does those of pg-cursor. */
export interface PgQuery {
  callback?: (error: Error | null, answer: PgResult) => void;
  query_timeout?: number;
  binary?: boolean;
  requiresPreparation(): boolean;
  /** Sends the statement with its values, and ends with `execute` and `sync`. */
  prepare(wire: Wire): void;
  handleRowDescription(message: { fields: readonly Field[] }): void;
  handleDataRow(message: { fields: readonly (string | null)[] }): void;
  handlePortalSuspended(): void;
  handleCommandComplete(message: { text: string }, wire: Wire): void;
  handleCopyInResponse(wire: Wire): void;
}

export interface QueryConfig {
  readonly text: string;
  readonly values?: object | undefined;
  readonly types?: object;
  readonly portal?: string;
  readonly queryMode?: 'extended';
}

export interface Client extends Emitter, PgTypes {
  readonly constructor: { readonly Query: new (config: QueryConfig & { name: '' }) => PgQuery };
  readonly host: string;
  readonly port: number;
  readonly processID: number;
  readonly secretKey: number;
  readonly connection: Wire;
  readonly readyForQuery?: boolean;
  pipeline?: boolean;
  readonly _connected: boolean;
  readonly _connecting: boolean;
  readonly _queryable: boolean;
  readonly _ending: boolean;
  readonly _queryQueue?: unknown[];
  readonly queryQueue?: unknown[];
  query(query: PgQuery): unknown;
  getTransactionStatus?(): TransactionStatus;
  release(destroy: boolean): void;
}

/** A pool that is not pg's own has only `totalCount` and `connect`. */
export interface Pool {
  readonly options?: { max?: number; readonly stream?: unknown };
  readonly totalCount: number;
  readonly waitingCount?: number;
  readonly _pendingQueue?: unknown[];
  connect(): PromiseLike<Client>;
}

const EXPECTED = 'the JavaScript client of pg 8.11 or later';

const OF_CLIENT = ['processID', 'secretKey', '_connected', '_connecting', '_queryable', '_ending'];
const OF_WIRE = ['stream', 'ssl', 'parse', 'bind', 'describe', 'execute', 'close', 'sync'];
const OF_QUERY = [
  'prepare',
  'requiresPreparation',
  'handleRowDescription',
  'handleDataRow',
  'handlePortalSuspended',
  'handleCommandComplete',
  'handleCopyInResponse',
];
const NEEDED = [
  ...OF_CLIENT,
  ...OF_WIRE.map((member) => `connection.${member}`),
  ...OF_QUERY.map((member) => `constructor.Query.prototype.${member}`),
  'getTypeParser',
];

/**
 * Throws unless the client can be used. A query on a client that was never connected would wait for
 * ever.
 */
export function checkClient(client: Client): void {
  checkMembers(client, NEEDED, EXPECTED);
  checkMembers({ queryQueue: queueOf(client) }, ['queryQueue'], EXPECTED);
  if (client._connected) checkMembers(client, ['readyForQuery'], EXPECTED);
  else if (!client._connecting)
    throw new Error('the client is not connected: call connect() first');
}

/** The queries that wait for the client. Newer releases of pg warn when `queryQueue` is read. */
function queueOf(client: Client): unknown[] | undefined {
  return client._queryQueue ?? client.queryQueue;
}

export function isClosed(client: Client): boolean {
  return !client._queryable || client._ending;
}

/** Whether a query given now would be sent, or refused, at once. */
export function isIdle(client: Client): boolean {
  return !!client.readyForQuery || isClosed(client);
}

/**
 * Replaces methods of one query. V8 puts a function that is assigned straight to a property in the
 * old generation, where it would keep a whole batch alive and make reads a third slower.
 */
export function override(query: PgQuery, methods: Partial<PgQuery>): PgQuery {
  return Object.assign(query, methods);
}

/** A wire on which some messages are replaced. */
export function intercept(wire: Wire, messages: Partial<Wire>): Wire {
  return Object.assign(Object.create(wire) as Wire, messages);
}

/** Makes a query that behaves alike in every release of pg. */
export function createQuery(client: Client, config: QueryConfig): PgQuery {
  // OpenTelemetry replaces a query that has no name by a copy, to add its SQL comment. The copy has
  // no methods, so the query is given an empty name.
  const query = new client.constructor.Query({ ...config, name: '' });
  const prepare = query.prepare.bind(query);
  return override(query, {
    // pg 8.11 has no `queryMode`.
    ...(config.queryMode && { requiresPreparation: () => true }),
    // If a value cannot be bound, older releases of pg send no Sync, and yet wait for its answer.
    // So the Sync is sent here.
    prepare(wire) {
      const sent = { bind: false, sync: false };
      const bind = (message: object): void => {
        wire.bind(message);
        sent.bind = true;
      };
      const sync = (): void => {
        wire.sync();
        sent.sync = true;
      };
      prepare(intercept(wire, { bind, sync }));
      if (!sent.bind && !sent.sync) wire.sync();
    },
  });
}

const COPY_DONE = Buffer.from('c\0\0\0\x04');

/** Sends all the data of a `COPY`. pg's own method would first copy it into a new buffer. */
export function sendCopyData(wire: Wire, data: Uint8Array): void {
  const header = Buffer.from('d....');
  header.writeUInt32BE(data.length + 4, 1);
  wire.stream.cork?.();
  wire.stream.write(header);
  wire.stream.write(data);
  wire.stream.write(COPY_DONE);
  wire.stream.uncork?.();
}

/** The function with which pg turns a parameter into text or bytes, under the user's settings. */
export function valueMapperOf(client: Client): (value: object) => unknown {
  let message: { valueMapper?: (value: object) => unknown } = {};
  const bind = (sent: object): void => void (message = sent);
  const silent = { parse: noop, bind, describe: noop, execute: noop, sync: noop };
  createQuery(client, { text: '', values: [] }).prepare(intercept(client.connection, silent));
  checkMembers(message, ['valueMapper'], EXPECTED);
  return (value) => message.valueMapper?.(value);
}

/** If the caller's queries wait in the client's queue, sends `query` ahead of them. */
export function sendBeforeQueued(client: Client, query: PgQuery): void {
  const queue = queueOf(client);
  if (!queue?.length) return;
  const queued = queue.splice(0);
  client.query(query);
  queue.push(...queued);
}

/**
 * The keys with which a TLS tunnel was opened. `_tlsOptions` is a private member of Node, not of
 * pg.
 */
export function secureContextOf(tunnel: TLSSocket): SecureContext | undefined {
  const options = (tunnel as { _tlsOptions?: { secureContext?: SecureContext } })._tlsOptions;
  if (!options)
    reportMissing('Node', '_tlsOptions', "a cancel request goes without the tunnel's keys");
  return options?.secureContext;
}

/** Calls `connect`, and gives the function that takes that request out of the pool's queue. */
export function withdrawable(pool: Pool, connect: () => void): Withdraw {
  const queue = pool._pendingQueue ?? [];
  const place = queue.length;
  connect();
  const waiter = queue[place];
  return () => {
    if (pool.waitingCount && !pool._pendingQueue) {
      reportMissing(
        'pg',
        '_pendingQueue',
        'a run that has ended keeps its place in the queue of the pool',
      );
    }
    if (queue.includes(waiter)) queue.splice(queue.indexOf(waiter), 1);
  };
}
