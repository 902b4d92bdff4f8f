// What the scripts in this folder share.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const PACKAGES = ['core', 'err', 'io', 'db'];
export const MANIFEST = JSON.parse(readFileSync(`${ROOT}package.json`, 'utf8'));
export const PNPM = `npx --yes ${MANIFEST.packageManager}`;
/** The lowest release of each peer that the root manifest allows, as `name@version`. */
export const OLDEST_PEERS = Object.entries(MANIFEST.peerDependencies).map(
  ([name, range]) => `${name}@${/[\d.]+/.exec(range)[0]}`,
);

/** Runs a command, shows its output, and throws if it fails. */
export function run(command, cwd = ROOT, options = {}) {
  execSync(command, { cwd, stdio: 'inherit', ...options });
}

/** Runs a command, and gives its output. */
export function output(command, cwd = ROOT) {
  return execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();
}
