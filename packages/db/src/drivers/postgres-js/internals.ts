/*
 * All that this package uses of postgres.js beyond its documented interface. `checkSql` and
 * `connectionOf` refuse a release that lacks a member.
 */
import type { Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { noop, type Awaitable } from '@seq/core/engine';
import type { Resizable } from '../../connection/link.js';
import { checkMembers } from '../../connection/members.js';
import type { Parse } from '../../read/rows.js';

export interface Column {
  readonly name: string;
  readonly type: number;
  readonly parser: Parse<string> | null;
}

export interface Result extends ReadonlyArray<unknown> {
  readonly command: string | null;
  readonly count: number | null;
  readonly columns: readonly Column[] | null;
}

type ChooseParser = (column: Column, index: number) => Parse<string> | null | undefined;

/** The options of `postgres()`, as it has parsed them. */
export interface Options {
  max: number;
  readonly path?: string | false;
  readonly ssl: boolean | string | ConnectionOptions;
  readonly sslnegotiation?: string | null;
  readonly socket?: (options: Options, host: string, port: number) => Awaitable<Socket>;
}

export interface PendingQuery extends PromiseLike<Result | Result[]> {
  readonly tagged: boolean;
  readonly strings: readonly string[];
  readonly args: readonly unknown[];
  readonly options: { prepare?: boolean };
  readonly handler: { readonly options: Options };
  readonly settled: boolean;
  readonly connection?: Connection;
  readonly ownParsers?: ChooseParser | Record<number, Parse<string> | null> | null;
  isRaw: boolean | 'values' | undefined;
  untransformed: boolean;
  resolve(outcome: unknown): void;
  fulfil(outcome: unknown): void;
  fail(error: Error): void;
  values(): this;
  transform(on: false): this;
  parsers(choose: ChooseParser): this;
  cursor(rows: number, onBatch: (batch: Result) => unknown): this;
  forEach(onRow: (row: unknown, batch: Result) => void): this;
}

/** The hold that `reserve` or `begin` has on a connection. All its queries go through `send`. */
interface DriverLease {
  kind: string;
  send: (query: PendingQuery) => void;
}

export interface Connection {
  readonly host: string;
  readonly port: number;
  readonly backend: { readonly pid: number; readonly secret: number };
  readonly lease: DriverLease | null;
  /** The exchanges that the server has yet to answer, and those not yet sent. */
  readonly sent: readonly { readonly query: PendingQuery | null; readonly error: unknown }[];
  readonly pending: readonly unknown[];
  readonly closed: Error | null;
  destroy(): void;
}

export interface Sql {
  (strings: readonly string[], ...args: unknown[]): PendingQuery;
  unsafe(text: string, values?: readonly unknown[], options?: { simple: boolean }): PendingQuery;
  typed(value: unknown, type: number): unknown;
  /** Only a reserved connection has it. */
  release?(): void;
}

export interface Pool extends Sql {
  readonly options: Options;
  readonly stats?: { readonly waiting: number; readonly leased: number };
  reserve(): Promise<Sql> & { cancel?(): unknown };
}

const EXPECTED = 'postgres.js 4.2 or later';

export function checkSql(sql: Sql): void {
  checkMembers(
    sql.unsafe(''),
    ['fail', 'fulfil', 'parsers', 'transform', 'strings', 'handler.options'],
    EXPECTED,
  );
}

/** The connection on which a query has run. */
export function connectionOf(query: PendingQuery): Connection {
  const paths = [
    'lease.send',
    'lease.kind',
    'sent',
    'pending',
    'closed',
    'destroy',
    'backend.secret',
  ];
  checkMembers(query.connection, paths, EXPECTED);
  return query.connection as Connection;
}

/**
 * Runs a query, and keeps its failure from the driver. `sql.begin` rolls back for any query that
 * has failed, even if a savepoint has undone it.
 */
export function start(
  query: PendingQuery,
  done: (error: Error | null, answer: Result[]) => void,
): void {
  let failure: Error | null = null;
  query.fail = (error) => {
    failure = error;
    query.fulfil([]);
  };
  // Several statements give an array of results, and one gives its own.
  query.then((answer) => done(failure, 'command' in answer ? [answer] : answer), noop);
}

/**
 * Holds back the queries that are not `ours`, until the returned function is called. Meanwhile a
 * cursor gets a named portal, as inside `sql.begin`: with the other kind it would keep the
 * connection to itself until its last row.
 */
export function holdOthers({ lease }: Connection, ours: WeakSet<object>): () => void {
  if (!lease) return noop;
  const { send, kind } = lease;
  const held: PendingQuery[] = [];
  lease.kind = 'transaction';
  lease.send = (query) => (ours.has(query) ? send(query) : void held.push(query));
  return () => {
    Object.assign(lease, { send, kind });
    for (const query of held) send(query);
  };
}

/** Only a pool shows its options, but every query has them. */
export function optionsOf(query: PendingQuery): Options {
  return query.handler.options;
}

export function isBusy({ sent, pending }: Connection): boolean {
  return sent.length + pending.length > 0;
}

/** The query that the server is at. */
export function runningOn({ sent }: Connection): PendingQuery | undefined {
  return sent[0]?.query ?? undefined;
}

/** The driver goes on giving the rows of a batch after one that a parser has thrown at. */
export function hasLostRow({ sent }: Connection): boolean {
  return !!sent[0]?.error;
}

/**
 * Has `send` write to the stream of a `COPY … FROM STDIN`. Unlike with `writable()`, the query then
 * lasts until the server has answered, so it can be cancelled and its error arrives.
 */
export function onCopy(query: PendingQuery, send: (stream: NodeJS.WritableStream) => void): void {
  const resolve = query.resolve.bind(query);
  query.resolve = (outcome) =>
    Array.isArray(outcome) ? resolve(outcome) : send(outcome as NodeJS.WritableStream);
}

/** The text of a query, with a `?` for each value or fragment. */
export function outlineOf({ strings }: PendingQuery): string {
  return strings.join('?');
}

/** A query like `model` for the connection `sql`, and the parsers that the model asks for. */
export function queryLike(sql: Sql, model: PendingQuery): [PendingQuery, ChooseParser] {
  const { tagged, strings, args, isRaw, untransformed, ownParsers: own } = model;
  const query = tagged ? sql(strings, ...args) : sql.unsafe(strings.join(''), args);
  // A prepared statement that has gone stale cannot be tried again inside a transaction.
  query.options.prepare = false;
  const byType: ChooseParser = ({ type, parser }) =>
    own && typeof own === 'object' && type in own ? own[type] : parser;
  return [Object.assign(query, { isRaw, untransformed }), typeof own === 'function' ? own : byType];
}

export function resizable(pool: Pool): Resizable {
  return {
    waiting: () => pool.stats?.waiting ?? 0,
    resize(by) {
      pool.options.max += by;
      // The pool looks at its size when a query comes.
      if (by > 0) pool.unsafe('').then(noop, noop);
    },
  };
}
