/* The public types for pg's objects. They are structural, so they need no import of pg. */
import type { StreamOptions } from '../../read/query.js';

/** A `pg.Client`, or a client taken from a pool. */
export interface PgClient {
  query(text: string, values?: unknown[]): Promise<unknown>;
  escapeIdentifier(name: string): string;
}

/** A `pg.Pool`, or a pool of your own whose clients are pg's and have `release`. */
export interface PgPool {
  readonly totalCount: number;
  connect(): Promise<unknown>;
}

/** The client that a callback gets: the one that was passed, or one of the pool's. */
export type PgClientOf<Db> = Db extends {
  readonly totalCount: number;
  connect(): Promise<infer Client extends PgClient>;
  connect(callback: never): void;
}
  ? Client
  : Db extends PgPool
    ? PgClient
    : Db;

/** pg's type parsers: a `pg.TypeOverrides`, or any object with this method. */
export interface PgTypes {
  getTypeParser(type: never, format: never): unknown;
}

/** The options of `streamRows` for pg. */
export interface PgStreamOptions extends StreamOptions {
  /** The parsers for this query, in place of the client's. `exact` overrides them. */
  readonly types?: PgTypes | undefined;
}
