import { has, misuse } from '@seq/core/engine';
import type { Database, Link } from '../../connection/link.js';
import { checkMembers } from '../../connection/members.js';
import { checkClient, withdrawable, type Client, type Pool } from './internals.js';
import { PgLink } from './link.js';
import { resizable } from './resizable.js';
import type { StreamFactory } from './route.js';

const SHARING: Pick<Database<PgLink>, 'besideRead' | 'share'> = {
  besideRead: 'anything',
  share(link) {
    // `instanceof PgLink` would not do: the link may come from another loaded copy of this package.
    const { connection, openStream } = link as Link & Pick<PgLink, 'connection' | 'openStream'>;
    return new PgLink(connection, false, openStream);
  },
};

function pooled(pool: Pool): Database<PgLink> {
  const stream = pool.options?.stream;
  const openStream = typeof stream === 'function' ? (stream as StreamFactory) : undefined;
  const linkTo = (client: Client): PgLink => {
    checkMembers(client, ['release'], "a pool's client from connect()");
    try {
      checkClient(client);
    } catch (error) {
      client.release(false);
      throw error;
    }
    return new PgLink(client, true, openStream);
  };
  return {
    ...SHARING,
    identity: pool,
    get capacity() {
      return pool.options?.max ?? Infinity;
    },
    resizable: resizable(pool),
    request: (grant, deny) =>
      withdrawable(pool, () => void Promise.resolve(pool.connect()).then(linkTo).then(grant, deny)),
  };
}

export function pgDatabase(name: string, db: object): Database<PgLink> {
  if (has(db, 'connect') && 'totalCount' in db) return pooled(db as unknown as Pool);
  if (!has(db, 'query') || !has(db, 'connect')) misuse(name, 'a pg Pool or Client', db);
  const client = db as unknown as Client;
  return {
    ...SHARING,
    identity: client,
    capacity: undefined,
    request(grant) {
      checkClient(client);
      grant(new PgLink(client, false));
      return undefined;
    },
  };
}
