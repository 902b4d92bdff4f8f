// Writes the tarballs of the public packages to release/. Each package builds itself in `prepack`.
import { readdirSync, rmSync } from 'node:fs';
import { output, PACKAGES, PNPM, ROOT } from './shell.mjs';

rmSync(`${ROOT}release`, { recursive: true, force: true });
for (const name of PACKAGES) {
  output(`${PNPM} pack --pack-destination ../../release`, `${ROOT}packages/${name}`);
}
for (const file of readdirSync(`${ROOT}release`)) console.log(`release/${file}`);
