import type { Emitter } from '../../connection/server-link.js';

/** A `pg.Client`, or a client taken from a pool. */
export interface PgClient {
  query(text: string, values?: unknown[]): Promise<unknown>;
  escapeIdentifier(name: string): string;
}

/** A `pg.Pool`. */
export interface PgPool {
  readonly totalCount: number;
  connect(): Promise<unknown>;
}

/** The client that a callback gets: the one that was passed, or one of the pool's. */
export type PgClientOf<Db> = Db extends {
  readonly totalCount: number;
  connect(): Promise<infer Client>;
  connect(callback: never): void;
}
  ? Client
  : Db extends PgPool
    ? PgClient
    : Db;

/*
 * The rest is what this package uses of pg beyond its declared types.
 */

/** The messages of the extended query protocol. */
export interface Wire {
  readonly stream: {
    readonly remoteAddress?: string;
    destroy(): void;
  };
  parse(message: { text: string }): void;
  bind(message: object): void;
  execute(message: { portal?: string; rows?: number }): void;
  close(message: { type: 'P'; name: string }): void;
  sync(): void;
}

export interface Answer {
  readonly command: string | null;
  readonly rowCount: number | null;
  readonly rows: readonly Record<string, unknown>[];
}

export interface RowParser {
  parseRow(fields: unknown): unknown;
}

export interface PgQuery {
  callback?: (error: Error | null, answer: Answer) => void;
  query_timeout?: number;
  readonly _result: RowParser;
  submit(wire: Wire): unknown;
  /** Sends the statement, and ends with a call of `_getRows`. */
  prepare(wire: Wire): void;
  _getRows(wire: Wire): void;
  handleDataRow(message: { fields: unknown }): void;
  handlePortalSuspended(): void;
  handleCommandComplete(): void;
}

export interface QueryConfig {
  readonly text: string;
  readonly values?: object | undefined;
  readonly types?: object;
  readonly portal?: string;
  readonly queryMode?: 'extended';
}

export interface Client extends Emitter {
  readonly constructor: { readonly Query: new (config: QueryConfig) => PgQuery };
  readonly host: string;
  readonly port: number;
  readonly processID: number;
  readonly secretKey: number;
  readonly connection: Wire;
  readonly _connected: boolean;
  readonly _connecting: boolean;
  readonly _queryable: boolean;
  readonly _ending: boolean;
  query(query: PgQuery): unknown;
  getTransactionStatus(): 'I' | 'T' | 'E' | null;
  release(destroy: boolean): void;
}

export interface Pool {
  readonly options: { readonly max: number };
  readonly _pendingQueue: unknown[];
  connect(callback: (error: Error | undefined, client: Client) => void): void;
}
