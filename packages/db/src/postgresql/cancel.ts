/* Asks PostgreSQL to stop a running statement, which takes a second connection. */
import { once } from 'node:events';
import { isIP, type Socket } from 'node:net';
import { connect as connectTls, type ConnectionOptions } from 'node:tls';
import { noop, type Awaitable } from '@seq/core/engine';

const CANCEL_REQUEST = 80_877_102;
const SSL_REQUEST = 80_877_103;
/** The letter `S`. */
const TAKES_TLS = 83;

/** How to reach a connection's server again, and the keys that identify its session there. */
export interface Route {
  readonly processId: number;
  readonly secretKey: number;
  /** Opens another socket to the same place. It need not be connected yet. */
  open(): Awaitable<Socket>;
  readonly tls?: TlsRoute | undefined;
}

export interface TlsRoute {
  /** The name that the certificate must have. */
  readonly host: string;
  readonly options: ConnectionOptions;
  /** The handshake begins at once, without asking the server. */
  readonly direct: boolean;
  /** A server without TLS will do. */
  readonly optional?: boolean;
}

function message(...numbers: number[]): Buffer {
  const bytes = Buffer.alloc(4 + numbers.length * 4);
  [bytes.length, ...numbers].forEach((n, i) => bytes.writeInt32BE(n, i * 4));
  return bytes;
}

async function secured(socket: Socket, route: TlsRoute, signal: AbortSignal): Promise<Socket> {
  const { host, options, direct, optional } = route;
  if (!direct) {
    socket.write(message(SSL_REQUEST));
    const [answer] = (await once(socket, 'data', { signal })) as [Buffer];
    if (answer[0] !== TAKES_TLS && optional) return socket;
    if (answer[0] !== TAKES_TLS) throw new Error('the server takes no TLS for a cancel request');
  }
  const secure = connectTls({
    socket,
    host,
    ...(!isIP(host) && { servername: host }),
    ...options,
    // pg makes `key` non-enumerable, so the spread leaves it out.
    key: options.key,
    ...(direct && { ALPNProtocols: ['postgresql'] }),
  });
  await once(secure.on('error', noop), 'secureConnect', { signal });
  return secure;
}

/**
 * Sends a cancel request on a new connection, and waits for the server to hang up, which it does
 * once it has passed the request on. PgBouncer drops a request whose sender hangs up first.
 */
export async function sendCancel(route: Route, signal: AbortSignal): Promise<void> {
  const plain = (await route.open()).on('error', noop);
  let socket = plain;
  try {
    if (route.tls) socket = await secured(plain, route.tls, signal);
    socket.resume().write(message(CANCEL_REQUEST, route.processId, route.secretKey));
    await once(socket, 'close', { signal }).catch((error: unknown) => {
      // The server closes the socket without shutting TLS down, which can show as a reset.
      if ((error as { code?: string }).code !== 'ECONNRESET') throw error;
    });
  } finally {
    socket.destroy();
    plain.destroy();
  }
}
