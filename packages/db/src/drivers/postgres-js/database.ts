import { misuse } from '@seq/core/engine';
import type { Database } from '../../connection/link.js';
import type { Pool, Sql } from './api.js';
import { versionOf } from './detect.js';
import { PostgresJsLink } from './link.js';
import { resizable } from './resizable.js';

const SHARING: Pick<Database<PostgresJsLink>, 'besideRead' | 'share'> = {
  besideRead: 'anything',
  share: ({ connection }) => new PostgresJsLink(connection as Sql, false),
};

function pooled(pool: Pool): Database<PostgresJsLink> {
  return {
    ...SHARING,
    identity: pool,
    get capacity() {
      return pool.options.max;
    },
    resizable: resizable(pool),
    request: (grant, deny) =>
      versionOf(pool).reserve(pool, (sql) => grant(new PostgresJsLink(sql, true)), deny),
  };
}

export function postgresDatabase(name: string, db: unknown): Database<PostgresJsLink> {
  if (typeof db !== 'function' || !('unsafe' in db)) misuse(name, 'the sql of postgres.js', db);
  const sql = db as Sql;
  if ('reserve' in sql) return pooled(sql as Pool);
  return {
    ...SHARING,
    identity: sql,
    capacity: undefined,
    request(grant) {
      grant(new PostgresJsLink(sql, false));
      return undefined;
    },
  };
}
