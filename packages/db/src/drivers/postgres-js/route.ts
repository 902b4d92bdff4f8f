/* Finds out how to reach the server of a postgres.js connection again, for a cancel request. */
import { connect } from 'node:net';
import type { Route, TlsRoute } from '../../postgresql/cancel.js';
import type { Options } from './api.js';

/** A connection's server, and the keys that identify its session in a cancel request. */
export interface Endpoint {
  readonly host: string;
  readonly port: number;
  readonly backend: { readonly pid: number; readonly secret: number };
}

function tlsOf({ ssl, sslnegotiation }: Options, host: string): TlsRoute | undefined {
  if (!ssl || ssl === 'disable') return undefined;
  const optional = ssl === 'prefer' || ssl === 'allow';
  const verifies = !optional && ssl !== 'require';
  const options = typeof ssl === 'object' ? ssl : verifies ? {} : { rejectUnauthorized: false };
  return { host, options, optional, direct: sslnegotiation === 'direct' };
}

/** The route for our own cancel request. Version 4's `cancel` does not get through PgBouncer. */
export function routeOf({ host, port, backend }: Endpoint, options: Options): Route {
  const { socket, path } = options;
  return {
    processId: backend.pid,
    secretKey: backend.secret,
    tls: tlsOf(options, host),
    open: () => socket?.(options, host, port) ?? (path ? connect(path) : connect(port, host)),
  };
}
