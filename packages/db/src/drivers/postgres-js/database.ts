import { misuse, noop } from '@seq/core/engine';
import type { Database } from '../../connection/link.js';
import { checkSql, resizable, type Pool, type Result, type Sql } from './internals.js';
import { IF_IDLE, PostgresJsLink } from './link.js';

const SHARING: Pick<Database<PostgresJsLink>, 'besideRead' | 'share'> = {
  besideRead: 'anything',
  share: ({ connection }) => new PostgresJsLink(connection as Sql, false),
};

/** A pool of one lets its owner send `BEGIN` by hand. Reserving it would end that transaction. */
async function checkIdle(pool: Pool): Promise<void> {
  if (((await pool.unsafe(IF_IDLE).transform(false)) as Result).count) return;
  throw new Error(
    'a transaction was begun on the pool itself: pass the sql of sql.begin or sql.reserve',
  );
}

function pooled(pool: Pool): Database<PostgresJsLink> {
  return {
    ...SHARING,
    identity: pool,
    get capacity() {
      return pool.options.max;
    },
    resizable: resizable(pool),
    request(grant, deny) {
      checkSql(pool);
      let [wanted, withdraw]: [boolean, () => unknown] = [true, noop];
      const reserve = async (): Promise<void> => {
        // A connection that is reserved has no such transaction.
        if (pool.options.max === 1 && !pool.stats?.leased) await checkIdle(pool);
        if (!wanted) return;
        const reserved = pool.reserve();
        withdraw = () => reserved.cancel?.();
        grant(new PostgresJsLink(await reserved, true));
      };
      reserve().catch(deny);
      return () => void ((wanted = false), withdraw());
    },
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
      checkSql(sql);
      grant(new PostgresJsLink(sql, false));
      return undefined;
    },
  };
}
