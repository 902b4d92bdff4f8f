import { closing, END, halt, WAIT, type Halt, type Source } from '@seq/core/engine';
import { Lease } from '../../connection/lease.js';
import type { Database } from '../../connection/link.js';
import type { Query } from '../../read/query.js';
import { exactBytes } from '../../read/stored.js';
import { bindable } from './values.js';
import type { SqliteLink, Statement } from './link.js';

function argumentsOf(params: object | undefined): unknown[] {
  if (!params || Array.isArray(params)) return params?.map(bindable) ?? [];
  const named = Object.entries(params).map(([name, value]) => [name, bindable(value)]);
  return [Object.fromEntries(named)];
}

type Row = Record<string, unknown>;

/** JSON has no bigint and no infinity, and a numeric column takes their text back. */
function exactValue(value: unknown): unknown {
  if (typeof value === 'bigint') {
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  }
  if (value === Infinity || value === -Infinity) return value > 0 ? '9e999' : '-9e999';
  if (!(value instanceof Uint8Array)) return value;
  return exactBytes(Buffer.from(value.buffer, value.byteOffset, value.byteLength));
}

function exactRow(row: Row): Row {
  for (const key in row) row[key] = exactValue(row[key]);
  return row;
}

function configure(statement: Statement, { exact, rowMode, checkKeys }: Query): void {
  if (exact && statement.safeIntegers) statement.safeIntegers(true);
  else if (exact) statement.setReadBigInts?.(true);

  if (!rowMode) checkKeys(statement.columns?.().map(({ name }) => name) ?? []);
  else if (statement.raw) statement.raw(true);
  else if (statement.setReturnArrays) statement.setReturnArrays(true);
  else throw new Error("rowMode: 'array' needs node:sqlite of Node 22.16 or later");
}

/** Steps through a statement, one row for each pull. */
export function sqliteRows(database: Database<SqliteLink>, query: Query): Source {
  return closing((scope) => {
    const { pace, wake } = scope;
    let record = 0;
    /** Why the read was ended from outside. */
    let stopped: Halt | undefined = undefined;
    const stop = (error: unknown): void => {
      close();
      stopped = halt('fatal', error);
    };
    const lease = new Lease(database, { scope, role: 'streamRows', stop });
    /** The statement stays referenced, or `node:sqlite` may finalise it under its iterator. */
    let open: { statement: Statement; rows: Iterator<unknown> } | undefined = undefined;

    const close = (): unknown => {
      if (stopped) return undefined;
      try {
        return void open?.rows.return?.();
      } catch (error) {
        // Closing the handle has ended the statement too.
        return lease.link?.faultOf(error) === 'connection' ? undefined : lease.failure(error);
      } finally {
        lease.release();
      }
    };

    const start = (): NonNullable<typeof open> => {
      scope.defer(close, query);
      const link = lease.acquireNow();
      const statement = link.prepare(query.sql);
      const values = argumentsOf(query.params);
      if (statement.reader !== false) {
        configure(statement, query);
        return { statement, rows: statement.iterate(...values) };
      }
      statement.run(...values);
      return { statement, rows: [].values() };
    };

    const next = (): unknown => {
      if (stopped) return stopped;
      if (pace.rests(wake)) return WAIT;
      try {
        const step = (open ??= start()).rows.next();
        record++;
        return step.done ? END : query.exact ? exactRow(step.value as Row) : step.value;
      } catch (error) {
        return lease.failure(error);
      }
    };
    return { next, mark: () => query.markAt(record) };
  });
}
