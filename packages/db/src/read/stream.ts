import {
  closing,
  create,
  END,
  halt,
  isFailure,
  Task,
  WAIT,
  withSignal,
  type Halt,
  type Source,
} from '@seq/core/engine';
import { AsyncErrSeq } from '@seq/err';
import { Lease } from '../connection/lease.js';
import type { Database, Link } from '../connection/link.js';
import type { StreamError } from '../errors.js';
import { ASYNC_ERR } from '../flavor.js';
import type { Query } from './query.js';

/** One batch of a read, and whether the end or a failure comes after it. */
export interface Rows {
  readonly rows: readonly unknown[];
  readonly done?: boolean;
  readonly failure?: { readonly error: unknown } | undefined;
}

/** One open query. */
export interface RowCursor {
  read(): Promise<Rows>;
  /** Leaves the connection ready for another query. It may be called while a read is pending. */
  close(): Promise<void>;
}

/** Starts a query. `delivered` counts the rows that the consumer has taken. */
export type OpenCursor<L> = (link: L, delivered: () => number) => RowCursor;

function fetched<L extends Link>(database: Database<L>, query: Query, open: OpenCursor<L>): Source {
  return (scope) => {
    const { pace, wake } = scope;
    const task = new Task<Rows>(scope);
    let cursor: RowCursor | undefined = undefined;
    let rows: readonly unknown[] = [];
    let index = 0;
    let earlier = 0;
    let ending: Halt | undefined = undefined;
    let closed: Promise<Halt | undefined> | undefined = undefined;

    const delivered = (): number => earlier + index;
    const progress = (): number | undefined => (task.busy ? undefined : delivered());
    /** Closes at once, since the consumer may never pull again. */
    const stop = (error: unknown): void => {
      rows = rows.slice(0, index);
      ending = halt('fatal', error);
      closed ??= close();
      scope.wakeSoon();
    };
    const lease = new Lease(database, { scope, role: 'streamRows', progress, stop });

    const close = async (): Promise<Halt | undefined> => {
      // A failed cancel matters only if the server is still at work on the query. A query that is
      // only sending rows ends when its connection is closed.
      const working = task.busy;
      let failure: Halt | undefined;
      lease.withdraw();
      try {
        await cursor?.close();
      } catch (error) {
        const known = isFailure(ending) && lease.link?.faultOf(error) === 'connection';
        if (!known) failure = lease.failure(error);
      }
      const unstopped = lease.release();
      return (working ? unstopped : undefined) ?? failure;
    };

    const read = async (): Promise<Rows> => {
      try {
        if (!cursor) {
          scope.defer(() => (closed ??= close()), query);
          const link = await lease.acquire();
          if (scope.closed || closed) return { rows: [] };
          cursor = open(link, delivered);
        }
        return await cursor.read();
      } catch (error) {
        return { rows: [], failure: { error } };
      }
    };

    const refill = (): unknown => {
      if (ending) return ending;
      if (task.busy || scope.closed) return WAIT;
      if (!task.active) {
        // The delivered batch is dropped before the next is read, so that two are never in memory
        // at once.
        earlier = delivered();
        rows = [];
        index = 0;
        task.outcome = WAIT;
        return task.start(read());
      }
      const { rows: more, done, failure } = task.take() as Rows;
      rows = more;
      ending = failure ? lease.failure(failure.error) : done ? END : undefined;
      return next();
    };

    const next = (): unknown => {
      if (index === rows.length) return refill();
      return pace.rests(wake) ? WAIT : rows[index++];
    };
    return { next, mark: () => query.markAt(delivered()) };
  };
}

/** The rows of a query on a server. */
export function streamFrom<Row, L extends Link>(
  database: Database<L>,
  query: Query,
  open: OpenCursor<L>,
): AsyncErrSeq<Row, never, StreamError> {
  const source = closing(fetched(database, query, open));
  return create(AsyncErrSeq, withSignal(source, ASYNC_ERR, query.signal));
}
