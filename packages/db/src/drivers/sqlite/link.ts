import { has, messageOf, misuse } from '@seq/core/engine';
import { ledgerOf } from '../../connection/ledger.js';
import type { Database, Link } from '../../connection/link.js';
import { GRACE_MS, PATIENCE_MS, settlesWithin } from '../../connection/waiting.js';
import { Busy, databaseError, type Fault } from '../../errors.js';
import { checkDeferred } from './deferred.js';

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
  /**
   * `safeIntegers` and `raw` are better-sqlite3's. `node:sqlite` has the two `set…` methods
   * instead.
   */
  safeIntegers?(on: true): unknown;
  raw?(on: true): unknown;
  setReadBigInts?(on: true): unknown;
  setReturnArrays?(on: true): unknown;
}

/** `SQLITE_TOOBIG`, `SQLITE_CONSTRAINT` and `SQLITE_MISMATCH`, as `node:sqlite` numbers them. */
const DATA_CODES = [18, 19, 20];
/** better-sqlite3 11 has no name for `SQLITE_CONSTRAINT_DATATYPE`, which a `STRICT` table gives. */
const UNNAMED_DATATYPE = 'UNKNOWN_SQLITE_ERROR_3091';

const EVICTED = 'a transaction on this handle was rolled back under the read: give it its own';
const UNSTOPPED =
  'a callback was still running after the rollback, and what it writes from now on is committed';

export class SqliteLink implements Link {
  readonly connection: SqliteHandle & { readonly inTransaction?: boolean };
  readonly identity: object;
  readonly borrowed: boolean;
  readonly rollsBackUnasked = true;
  unstopped: Error | undefined;

  constructor(connection: SqliteHandle, borrowed: boolean) {
    this.connection = this.identity = connection;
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

  /** Ends the open reads, since better-sqlite3 refuses to run `ROLLBACK` while a read is open. */
  beforeRollback(): void {
    for (const { role, stop } of ledgerOf(this).holders.keys()) {
      if (role === 'streamRows') stop(databaseError(new Busy(EVICTED)));
    }
  }

  checkDeferred(undo: string): void {
    checkDeferred(this, undo);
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
    if (!callback || (await settlesWithin(callback, this.borrowed ? GRACE_MS : PATIENCE_MS)))
      return;
    // A private handle is about to be closed, which stops the callback's writes. The caller's
    // handle stays open, so the callback can go on writing.
    if (!this.borrowed) this.unstopped = new Error(UNSTOPPED);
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
    // Each call of the function opens a separate handle, so no two runs share an identity.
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
