/* The public types for mysql2's objects. They are structural, so they need no import of mysql2. */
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
