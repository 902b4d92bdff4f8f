// Runs the checks by `import` and by `require`. The argument is `@seq/` or `seq-toolkit/`.
import { createRequire } from 'node:module';
import process from 'node:process';
import { chains, mainJob, mixed } from './checks.mjs';

const [prefix, driver] = process.argv.slice(2);

async function load(get) {
  const entries = { core: 'core', err: 'err', io: 'io', sqlite: 'db/sqlite' };
  const copy = { nt: await get('neverthrow'), z: (await get('zod')).z };
  for (const [name, entry] of Object.entries(entries)) copy[name] = await get(prefix + entry);
  // These must load although their drivers are not installed.
  for (const entry of ['db', 'db/pg', 'db/postgres', 'db/mysql']) await get(prefix + entry);
  return copy;
}

async function open() {
  if (driver === 'none') return undefined;
  const module = await import(driver);
  return new (module.DatabaseSync ?? module.default)(':memory:');
}

const copies = [await load((name) => import(name)), await load(createRequire(import.meta.url))];
for (const copy of copies) {
  await chains(copy.core, copy.err, copy.nt);
  await mainJob(copy.io, copy.sqlite, copy.z, await open());
}
await mixed(...copies);
await mixed(...copies.reverse());
console.log('works');
