/*
 * The list of all that this package uses of postgres.js beyond its documented interface, and the
 * checks that a release has it. Only this file, version-3.ts and version-4.ts touch these members.
 *
 * What cannot be checked beforehand: resizable.ts writes two of the pool's options, and version 3
 * takes the option `onexecute` and marks its parsers and wrappers of arrays with `array`.
 */
import { checkMembers } from '../../connection/members.js';
import { reportMissing } from '../../postgresql/optional-member.js';
import type { Parse } from '../../read/rows.js';
import type { ChooseParser, PendingQuery, Sql } from './api.js';
import type { Done } from './version.js';

const EXPECTED = 'postgres.js 3.4, or postgres.js 4.2 or later';

const OF_ANY_QUERY = ['strings', 'args', 'options', 'isRaw', 'active', 'resolve'];
const MEMBERS = {
  3: {
    query: [...OF_ANY_QUERY, 'reject', 'handler', 'canceller', 'state', 'statement'],
    connection: ['reserved', 'execute', 'terminate'],
  },
  4: {
    query: [...OF_ANY_QUERY, 'handler.options', 'fail', 'untransformed', 'ownParsers'],
    connection: ['lease', 'host', 'port', 'backend.pid', 'backend.secret', 'closed', 'destroy'],
  },
};

/** A query's private members. The optional ones are version 4's, and version 3 ignores them. */
export interface QueryInternals extends PendingQuery {
  readonly strings: readonly string[];
  readonly args: readonly unknown[];
  readonly options: object;
  readonly active: boolean;
  isRaw: boolean | 'values' | undefined;
  untransformed?: boolean | undefined;
  readonly ownParsers?: ChooseParser | Record<number, Parse<string> | null> | null;
  resolve(outcome: unknown): void;
  reject(error: Error): void;
}

/** Gives the driver's major version, or throws if its queries lack a member. */
export function checkSql(sql: Sql): 3 | 4 {
  const query = sql.unsafe('').values();
  const major = 'canceller' in query ? 3 : 4;
  if (major === 4) {
    checkMembers(query, ['parsers', 'transform'], EXPECTED);
    (query as PendingQuery & { parsers(byType: object): unknown }).parsers({});
  }
  checkMembers(query, MEMBERS[major].query, EXPECTED);
  if ('end' in sql) checkMembers(sql, ['reserve'], EXPECTED);
  return major;
}

export function checkConnection(connection: unknown, major: 3 | 4): void {
  checkMembers({ connection }, ['connection'], EXPECTED);
  checkMembers(connection, MEMBERS[major].connection, EXPECTED);
}

/** Checks the hold that version 4 has on a connection, and says whether its `kind` can be set. */
export function checkLease(lease: object): boolean {
  checkMembers({ lease }, ['lease.send'], EXPECTED);
  if ('kind' in lease) return true;
  reportMissing('postgres.js', 'lease.kind', 'streamRows takes a slower way, by DECLARE and FETCH');
  return false;
}

/**
 * Runs a query, and reports its outcome to `done`. The driver rejects a query through the method
 * that `failing` names. That method is replaced, so the query resolves even when it fails.
 */
export function startQuietly(query: PendingQuery, failing: 'reject' | 'fail', done: Done): void {
  let ended = false;
  const fail = (error: Error): void => {
    // `done` is called at once, since version 3 goes on with a batch in which a row has failed.
    if (!ended) done(error, []);
    ended = true;
    (query as QueryInternals).resolve([]);
  };
  Object.assign(query, { [failing]: fail }).then((answer) => {
    // A query of several statements gives an array of results. A single statement gives just its
    // result.
    if (!ended) done(null, 'command' in answer ? [answer] : answer);
    ended = true;
  }, fail);
}

/** Whether the server is running this query, and not a query that was sent before it. */
export function isActive(query: PendingQuery): boolean {
  return (query as QueryInternals).active;
}

/**
 * Calls `send` with the stream of a `COPY … FROM STDIN`. With the driver's `writable()`, the query
 * would resolve as soon as the stream exists. Version 3 would then lose the error of the `COPY`,
 * and version 4 the error of a statement after it.
 */
export function onCopy(query: PendingQuery, send: (stream: NodeJS.WritableStream) => void): void {
  const internals = query as QueryInternals;
  const resolve = internals.resolve.bind(query);
  internals.resolve = (outcome) =>
    Array.isArray(outcome) ? resolve(outcome) : send(outcome as NodeJS.WritableStream);
}

/** The text of a query, with a `?` for each value or fragment. */
export function outlineOf(query: PendingQuery): string {
  return (query as QueryInternals).strings.join('?');
}

/** The statement of `model` as a new query of `sql`, with `prefix` before it. */
export function copyOf(sql: Sql, model: PendingQuery, prefix = ''): PendingQuery {
  const { strings, args } = model as QueryInternals;
  const query =
    'raw' in strings
      ? sql`${sql.unsafe(prefix)}${sql(strings, ...args)}`
      : sql.unsafe(prefix + strings.join(''), args);
  // A prepared statement that has gone stale cannot be tried again inside a transaction.
  Object.assign((query as QueryInternals).options, { prepare: false, simple: false });
  return query;
}

/** Gives `query` the modifiers of `model`, such as `.values()`. */
export function copyModifiers(model: PendingQuery, query: PendingQuery): void {
  const { isRaw, untransformed } = model as QueryInternals;
  Object.assign(query, { isRaw, untransformed });
}

export function givesObjects(query: PendingQuery): boolean {
  return !(query as QueryInternals).isRaw;
}

/** The parsers that awaiting `model` would use. */
export function parsersOf(model: PendingQuery): ChooseParser {
  const own = (model as QueryInternals).ownParsers;
  if (typeof own === 'function') return own;
  return ({ type, parser }) => (own && type in own ? own[type] : parser);
}
