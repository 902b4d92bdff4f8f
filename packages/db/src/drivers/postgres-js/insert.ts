/* Gives the import in `postgresql/` its `Session` over postgres.js. */
import { has, noop } from '@seq/core/engine';
import type { Backend } from '../../stores/table/backend.js';
import { postgresBackend } from '../../postgresql/backend.js';
import type { Answer, Session } from '../../postgresql/session.js';
import type { PendingQuery, Result, Sql } from './api.js';
import { onCopy } from './internals.js';
import type { PostgresJsLink } from './link.js';
import { Unwrapper } from './wrappers.js';

/**
 * The id of the type `unknown`, for which the server infers the real type. If a value had no type,
 * the driver would convert it by its column's type, and so put quotes around a string for a JSON
 * column.
 */
const UNKNOWN = 705;

/** PostgreSQL's form for the years before 1 and after 9999 differs from that of ISO 8601. */
function dateText(date: Date): string {
  const year = date.getUTCFullYear();
  const rest = date.toISOString().slice(-'-01-01T00:00:00.000Z'.length);
  return String(year < 1 ? 1 - year : year).padStart(4, '0') + rest + (year < 1 ? ' BC' : '');
}

function elementText(element: unknown): string {
  const text = textOf(element);
  if (text === null) return 'NULL';
  return Array.isArray(element) ? text : `"${text.replace(/["\\]/g, '\\$&')}"`;
}

function textOf(value: unknown): string | null {
  if (value === null || value === undefined) return null;
  if (typeof value !== 'object') return (value as string | number).toString();
  if (value instanceof Date) return dateText(value);
  if (Array.isArray(value)) return `{${Array.from(value, elementText).join()}}`;
  if (ArrayBuffer.isView(value)) {
    return `\\x${Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('hex')}`;
  }
  return has(value, 'toPostgres') ? textOf(value.toPostgres(textOf)) : JSON.stringify(value);
}

/** Version 3 merges the results of statements that give no rows, so their command tags say little. */
function answerOf(results: Result[]): Answer {
  const wrote = results.find(({ count, columns }) => count !== null && !columns?.length);
  const [row] = results.flat() as (object | undefined)[];
  const [cell] = Object.values(row ?? [null]) as unknown[];
  if (cell !== null && !(cell instanceof Uint8Array)) {
    throw new Error('transform.row must keep the values of a raw row: use a sql without it');
  }
  return { count: wrote?.count ?? 0, value: cell ? Buffer.from(cell).toString() : undefined };
}

function* chunksOf(data: Buffer, size: number): Generator<Buffer> {
  for (let at = 0; at < data.length; at += size) yield data.subarray(at, at + size);
}

function sessionOf(link: PostgresJsLink): Session {
  const { connection: sql, version } = link;
  const queryOf = (text: string, values: unknown[] = []): PendingQuery => {
    const untyped = values.map((value) => sql.typed(textOf(value), UNKNOWN));
    return version.untransformed(sql.unsafe(text, untyped).raw());
  };
  /**
   * Calls `sent` once the query is on the socket. The driver writes only at the end of the event
   * loop's turn.
   */
  const whenWritten = (query: PendingQuery, sent: () => void): void =>
    void setImmediate(() => link.isRunning(query) && sent());

  return {
    async query(text, values, sent = noop) {
      const query = queryOf(text, values);
      const results = await link.work(() => {
        whenWritten(query, sent);
        return link.send(query);
      });
      return answerOf(results);
    },
    async copy(text, data, sent) {
      const query = queryOf(text);
      onCopy(query, (stream) => {
        // The stream's error is the query's too.
        stream.on('error', noop);
        for (const chunk of chunksOf(data, version.copyChunk)) stream.write(chunk);
        stream.end();
        whenWritten(query, sent);
      });
      return answerOf(await link.work(() => link.send(query)));
    },
    textOf,
    errorFields: ({ schema, table, column, dataType, constraint, ...rest }) => ({
      ...rest,
      schema_name: schema,
      table_name: table,
      column_name: column,
      data_type_name: dataType,
      constraint_name: constraint,
    }),
  };
}

/** The backend for an import through `sql`. It needs `sql` for the user's custom types. */
export function postgresJsBackend(sql: Sql): Backend<PostgresJsLink> {
  // The unwrapper is made on first use, when the driver's release has been checked.
  let unwrapper: Unwrapper | undefined = undefined;
  return {
    ...postgresBackend(sessionOf),
    maxParameters: 65_533,
    unwrap: (value) => (unwrapper ??= new Unwrapper(sql)).unwrap(value),
  };
}
