import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

/** Passes bytes to and from a test's server on loopback, until it is told to drop them all. */
export async function relay(url: string) {
  const target = new URL(url);
  const port = Number(target.port);
  const sockets: Socket[] = [];
  let silent = false;
  let [asked, roundTrips] = [false, 0];

  const keep = (socket: Socket) => sockets.push(socket.on('error', () => {}));
  const listener = createServer((near) => {
    keep(near);
    if (silent) return;
    const far = connect(port, '127.0.0.1');
    keep(far);
    near.setNoDelay().pipe(far.setNoDelay()).pipe(near);
    near.on('data', () => (asked = true));
    far.on('data', () => ((roundTrips += Number(asked)), (asked = false)));
  }).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    listener.close();
  });

  target.port = String((listener.address() as AddressInfo).port);
  return {
    url: target.href,
    roundTrips: () => roundTrips,
    silence() {
      silent = true;
      for (const socket of sockets) socket.unpipe();
    },
  };
}
