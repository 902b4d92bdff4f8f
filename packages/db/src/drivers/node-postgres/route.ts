/* Finds out how to reach the server of a pg client again, for a cancel request. */
import { connect, type Socket } from 'node:net';
import { connect as connectTls, type TLSSocket } from 'node:tls';
import type { Route } from '../../postgresql/cancel.js';
import { secureContextOf, type Client } from './internals.js';

/**
 * pg's option `stream` as a function. A pool keeps the function, but a client keeps only the
 * socket.
 */
export type StreamFactory = (config: object) => Socket;

/**
 * Opens a second TLS tunnel like the `model` that the option `stream` opened, with the same keys
 * and to the same peer.
 */
function tunnelLike(model: TLSSocket, host: string, port: number): Socket {
  const tunnel = connectTls({
    host,
    port,
    secureContext: secureContextOf(model),
    servername: model.servername || undefined,
    ALPNProtocols: model.alpnProtocol ? [model.alpnProtocol] : undefined,
    // The check that the option `stream` made cannot be repeated here. Instead, nothing is sent
    // until the peer has shown the same certificate as the model's.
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
  // The socket's address is used, since the host's name may stand for several servers.
  const { remoteAddress, remotePort } = stream;
  if (remoteAddress && remotePort) {
    const tunnelled = !ssl && 'encrypted' in stream;
    if (tunnelled) return tunnelLike(stream as TLSSocket, remoteAddress, remotePort);
    return connect(remotePort, remoteAddress);
  }
  if (path) return connect(path);
  throw new Error('a stream of your own can be opened again only through its pool');
}

/** The route to the server that the client is connected to. */
export function routeOf(client: Client, factory: StreamFactory | undefined): Route {
  const { host, processID: processId, secretKey, connection } = client;
  const { ssl, sslNegotiation } = connection;
  const options = typeof ssl === 'object' ? ssl : {};
  const tls = ssl ? { host, options, direct: sslNegotiation === 'direct' } : undefined;
  return { processId, secretKey, tls, open: () => open(client, factory) };
}
