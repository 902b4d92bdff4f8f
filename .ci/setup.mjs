// Installs the workspace's dependencies, unless the last install was made from the same inputs.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const manifests = readdirSync('packages').map((name) => `packages/${name}/package.json`);
const inputs = ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', ...manifests];
// A native module built for one Node does not load in another.
const hash = createHash('sha256').update(process.versions.modules);
for (const file of inputs.filter((file) => existsSync(file))) hash.update(readFileSync(file));
const digest = hash.digest('hex');

const stamp = 'node_modules/.installed';
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== digest) {
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
  const { status } = spawnSync(`npx --yes ${packageManager} install --frozen-lockfile`, {
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, digest);
}
