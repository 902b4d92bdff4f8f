import { has, noop } from '@seq/core/engine';
import type { Backend } from '../../stores/table/backend.js';
import { postgresBackend } from '../../postgresql/backend.js';
import type { Answer, Session } from '../../postgresql/session.js';
import { onCopy, type PendingQuery, type Result } from './internals.js';
import type { PostgresJsLink } from './link.js';

/**
 * The type `unknown`, which the server infers. Given no type, the driver would ask for the column's
 * and convert the value by that: a string for a JSON column would get quotes.
 */
const UNKNOWN = 705;

/** PostgreSQL writes the years before 1 and after 9999 otherwise than ISO 8601. */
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

function answerOf(results: Result[]): Answer {
  const wrote = results.find(({ command }) => command === 'INSERT' || command === 'COPY');
  const row = results.find(({ command }) => command === 'SELECT')?.[0] as
    (string | null)[] | undefined;
  return { count: wrote?.count ?? 0, value: row?.[0] ?? undefined };
}

/** The driver writes to its socket only at the end of the turn. */
function whenWritten(query: PendingQuery, sent: () => void): void {
  setImmediate(() => query.settled || sent());
}

function sessionOf(link: PostgresJsLink): Session {
  const sql = link.connection;
  const queryOf = (text: string, values: unknown[] = []): PendingQuery => {
    const untyped = values.map((value) => sql.typed(textOf(value), UNKNOWN));
    return sql
      .unsafe(text, untyped)
      .values()
      .transform(false)
      .parsers(noop as () => undefined);
  };

  return {
    async query(text, values, sent = noop) {
      const query = queryOf(text, values);
      return answerOf(await link.work(() => (whenWritten(query, sent), link.send(query))));
    },
    async copy(text, data, sent) {
      const query = queryOf(text);
      onCopy(query, (stream) => {
        // The stream's error is the query's too.
        stream.on('error', noop).end(data);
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

export const POSTGRES_JS: Backend<PostgresJsLink> = {
  ...postgresBackend(sessionOf),
  maxParameters: 65_533,
};
