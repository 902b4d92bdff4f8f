/*
 * The folder `postgresql/` holds what is about the PostgreSQL server, whichever driver reaches it.
 * Both `drivers/node-postgres/` (the entry `pg.ts`) and `drivers/postgres-js/` (the entry
 * `postgres.ts`) build on it. Imports start in this file, and reads in `cursor.ts`.
 */
import type { Link } from '../connection/link.js';
import type { Backend } from '../stores/table/backend.js';
import { columnKinds } from './catalog.js';
import { PostgresInserter } from './inserter.js';
import type { Session } from './session.js';
import { TextRows } from './text-rows.js';

const GENERATED_ALWAYS = '428C9';
const IDENTITY = 'leave it out of the rows or, for an identity column, set overrideIdentity: true';

/**
 * The error for a NULL names its column in a field. The error for a key names it only in the
 * detail: `Key (id)=(7) …`.
 */
function columnOf(error: unknown, columns: readonly string[]): string | undefined {
  const { column, column_name, code, detail } = Object(error) as Record<string, string | undefined>;
  const key = /^2350[35]$/.test(code ?? '')
    ? /\("?(.+?)"?\)=\(/.exec(detail ?? '')?.[1]
    : undefined;
  return column ?? column_name ?? columns.find((name) => name === key);
}

/** The import for any driver of PostgreSQL. */
export function postgresBackend<L extends Link>(sessionOf: (link: L) => Session): Backend<L> {
  return {
    maxParameters: 65_535,
    postgresObjects: true,
    rowBuffer(link) {
      return new TextRows(sessionOf(link).textOf, this);
    },
    begin: () => ({ begin: 'BEGIN' }),
    inserter: (insertion) => new PostgresInserter(insertion, sessionOf(insertion.link)),
    columnKinds: (link, target) => columnKinds(sessionOf(link), target),
    columnOf,
    advice: (code) => (code === GENERATED_ALWAYS ? IDENTITY : undefined),
  };
}
