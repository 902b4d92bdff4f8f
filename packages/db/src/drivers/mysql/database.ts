import { has, misuse } from '@seq/core/engine';
import type { Database } from '../../connection/link.js';
import { resizable, withdrawable, type Connection, type Done, type Pool } from './internals.js';
import { MysqlLink } from './link.js';

function pooled(pool: Pool): Database<MysqlLink> {
  return {
    identity: pool,
    get capacity() {
      return pool.config?.connectionLimit || Infinity;
    },
    resizable: resizable(pool),
    besideRead: 'nothing',
    lacksPartialIndexes: true,
    request(grant, deny) {
      const take = (core: Connection): void => {
        try {
          grant(new MysqlLink(core, true));
        } catch (unusable) {
          core.release?.();
          deny(unusable as Error);
        }
      };
      const done: Done<Connection> = (error, core) => (error ? deny(error) : take(core));
      return withdrawable(pool, () => pool.getConnection(done));
    },
  };
}

export function mysqlDatabase(name: string, db: object): Database<MysqlLink> {
  // The promise API wraps the objects of the callback API, which alone have `promise`.
  const { pool, connection } = Object(db) as { pool?: object; connection?: object };
  const core = pool ?? connection ?? db;
  if (!has(core, 'promise')) return misuse(name, 'a mysql2 pool or connection', db);
  if (has(core, 'getConnection')) return pooled(core as unknown as Pool);
  return {
    identity: core,
    capacity: undefined,
    besideRead: 'nothing',
    lacksPartialIndexes: true,
    request(grant) {
      grant(new MysqlLink(core as unknown as Connection, false, connection && db));
      return undefined;
    },
  };
}
