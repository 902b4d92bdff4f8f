import { once } from 'node:events';
import { connect } from 'node:net';
import type { Client } from './driver.js';

const CANCEL_REQUEST = 80_877_102;

/** Sends a cancel request on a new socket. The server hangs up once it has passed the request on. */
export async function sendCancel(client: Client, signal: AbortSignal): Promise<void> {
  const { host, port, processID, secretKey, connection } = client;
  const request = Buffer.alloc(16);
  [16, CANCEL_REQUEST, processID, secretKey].forEach((n, i) => request.writeInt32BE(n, i * 4));
  const socket = host.startsWith('/')
    ? connect(`${host}/.s.PGSQL.${port}`)
    : // A name may stand for several servers.
      connect(port, connection.stream.remoteAddress ?? host);
  try {
    socket.resume().write(request);
    await once(socket, 'close', { signal });
  } finally {
    socket.destroy();
  }
}
