import { connect, type Socket } from 'node:net';
import { connect as connectTls, type TLSSocket } from 'node:tls';
import type { Route } from '../../postgresql/cancel.js';
import { secureContextOf, type Client } from './internals.js';

/** pg's option `stream`, as a pool keeps it. A client alone does not. */
export type StreamFactory = (config: object) => Socket;

/** A second tunnel like one that the option `stream` opened: the same keys, and the same peer. */
function tunnelLike(model: TLSSocket, host: string, port: number): Socket {
  const tunnel = connectTls({
    host,
    port,
    secureContext: secureContextOf(model),
    servername: model.servername || undefined,
    ALPNProtocols: model.alpnProtocol ? [model.alpnProtocol] : undefined,
    // The peer is checked below instead, as the connector's own check is out of reach.
    rejectUnauthorized: false,
  });
  const peerOf = (socket: TLSSocket): string => socket.getPeerCertificate().fingerprint256;
  const expected = peerOf(model);
  tunnel.cork();
  return tunnel.once('secureConnect', () => {
    if (peerOf(tunnel) === expected) tunnel.uncork();
    else tunnel.destroy(new Error('the second connection reached another server'));
  });
}

function open({ host, port, connection }: Client, factory: StreamFactory | undefined): Socket {
  const { stream, ssl } = connection;
  const path = host.startsWith('/') && `${host}/.s.PGSQL.${port}`;
  if (factory) {
    const socket = factory({ ssl });
    if (path) socket.connect(path);
    else socket.connect(port, host);
    return socket;
  }
  // The host's name may stand for several servers.
  const { remoteAddress, remotePort } = stream;
  if (remoteAddress && remotePort) {
    const tunnelled = !ssl && 'encrypted' in stream;
    if (tunnelled) return tunnelLike(stream as TLSSocket, remoteAddress, remotePort);
    return connect(remotePort, remoteAddress);
  }
  if (path) return connect(path);
  throw new Error('a stream of your own can be opened again only through its pool');
}

/** The way that the client's connection went. */
export function routeOf(client: Client, factory: StreamFactory | undefined): Route {
  const { host, processID: processId, secretKey, connection } = client;
  const { ssl, sslNegotiation } = connection;
  const options = typeof ssl === 'object' ? ssl : {};
  const tls = ssl ? { host, options, direct: sslNegotiation === 'direct' } : undefined;
  return { processId, secretKey, tls, open: () => open(client, factory) };
}
