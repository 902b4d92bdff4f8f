import { Seq } from '@seq/core';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const ITEMS = 95;
const PAGE_SIZE = 10;

/** A paged API on loopback. Every fourth request gets a 503, and every seventh is cut off. */
export async function startFlakyApi(): Promise<{ url: string; stop: () => void }> {
  let requests = 0;
  const server = createServer((request, response) => {
    requests++;
    if (requests % 4 === 0) return void response.writeHead(503).end();
    if (requests % 7 === 0) return void response.write('{"items":[', () => response.destroy());

    const after = Number(new URL(request.url ?? '', 'http://localhost').searchParams.get('after'));
    const last = Math.min(after + PAGE_SIZE, ITEMS);
    const items = Seq.range(after + 1, last + 1).map((id) => ({ id }));
    response.end(JSON.stringify({ items: items.collect(), next: last < ITEMS ? last : null }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://127.0.0.1:${port}/items`,
    stop: () => server.close().closeAllConnections(),
  };
}
