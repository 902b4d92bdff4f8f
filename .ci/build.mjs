// Builds the named public packages, or all four. With --js it leaves out the declarations.
import { execSync } from 'node:child_process';

const args = process.argv.slice(2);
const named = args.filter((arg) => !arg.startsWith('--'));

for (const name of named.length ? named : ['core', 'err', 'io', 'db']) {
  execSync(`npm run --silent build -- --silent ${args.includes('--js') ? '--no-dts' : ''}`, {
    cwd: new URL(`../packages/${name}`, import.meta.url),
    stdio: 'inherit',
  });
}
