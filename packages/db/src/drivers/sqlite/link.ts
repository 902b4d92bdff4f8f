import { has, messageOf, misuse } from '@seq/core/engine';
import type { Database, Link } from '../../connection/link.js';
import { sharedMap } from '../../connection/shared.js';
import type { Fault } from '../../errors.js';

/** A `Database` of better-sqlite3, or a `DatabaseSync` of `node:sqlite`. */
export interface SqliteHandle {
  prepare(sql: string): unknown;
  exec(sql: string): unknown;
  close(): unknown;
}

/** A handle, or a function that opens a private one, which is closed when the run ends. */
export type SqliteDatabase<Handle extends SqliteHandle = SqliteHandle> = Handle | (() => Handle);

export interface Statement {
  /** Whether it returns rows. better-sqlite3 refuses to iterate one that does not. */
  readonly reader?: boolean;
  run(...values: unknown[]): { readonly changes: number | bigint };
  iterate(...values: unknown[]): Iterator<unknown>;
  columns?(): readonly { readonly name: string }[];
  /** better-sqlite3's names for the two settings below. */
  safeIntegers?(on: true): unknown;
  raw?(on: true): unknown;
  setReadBigInts?(on: true): unknown;
  setReturnArrays?(on: true): unknown;
}

/** `SQLITE_TOOBIG`, `SQLITE_CONSTRAINT` and `SQLITE_MISMATCH`, as `node:sqlite` numbers them. */
const DATA_CODES = [18, 19, 20];
/** better-sqlite3 11 has no name for `SQLITE_CONSTRAINT_DATATYPE`, which a `STRICT` table gives. */
const UNNAMED_DATATYPE = 'UNKNOWN_SQLITE_ERROR_3091';

const openReads = sharedMap<Set<() => void>>('sqliteReads');

export class SqliteLink implements Link {
  readonly connection: SqliteHandle & { readonly inTransaction?: boolean };
  readonly borrowed: boolean;

  constructor(connection: SqliteHandle, borrowed: boolean) {
    this.connection = connection;
    this.borrowed = borrowed;
  }

  prepare(sql: string): Statement {
    return this.connection.prepare(sql) as Statement;
  }

  faultOf(error: unknown): Fault | undefined {
    const { code = '', errcode = 0 } = Object(error) as { code?: string; errcode?: number };
    if (/^SQLITE_(CONSTRAINT|MISMATCH|TOOBIG)/.test(code)) return 'data';
    if (code === UNNAMED_DATATYPE) return 'data';
    if (code === 'ERR_SQLITE_ERROR' && DATA_CODES.includes(errcode & 0xff)) return 'data';
    if (/^(ERR_)?SQLITE_/.test(code)) return 'query';
    const message = messageOf(error);
    if (/database (connection )?is not open|has been finalized/.test(message)) return 'connection';
    return message.includes('is busy executing a query') ? 'busy' : undefined;
  }

  /** The open reads on this handle, each as the function that ends it. */
  get reads(): Set<() => void> {
    const reads = openReads.get(this.connection) ?? new Set();
    openReads.set(this.connection, reads);
    return reads;
  }

  /** better-sqlite3 runs nothing beside an open read, so the transaction would stay open. */
  beforeRollback(): void {
    for (const end of this.reads) end();
  }

  run(sql: string): void {
    this.connection.exec(sql);
  }

  inTransaction(): boolean {
    const { inTransaction } = this.connection;
    if (inTransaction !== undefined) return inTransaction;
    // `node:sqlite` has no such property in its first releases.
    try {
      this.run('BEGIN');
    } catch {
      return true;
    }
    this.run('COMMIT');
    return false;
  }

  async interrupt(callback?: Promise<unknown>): Promise<void> {
    await callback;
  }

  destroy(): void {
    // No statement can be pending, and `release` closes a private handle.
  }

  release(): void {
    if (this.borrowed) this.connection.close();
  }
}

export function sqliteDatabase(name: string, db: SqliteDatabase): Database<SqliteLink> {
  const opens = typeof db === 'function';
  const checked = (handle: SqliteHandle): SqliteHandle =>
    has(handle, 'prepare') && has(handle, 'exec')
      ? handle
      : misuse(name, 'a SQLite database, or a function that returns one', handle);
  if (!opens) checked(db);
  return {
    // Private handles have nothing in common, even two from one function.
    get identity() {
      return opens ? {} : db;
    },
    capacity: undefined,
    besideRead: 'reads',
    request(grant) {
      grant(new SqliteLink(opens ? checked(db()) : db, opens));
      return undefined;
    },
  };
}
