/* The `Version` for postgres.js 4. */
import { noop } from '@seq/core/engine';
import { sendCancel } from '../../postgresql/cancel.js';
import { IF_IDLE } from '../../postgresql/status.js';
import type { ChooseParser, Options, PendingQuery, Sql } from './api.js';
import { checkConnection, checkLease, startQuietly } from './internals.js';
import { checkIdle } from './pool-of-one.js';
import { routeOf, type Endpoint } from './route.js';
import type { Connection, Version } from './version.js';

/** The hold that `reserve` or `begin` has on a connection. All its queries go through `send`. */
interface DriverLease {
  kind: string;
  send: (query: PendingQuery) => void;
}

interface DriverConnection extends Endpoint {
  readonly lease: DriverLease | null;
  readonly closed: Error | null;
  destroy(): void;
}

interface Query extends PendingQuery {
  readonly handler: { readonly options: Options };
  readonly connection?: DriverConnection;
  transform(on: false): this;
  parsers(choose: ChooseParser): this;
}

const connections = new WeakMap<Sql, Connection>();

/**
 * Holds back the queries that are not `ours`. Meanwhile the lease poses as a transaction's, so that
 * the driver gives a cursor a named portal. A cursor with an unnamed portal would keep the
 * connection to itself until its last row.
 */
function holdOthers(lease: DriverLease, ours: WeakSet<object>): () => void {
  const { send, kind } = lease;
  const held: PendingQuery[] = [];
  lease.kind = 'transaction';
  lease.send = (query) => (ours.has(query) ? send(query) : void held.push(query));
  return () => {
    Object.assign(lease, { send, kind });
    for (const query of held) send(query);
  };
}

/** The connection on which a query has run. */
function connectionBehind(query: Query): Connection {
  checkConnection(query.connection, 4);
  const driver = query.connection as DriverConnection;
  const { lease } = driver;
  if (!lease) throw new Error('the transaction or the reservation of this sql has ended');
  return {
    sharesWithCursor: checkLease(lease),
    isClosed: () => !!driver.closed,
    holdOthers: (ours) => holdOthers(lease, ours),
    cancel: (signal) => sendCancel(routeOf(driver, query.handler.options), signal),
    destroy: () => driver.destroy(),
  };
}

export const VERSION_4: Version = {
  endsEachBatch: true,
  copyChunk: Infinity,

  reserve(pool, grant, deny) {
    let wanted = true;
    let withdraw: () => unknown = noop;
    const reserve = async (): Promise<void> => {
      // While the one connection is reserved, no transaction can be open on the pool itself.
      if (pool.options.max === 1 && !pool.stats?.leased) {
        await checkIdle(VERSION_4.untransformed(pool.unsafe(IF_IDLE)));
      }
      if (!wanted) return;
      const reserved = pool.reserve();
      withdraw = () => reserved.cancel?.();
      grant(await reserved);
    };
    reserve().catch(deny);
    return () => {
      wanted = false;
      withdraw();
    };
  },

  connectionOf: (sql) => connections.get(sql),

  start(sql, query, done) {
    startQuietly(query, 'fail', (error, results) => {
      try {
        if (!error && !connections.has(sql)) connections.set(sql, connectionBehind(query as Query));
      } catch (unusable) {
        done(unusable as Error, []);
        return;
      }
      done(error, results);
    });
  },

  useParsers: (query, choose) => void (query as Query).parsers(choose),
  untransformed: (query) => (query as Query).transform(false),
  // Only a pool shows its options, but every query has them.
  optionsOf: (sql) => (sql.unsafe('') as Query).handler.options,
};
