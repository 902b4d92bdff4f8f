// Runs consumer/browser.mjs in headless Chromium, under a policy without `unsafe-eval`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

const POLICY = "default-src 'self'; script-src 'self' 'nonce-map'";
const imports = {
  '@seq/core': '/node_modules/@seq/core/dist/index.js',
  '@seq/core/engine': '/node_modules/@seq/core/dist/engine.js',
  '@seq/err': '/node_modules/@seq/err/dist/index.js',
  '@seq/io': '/node_modules/@seq/io/dist/browser.js',
  neverthrow: '/node_modules/neverthrow/dist/index.es.js',
};
const PAGE = `<script type="importmap" nonce="map">${JSON.stringify({ imports })}</script>
<script type="module" src="/browser.mjs"></script>`;

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Serves `dir`, in which the packages are installed, and gives what the page reports. */
export async function inBrowser(dir) {
  const server = createServer(async ({ method, url }, response) => {
    if (method === 'POST') server.emit('outcome', await text(response.req));
    const { pathname } = new URL(url, 'http://127.0.0.1');
    const page = pathname === '/';
    response.setHeader('content-security-policy', POLICY);
    response.setHeader('content-type', page ? 'text/html' : 'text/javascript');
    response.end(page ? PAGE : await readFile(join(dir, pathname)).catch(() => ''));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const address = `http://127.0.0.1:${server.address().port}/`;
  const args = [...FLAGS, `--user-data-dir=${join(dir, 'profile')}`, address];
  const browser = spawn(process.env.CHROMIUM ?? 'chromium', args, { stdio: 'ignore' });
  const exited = once(browser, 'exit');
  try {
    const reported = once(server, 'outcome', { signal: AbortSignal.timeout(120_000) });
    const [outcome] = await Promise.race([reported, exited.then(() => ['Chromium has exited'])]);
    return outcome;
  } finally {
    browser.kill();
    server.close().closeAllConnections();
    await exited;
  }
}
