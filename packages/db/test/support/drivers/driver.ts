import type { Server } from '../servers/index.js';

/** A pool or a connection, with one way to query and end it. */
export interface Handle {
  readonly db: any;
  query(sql: string): Promise<any[]>;
  end(): Promise<void>;
}

/** What the suites need to know of any driver. */
export interface Driver {
  streamRows(db: any, sql: string, params?: any, options?: any): any;
  insertRows(db: any, table: any, rows: any, options?: any): any;
  transaction(db: any, body: (tx: any) => unknown, options?: any): any;
  /** Runs a statement on the connection that a callback got. */
  execute(connection: any, sql: string): unknown;
  quote(name: string): string;
  /** The rows `{ n }` from 1 to `count`, made as they are read. */
  series(count: number): string;
  /** The same, but the query fails at the row `n`. */
  failingAt(n: number): string;
  /** One row `{ n }` with the value of the first parameter. */
  readonly echo: string;
  readonly codes: { syntax: string; duplicate: string };
}

export interface ServerDriver extends Driver {
  start(): Promise<Server>;
  pool(url: string, size: number, settings?: object): Handle;
  connect(url: string, settings?: object): Promise<Handle>;
  /** How many connections the pool has lent, and how many callers wait for one. */
  load(pool: any): { lent: number; waiting: number };
  /** The most connections that the pool would open. */
  size(pool: any): number;
  /** The listeners on a connection, or on all of a pool's. */
  listeners(db: any): number;
  /** Takes a connection from the pool, and gives the function that returns it. */
  borrow(pool: any): Promise<() => void>;
  /** A query that takes ten minutes. */
  readonly sleep: string;
  /** The other sessions on this database as `{ id, busy, sleeping }`. One in a read is busy. */
  readonly sessions: string;
  kill(id: number): string;
  /** The statement that makes the server give up on a query of this session after half a second. */
  readonly timeLimit: string;
}

export const doubleQuote = (name: string) => `"${name.replaceAll('"', '""')}"`;

/** The same driver with these settings on every pool and connection. */
export function withSettings(driver: ServerDriver, fixed: () => object): ServerDriver {
  return {
    ...driver,
    pool: (url, size, settings) => driver.pool(url, size, { ...fixed(), ...settings }),
    connect: (url, settings) => driver.connect(url, { ...fixed(), ...settings }),
  };
}
