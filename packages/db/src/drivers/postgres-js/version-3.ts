/*
 * The `Version` for postgres.js 3.4. It binds a reserved `sql` to a slot of its pool, and not to a
 * session. Once the session is gone, a query on that `sql` crashes the process or, if the slot has
 * connected again, runs outside its transaction. So every query first checks that the slot is still
 * reserved.
 */
import { noop } from '@seq/core/engine';
import type { Withdraw } from '../../connection/link.js';
import { inTurn, settlesWithin } from '../../connection/waiting.js';
import { IF_IDLE } from '../../postgresql/status.js';
import type { ChooseParser, Column, PendingQuery, Pool, Sql } from './api.js';
import { mendedArrayParser } from './array-parser.js';
import { checkConnection, startQuietly, type QueryInternals } from './internals.js';
import { checkIdle } from './pool-of-one.js';
import type { Connection, Done, Version } from './version.js';

/** The driver can forget a query or a request that waits. This is how often that is checked for. */
const RECHECK_MS = 1000;
/**
 * The longest wait for a cancel request. Over TLS the driver never reports that one has arrived.
 */
const CANCEL_MS = 1000;

interface Slot {
  /** Sends the next query that waits for the slot. Each reservation has a function of its own. */
  readonly reserved: (() => void) | null;
  execute: (query: Query) => unknown;
  terminate(): void;
}

interface Query extends QueryInternals {
  handler: (query: Query) => void;
  /**
   * The keys that identify the session in a cancel request. They are set when the query is sent.
   */
  readonly state: object | null;
  readonly statement: { readonly columns: (Column & { parser: unknown })[] };
  readonly canceller: (query: { state: unknown; active: true }) => Promise<void>;
}

const connections = new WeakMap<Sql, Connection>();

function closedError(): Error {
  const message = 'it is closed, or the transaction or the reservation of this sql has ended';
  return Object.assign(new Error(message), { code: 'CONNECTION_CLOSED' });
}

/** The connection in `slot`, on which `first` is being sent. */
function connectionIn(slot: Slot, first: Query): Connection {
  const { reserved } = slot;
  const { state, canceller } = first;
  let destroyed = false;
  const isHeld = (): boolean => !!reserved && slot.reserved === reserved;
  const isClosed = (): boolean => destroyed || !isHeld();
  return {
    sharesWithCursor: false,
    isClosed,
    holdOthers(ours) {
      if (isClosed()) return noop;
      const { execute } = slot;
      const held: Query[] = [];
      slot.execute = (query) => {
        if (ours.has(query) || isClosed()) return execute(query);
        held.push(query);
        // The slot sends its next query when an answer comes. A held query gets no answer, so the
        // slot is prompted here.
        reserved?.();
        return true;
      };
      return () => {
        slot.execute = execute;
        for (const query of held) {
          if (isClosed()) query.reject(closedError());
          else query.handler(query);
        }
      };
    },
    async cancel() {
      // The public `cancel` works once, and leaves a failure unhandled.
      const request = canceller({ state, active: true });
      if (await settlesWithin(request, CANCEL_MS)) await request;
    },
    destroy() {
      // The driver writes at the end of the event loop's turn. A slot that is closed before that
      // write never connects again, so closing waits for a timer.
      if (!destroyed) setTimeout(() => isHeld() && slot.terminate());
      destroyed = true;
    },
  };
}

/** Makes a query fail, and not be sent, if the connection of `sql` is gone by then. */
function guard(sql: Sql, query: PendingQuery): PendingQuery {
  // `sql(…)` also makes identifiers and lists.
  if (!(query instanceof Promise)) return query;
  const internals = query as PendingQuery as Query;
  const { handler } = internals;
  const guarded = (sent: Query): void =>
    connections.get(sql)?.isClosed() ? sent.reject(closedError()) : handler(sent);
  internals.handler = Object.assign(guarded, handler);
  return query;
}

/** A reserved `sql` that is safe to hand to the user's callbacks. */
function guarded(reserved: Sql): Sql {
  const sql: Sql = Object.assign(
    (...args: Parameters<Sql>) => guard(sql, reserved(...args)),
    reserved,
    {
      unsafe: (...args: Parameters<Sql['unsafe']>) => guard(sql, reserved.unsafe(...args)),
      file: (...args: unknown[]) => guard(sql, reserved.file(...args)),
      // The driver would offer a closed connection to the pool's next query.
      release: () => (connections.get(sql)?.isClosed() ? undefined : reserved.release?.()),
    },
  );
  return sql;
}

