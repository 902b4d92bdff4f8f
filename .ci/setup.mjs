// Installs the workspace's dependencies, unless the last install was made from the same inputs.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { PNPM, ROOT, run } from './shell.mjs';

process.chdir(ROOT);

const manifests = readdirSync('packages').map((name) => `packages/${name}/package.json`);
const inputs = ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', ...manifests];
const hash = createHash('sha256');
for (const file of inputs.filter((file) => existsSync(file))) hash.update(readFileSync(file));
const abi = process.versions.modules;
const wanted = `${abi} ${hash.digest('hex')}`;

const stamp = 'node_modules/.installed';
const found = existsSync(stamp) ? readFileSync(stamp, 'utf8') : undefined;
if (found !== wanted) {
  const options = {
    env: { ...process.env, SEQ_SKIP_PREPARE: '1' },
    stdio: ['ignore', process.stderr, process.stderr],
  };
  run(`${PNPM} install --frozen-lockfile`, ROOT, options);
  // A native module built for one Node does not load in another.
  if (found && !found.startsWith(`${abi} `)) {
    run(`${PNPM} --recursive rebuild better-sqlite3`, ROOT, options);
  }
  writeFileSync(stamp, wanted);
}
