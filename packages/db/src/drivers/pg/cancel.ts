import { Socket } from 'node:net';
import { connect as connectTls, type SecureContext, type TLSSocket } from 'node:tls';
import type { Client, Stream } from './internals.js';

/** pg's option `stream`, as a pool keeps it. A client alone does not. */
export type StreamFactory = (config: object) => object;

/** A stream that goes to its own place, wherever pg tells it to connect. */
function routed(socket: Socket, connect: () => void): Socket {
  return Object.assign(socket, { connect: () => (connect(), socket) });
}

/** A second tunnel like one that the option `stream` opened: the same keys, and the same peer. */
function tunnelLike(model: TLSSocket, host: string, port: number): Socket {
  const { _tlsOptions, servername } = model as {
    _tlsOptions?: { secureContext?: SecureContext };
    servername?: string | false | null;
  };
  const tunnel = connectTls({
    host,
    port,
    secureContext: _tlsOptions?.secureContext,
    servername: servername || undefined,
    ALPNProtocols: model.alpnProtocol ? [model.alpnProtocol] : undefined,
    // The peer is checked below instead, as the connector's own check is out of reach.
    rejectUnauthorized: false,
  });
  const peerOf = (socket: TLSSocket): string => socket.getPeerCertificate().fingerprint256;
  const expected = peerOf(model);
  return routed(tunnel, () => {
    tunnel.cork();
    tunnel.once('secureConnect', () => {
      if (peerOf(tunnel) === expected) tunnel.uncork();
      else tunnel.destroy(new Error('the second connection reached another server'));
    });
  });
}

/** A new socket to where the client's goes. Its host's name may stand for several servers. */
function socketLike({ host, connection }: Client): Socket {
  const stream: Stream = connection.stream;
  const { remoteAddress, remotePort } = stream;
  if (!remoteAddress || !remotePort) {
    if (host.startsWith('/')) return new Socket();
    throw new Error('a stream of your own can be opened again only through its pool');
  }
  if (!connection.ssl && 'encrypted' in stream) {
    return tunnelLike(stream as TLSSocket, remoteAddress, remotePort);
  }
  const socket = new Socket();
  const connect = socket.connect.bind(socket);
  return routed(socket, () => connect(remotePort, remoteAddress));
}

/**
 * Sends a cancel request on a new connection that is made as the client's was, TLS included. The
 * server hangs up once it has passed the request on.
 */
export function sendCancel(
  client: Client,
  open: StreamFactory | undefined,
  signal: AbortSignal,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const { host, port, processID, secretKey, connection } = client;
    const { ssl, sslNegotiation, constructor: Wire } = connection;
    const wire = new Wire({ stream: open ?? socketLike(client), ssl, sslNegotiation });
    let sent = false;

    const finish = (error?: Error): void => {
      signal.removeEventListener('abort', giveUp);
      wire.stream.destroy();
      // The server does not end its TLS in good order.
      if (sent && (!error || (error as { code?: string }).code === 'ECONNRESET')) resolve();
      else reject(error ?? new Error('the server hung up before the cancel request'));
    };
    const giveUp = (): void => finish(new Error('the cancel request got no answer'));
    const send = (): void => {
      wire.cancel(processID, secretKey);
      sent = true;
    };

    signal.addEventListener('abort', giveUp);
    wire.on('error', finish);
    wire.on('end', finish);
    wire.on(ssl ? 'sslconnect' : 'connect', send);
    if (ssl && sslNegotiation !== 'direct') wire.on('connect', () => wire.requestSsl());
    if (host.startsWith('/')) wire.connect(`${host}/.s.PGSQL.${port}`);
    else wire.connect(port, host);
  });
}
