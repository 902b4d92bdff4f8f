// Installs the workspace's dependencies, unless the last install was made from the same inputs.
// With --start it installs only what `npm start` runs on, none of which is compiled.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { PNPM, ROOT, run } from './shell.mjs';

process.chdir(ROOT);

const manifests = readdirSync('packages').map((name) => `packages/${name}/package.json`);
const inputs = ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', ...manifests];
const hash = createHash('sha256');
for (const file of inputs.filter((file) => existsSync(file))) hash.update(readFileSync(file));
const abi = process.versions.modules;
const wanted = `${abi} ${hash.digest('hex')}`;

/** The dependencies of the examples alone, at the lockfile's versions. */
const FOR_START = [
  // Within the workspace, pnpm adds the root's peers, the drivers, whatever the filter.
  '--dir packages/examples --ignore-workspace --lockfile-dir .',
  '--prod --ignore-scripts',
  // The packages' sources and the `start` script look for these at the root.
  '--public-hoist-pattern neverthrow --public-hoist-pattern tsx',
].join(' ');
const forStart = process.argv.includes('--start');
const partial = `${wanted} start`;

const stamp = 'node_modules/.installed';
const found = existsSync(stamp) ? readFileSync(stamp, 'utf8') : undefined;
// A whole install is kept whole.
const wasWhole = found ? !found.endsWith(' start') : existsSync('node_modules/vitest');
const whole = wasWhole || !forStart;

if (found !== (whole ? wanted : partial)) {
  const options = {
    env: { ...process.env, SEQ_SKIP_PREPARE: '1' },
    stdio: ['ignore', process.stderr, process.stderr],
  };
  // pnpm does not go back from an unfinished whole install by itself.
  if (!whole) rmSync('node_modules', { recursive: true, force: true });
  if (!wasWhole) {
    // Should this fail, as it may without a compiler, `npm start` can still install its own share.
    mkdirSync('node_modules', { recursive: true });
    writeFileSync(stamp, 'unfinished start');
  }
  run(`${PNPM} install --frozen-lockfile ${whole ? '' : FOR_START}`, ROOT, options);
  // A native module built for one Node does not load in another.
  if (wasWhole && found && !found.startsWith(`${abi} `)) {
    run(`${PNPM} --recursive rebuild better-sqlite3`, ROOT, options);
  }
  writeFileSync(stamp, whole ? wanted : partial);
}
