import type { Withdraw } from '../../connection/link.js';
import type { ChooseParser, Options, PendingQuery, Pool, Result, Sql } from './api.js';

/** The connection behind a reserved `sql`, or behind that of a transaction. */
export interface Connection {
  /** Whether other queries can run on the connection while a cursor of the driver's is open. */
  readonly sharesWithCursor: boolean;
  isClosed(): boolean;
  /** Holds back the queries that are not `ours`, until the returned function is called. */
  holdOthers(ours: WeakSet<object>): () => void;
  /** Asks the server to stop the statement that is running. */
  cancel(signal: AbortSignal): Promise<void>;
  destroy(): void;
}

/** Is called when a query has ended, with one result for each of its statements. */
export type Done = (error: Error | null, results: Result[]) => void;

/** What versions 3 and 4 of postgres.js do in different ways. */
export interface Version {
  /** Whether the driver's cursor ends each batch, so that timeouts leave out the consumer's time. */
  readonly endsEachBatch: boolean;
  /** The most bytes of a `COPY` in one write. */
  readonly copyChunk: number;
  reserve(pool: Pool, grant: (sql: Sql) => void, deny: (error: Error) => void): Withdraw;
  /** Known once a query has been started on `sql`. */
  connectionOf(sql: Sql): Connection | undefined;
  /**
   * Runs a query of `sql`, and keeps its failure from the driver: `sql.begin` would roll back for
   * any query that has failed, even if a savepoint has undone it.
   */
  start(sql: Sql, query: PendingQuery, done: Done): void;
  useParsers(query: PendingQuery, choose: ChooseParser): void;
  /** Turns off the user's `transform` for a query, as far as the driver can. */
  untransformed(query: PendingQuery): PendingQuery;
  /** The options of the pool that `sql` belongs to, if they can be reached. */
  optionsOf(sql: Sql): Options | undefined;
}
