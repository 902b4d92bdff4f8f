// Builds the named public packages, or all four. With --js it leaves out the declarations.
import { PACKAGES, ROOT, run } from './shell.mjs';

const args = process.argv.slice(2);
const named = args.filter((arg) => !arg.startsWith('--'));
const flags = args.includes('--js') ? '--silent --no-dts' : '--silent';

for (const name of named.length ? named : PACKAGES) {
  run(`npm run --silent build -- ${flags}`, `${ROOT}packages/${name}`);
}
