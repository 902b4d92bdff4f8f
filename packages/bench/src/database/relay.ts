import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import type { Context } from '../workload.js';

const DELAY_MS = 1;

/** A timer may fire up to a millisecond early or late, so this watches the clock. */
function forward(from: Socket, to: Socket): void {
  const queue: [due: number, chunk: Buffer][] = [];
  const drain = (): void => {
    while (queue[0] && queue[0][0] <= performance.now()) to.write(queue.shift()?.[1] as Buffer);
    if (queue.length) setImmediate(drain);
  };
  from.setNoDelay().on('data', (chunk) => {
    if (queue.push([performance.now() + DELAY_MS, chunk]) === 1) setImmediate(drain);
  });
  from.on('error', () => to.destroy()).on('close', () => to.destroy());
}

/** The address of a relay on loopback that adds a millisecond each way to a workload's own server. */
export async function delayed(address: string, { defer }: Context): Promise<string> {
  const url = new URL(address);
  const port = Number(url.port);
  const relay = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    forward(near, far);
    forward(far, near);
  }).listen(0, '127.0.0.1');
  await once(relay, 'listening');
  defer(() => relay.close());
  url.port = String((relay.address() as AddressInfo).port);
  return url.href;
}
