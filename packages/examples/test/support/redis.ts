import { Redis } from 'ioredis';
import { spawnSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch, serve, type Server } from '../../../db/test/support/servers/server.js';

export const NO_REDIS =
  'Redis is not installed. Get it with `apt-get install redis-server` or `brew install redis`.';

export function hasRedis(): boolean {
  return spawnSync('redis-server', ['--version']).status === 0;
}

/** Starts a Redis of its own, which stores nothing. */
export function startRedis(): Promise<Server> {
  const folder = mkdtempSync(join(tmpdir(), 'seq-redis-'));
  return serve({
    folder,
    stopSignal: 'SIGTERM',
    initialise: () => Promise.resolve(),
    start: (port) =>
      launch('redis-server', [
        '--bind',
        '127.0.0.1',
        '--port',
        `${port}`,
        '--dir',
        folder,
        '--save',
        '',
      ]),
    // Redis has no SQL and its databases need no making, so an answer is all that is asked for.
    async execute(port) {
      const client = new Redis(port, '127.0.0.1', { retryStrategy: () => null });
      client.on('error', () => undefined);
      await client.ping().finally(() => client.disconnect());
    },
    urlOf: (port) => `redis://127.0.0.1:${port}`,
  });
}
