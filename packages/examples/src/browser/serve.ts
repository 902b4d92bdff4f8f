// Bundles the page in `page/` and serves it on this machine. Usage: tsx serve.ts [port]
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { bundle } from './bundle.js';

const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:";

const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

const files = new Map([
  ['/', { type: 'text/html', body: await readFile(pathOf('page/index.html')) }],
  ['/style.css', { type: 'text/css', body: await readFile(pathOf('page/style.css')) }],
  [
    '/main.js',
    { type: 'text/javascript', body: Buffer.from(await bundle(pathOf('page/main.ts'))) },
  ],
]);

const server = createServer(({ url = '' }, response) => {
  const file = files.get(url);
  response.writeHead(file ? 200 : 404, {
    'content-security-policy': POLICY,
    'content-type': `${file?.type ?? 'text/plain'}; charset=utf-8`,
  });
  response.end(file?.body);
});
server.listen(Number(process.argv[2] ?? 8080), '127.0.0.1', () => {
  console.log(`Open http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
