/*
 * All that this package uses of mysql2 beyond its documented interface. `checkConnection` refuses a
 * connection that lacks an essential member. The optional members are used only if they exist.
 */
import type { Resizable, Withdraw } from '../../connection/link.js';
import { checkMembers } from '../../connection/members.js';
import type { Emitter } from '../../connection/server-link.js';

export type Done<T> = (error: Error | null | undefined, value: T) => void;

/** The answer to a statement that returns no rows. */
export interface Summary {
  readonly affectedRows: number;
  readonly info?: string;
  readonly serverStatus: number;
  readonly warningStatus: number;
}

export interface Prepared {
  execute(values: unknown[], done: Done<Summary>): void;
  close(): void;
}

export interface Field {
  readonly name: string;
  readonly table: string;
  readonly columnType: number;
  readonly characterSet: number;
  readonly encoding: string;
  readonly flags: number;
  readonly decimals: number;
}

/** One row as the server sent it. The methods read at `offset`, and move it on. */
export interface Packet {
  readonly buffer: Buffer;
  offset: number;
  readLengthCodedNumber(): number | null;
  readLengthCodedString(encoding: string): string;
  readLengthCodedBuffer(): Buffer;
}

/** The settings that give a row its shape. */
export interface RowShape {
  readonly rowsAsArray?: boolean | undefined;
  readonly nestTables?: boolean | string | undefined;
}

export type ParseRow = (packet: Packet, ...rest: unknown[]) => unknown;

/** A query in progress, which emits `fields`, `result`, `error` and `end`. */
export interface Command extends Emitter {
  _rowParser: { next: ParseRow } | null;
  /** Takes the next packet of the answer. */
  execute(packet: unknown, connection: unknown): unknown;
}

interface Queue {
  readonly length: number;
  get(index: number): unknown;
  shift(): unknown;
  removeOne(index: number): void;
}

interface ConnectionClass {
  new (options: { config: object }): Connection;
  readonly prototype: object;
}

export interface Statement extends RowShape {
  readonly sql: string;
}

export interface Connection extends Emitter {
  readonly constructor: ConnectionClass;
  readonly threadId: number;
  readonly config: RowShape & { readonly stream?: unknown };
  readonly stream: Emitter & { pause(): void; resume(): void; destroy(): void };
  readonly _commands: Queue;
  readonly _pool?: Pool | null;
  query<T>(statement: Statement, done: Done<T>): void;
  query(statement: Statement, values: object | undefined): Command;
  execute(statement: Statement, values: []): Command;
  format(sql: string, values: object | undefined): string;
  prepare(sql: string, done: Done<Prepared>): void;
  unprepare(statement: Statement): Prepared | undefined;
  promise(): object;
  end(done: () => void): void;
  destroy(): void;
  /** Only a pool's connection has it. */
  release?(): void;
}

export interface Pool {
  readonly config?: { connectionLimit: number };
  readonly _connectionQueue?: Queue;
  readonly _freeConnections?: Queue;
  getConnection(done: Done<Connection>): void;
  query<T>(statement: Statement, done: Done<T>): void;
}

const EXPECTED = 'mysql2 3.6 or later';

export function checkConnection(connection: Connection): void {
  checkMembers(connection, ['stream.pause', 'config', '_commands.length'], EXPECTED);
}

/** Whether a command waits behind the one in progress. */
export function hasQueued(connection: Connection): boolean {
  return connection._commands.length > 0;
}

/** Opens a second connection with the same settings. It is outside the pool, which may be full. */
export function connectBeside({ config, constructor }: Connection): Connection {
  if (config.stream && typeof config.stream !== 'function') {
    throw new Error('a connection over a given stream cannot be opened twice');
  }
  // A pool's connection is of a subclass of the plain connection: one level down, or two levels in
  // mysql2 3.11.5 to 3.17.
  let Plain = constructor;
  while ('release' in Plain.prototype) Plain = Object.getPrototypeOf(Plain) as ConnectionClass;
  const prototype = Object.getPrototypeOf(config) as object;
  const copy = Object.create(prototype, Object.getOwnPropertyDescriptors(config)) as object;
  return new Plain({ config: copy });
}

/** The connection's pool, if that has a connection to spare. */
export function idlePoolOf({ _pool: pool }: Connection): Pool | undefined {
  return pool?._freeConnections?.length ? pool : undefined;
}

/**
 * Replaces the row parser of each result by `wrap(parser)`. The driver has no event for a new
 * parser, so this checks for one before each packet. A setter for `_rowParser` would make V8 keep
 * the command as a hash table, and slow every row down.
 */
export function wrapRowParser(command: Command, wrap: (parse: ParseRow) => ParseRow): void {
  checkMembers(command, ['_rowParser', 'execute'], EXPECTED);
  const execute = command.execute.bind(command);
  let wrapped: Command['_rowParser'] = null;
  command.execute = (packet, connection) => {
    const parser = command._rowParser;
    if (parser && parser !== wrapped) {
      command._rowParser = wrapped = { next: wrap(parser.next.bind(parser)) };
    }
    return execute(packet, connection);
  };
}

/** Calls `connect`, and gives the function that takes that request out of the pool's queue. */
export function withdrawable({ _connectionQueue: queue }: Pool, connect: () => void): Withdraw {
  const place = queue?.length ?? 0;
  connect();
  const waiter = queue?.get(place);
  return () => {
    for (let i = queue?.length ?? 0; i--;) if (queue?.get(i) === waiter) queue?.removeOne(i);
  };
}

export function resizable(pool: Pool): Resizable | undefined {
  const { config, _connectionQueue: queue } = pool;
  if (!config?.connectionLimit || !queue) return undefined;
  return {
    waiting: () => queue.length,
    async grow() {
      // The pool reads its limit only during `getConnection`, so no other request can take the
      // extra place.
      config.connectionLimit++;
      const opening = new Promise<Connection>((resolve, reject) =>
        pool.getConnection((error, connection) => (error ? reject(error) : resolve(connection))),
      );
      config.connectionLimit--;
      const connection = await opening;
      config.connectionLimit++;
      connection.release?.();
    },
    shrink() {
      config.connectionLimit--;
    },
  };
}
