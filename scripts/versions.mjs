// Runs the suites on releases of the peers other than the lockfile's, which are the newest that
// Node 20 takes. The arguments name some of the sets below; without any, all are run.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { OLDEST_PEERS, ROOT, run } from './shell.mjs';

/** Tests that only repeat others in another setting. */
const REPEATS = 'through PgBouncer|in UTC|in America/Santiago';

const SETS = {
  oldest: {
    // The tests know version 3 of postgres.js as postgres-old. Its range takes in 4.0 and 4.1, which
    // the adapter refuses, so that npm does not refuse the other entries to their users.
    peers: [
      ...OLDEST_PEERS.map((peer) => peer.replace(/^postgres@/, 'postgres-old@npm:postgres@')),
      'postgres@4.2.0',
    ],
    tests: `--project core --project err --project db --exclude "**/{tls,pgbouncer,telemetry}.server.test.ts" -t "^(?!.*(${REPEATS}))"`,
  },
  // From 3.11.5 to 3.17 a pool's connection has another parent class.
  between: {
    peers: ['mysql2@3.14.0', 'pg@8.16.3'],
    tests: '--project db mysql/driver.server node-postgres/driver.server -t abort',
  },
  newest: { peers: ['better-sqlite3@13.2.0'], node: 24, tests: '--project db sqlite' },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SETS);
if (names.some((name) => !SETS[name]))
  throw new Error(`name any of: ${Object.keys(SETS).join(', ')}`);

for (const name of names) {
  const { peers, node, tests } = SETS[name];
  const dir = mkdtempSync(join(tmpdir(), 'seq-peers-'));
  try {
    console.log(`${name}: ${peers.join(', ')}`);
    writeFileSync(join(dir, 'package.json'), '{ "private": true }\n');
    // better-sqlite3 11 is compiled here, which takes a fraction of the time without optimisation.
    const env = { ...process.env, SEQ_PEERS: dir, CFLAGS: '-O0', CXXFLAGS: '-O0' };
    run(`npm install --no-audit --no-fund ${peers.join(' ')}`, dir, { env });
    const runtime = node ? `npx --yes node@${node}` : 'node';
    // These tests mostly wait for their servers.
    run(`${runtime} node_modules/vitest/vitest.mjs run --maxWorkers=3 ${tests}`, ROOT, { env });
  } finally {
    rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
  }
}