/** Waits until the pool has answered a plain query, and so has a connection that is likely to be free. */
async function warmUp(pool: Pool, wanted: () => boolean): Promise<void> {
  const queries = [pool.unsafe(IF_IDLE) as Query];
  while (!(await settlesWithin(Promise.race(queries), RECHECK_MS))) {
    if (!wanted()) return;
    // A query that has been sent may be stuck behind a slow one, while another connection is free.
    if (queries.at(-1)?.state) queries.push(pool.unsafe(IF_IDLE) as Query);
  }
  const answer = Promise.race(queries);
  await (pool.options.max === 1 ? checkIdle(answer) : answer);
}

/**
 * Reserves a connection. The driver's `reserve` is reliable only while a connection is free. If it
 * has to connect, it can hang or lose the slot. If a connection closes while it waits, the request
 * is forgotten or, in early releases, crashes the process. So requests take turns, and each first
 * waits for the answer to a plain query, which shows that a connection is free.
 */
function reserve(pool: Pool, grant: (sql: Sql) => void, deny: (error: Error) => void): Withdraw {
  let wanted = true;
  const isWanted = (): boolean => wanted;
  const take = (reserved: Sql): void => {
    if (!wanted) return reserved.release?.();
    wanted = false;
    grant(guarded(reserved));
  };
  const insist = async (): Promise<void> => {
    while (wanted) {
      // A slot gives the error that ended its last session to the first query of its next session.
      // So a fatal error gets one more try.
      await warmUp(pool, isWanted).catch((error: unknown) => {
        if ((error as { severity?: string }).severity !== 'FATAL') throw error;
        return warmUp(pool, isWanted);
      });
      if (isWanted()) await settlesWithin(pool.reserve().then(take), RECHECK_MS);
    }
  };
  inTurn(pool, insist).catch((error: unknown) => {
    if (wanted) deny(error as Error);
    wanted = false;
  });
  return () => void (wanted = false);
}

function start(sql: Sql, pending: PendingQuery, done: Done): void {
  const query = guard(sql, pending) as Query;
  let unusable: Error | undefined = undefined;
  const onexecute = (slot: Slot): true => {
    try {
      checkConnection(slot, 3);
      if (!connections.has(sql)) connections.set(sql, connectionIn(slot, query));
    } catch (error) {
      unusable = error as Error;
    }
    return true;
  };
  const first = !connections.has(sql);
  if (first) Object.assign(query.options, { onexecute });

  // The driver forgets the queries that wait for a slot when its connection closes.
  const watch = setInterval(() => {
    if (connections.get(sql)?.isClosed()) query.reject(closedError());
  }, RECHECK_MS).unref();
  startQuietly(query, 'reject', (error, results) => {
    clearInterval(watch);
    const ended = first && connections.get(sql)?.isClosed();
    done(error ?? unusable ?? (ended ? closedError() : null), results);
  });
}

/** The driver marks its parsers of arrays, and leaves out the first brace for them. */
function parserOf({ type, parser }: Column): Column['parser'] {
  return parser && 'array' in parser ? mendedArrayParser(type, parser) : parser;
}

/**
 * There is no `.parsers()`, and no event between the description of the columns and the first row.
 * But the driver reads `isRaw` before each row, so the first such read replaces the parsers.
 */
function useParsers(pending: PendingQuery, choose: ChooseParser): void {
  const query = pending as Query;
  const { isRaw } = query;
  const get = (): unknown => {
    Object.defineProperty(query, 'isRaw', { value: isRaw });
    query.statement.columns.forEach((column, i) => {
      column.parser = choose({ ...column, parser: parserOf(column) }, i) ?? undefined;
    });
    return isRaw;
  };
  Object.defineProperty(query, 'isRaw', { get, configurable: true });
}

export const VERSION_3: Version = {
  endsEachBatch: false,
  // A larger write makes the socket emit `drain`. If a refused `COPY` has been answered by then,
  // the driver takes the connection for a free one, in the middle of its transaction.
  copyChunk: 16_000,
  reserve,
  connectionOf: (sql) => connections.get(sql),
  start,
  useParsers,
  untransformed: (query) => query,
  optionsOf: (sql) => (sql as Partial<Pool>).options,
};
