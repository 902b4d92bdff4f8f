import type { Emitter } from '../../connection/server-link.js';

/** A connection of `mysql2` or `mysql2/promise`, a pool's included. */
export interface MysqlConnection {
  readonly threadId: number;
  query(sql: string): unknown;
}

/** A pool of `mysql2` or `mysql2/promise`. */
export interface MysqlPool {
  getConnection(callback: never): unknown;
  query(sql: string): unknown;
}

/** The connection that a callback gets. It has the promise API, whichever API was passed. */
export type MysqlConnectionOf<Db> = Db extends { promise(): infer Promised }
  ? MysqlConnectionOf<Promised>
  : Db extends { getConnection(): Promise<infer Connection> }
    ? Connection
    : Db;

/*
 * The rest is what this package uses of mysql2 beyond its declared types.
 */

export type Done<T> = (error: Error | null | undefined, value: T) => void;

/** The answer to a statement that returns no rows. */
export interface Summary {
  readonly affectedRows: number;
  readonly serverStatus: number;
  readonly warningStatus: number;
}

export interface Prepared {
  execute(values: unknown[], done: Done<Summary>): void;
  close(): void;
}

interface Queue {
  readonly length: number;
  get(index: number): unknown;
  removeOne(index: number): void;
}

type ConnectionClass = new (options: { config: object }) => Connection;

export interface Connection extends Emitter {
  readonly constructor: ConnectionClass;
  readonly threadId: number;
  readonly config: { readonly stream?: unknown };
  readonly stream: Emitter & { pause(): void; resume(): void; destroy(): void };
  /** The commands that wait behind the one in progress. */
  readonly _commands: Queue;
  query(sql: string, values: object | undefined): Emitter;
  query<T>(options: { sql: string }, done: Done<T>): void;
  prepare(sql: string, done: Done<Prepared>): void;
  promise(): object;
  end(done: () => void): void;
  destroy(): void;
  /** Only a pool's connection has it. */
  release?(): void;
}

export interface Pool {
  readonly config: { readonly connectionLimit: number };
  readonly _connectionQueue: Queue;
  getConnection(done: Done<Connection>): void;
}
