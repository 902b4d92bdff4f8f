import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../../..', import.meta.url));

test('the entries load no driver, and export only their functions', () => {
  const program = `
    import { createRequire } from 'node:module';
    const names = {};
    for (const entry of ['index', 'pg', 'postgres', 'mysql', 'sqlite']) {
      names[entry] = Object.keys(await import('./packages/db/src/' + entry + '.ts'));
    }
    const loaded = Object.keys(createRequire(import.meta.url).cache);
    const drivers = loaded.filter((path) => /node_modules.(pg|postgres|mysql2|better-sqlite3)/.test(path));
    console.log(JSON.stringify({ names, drivers }));`;
  const flags = ['--import', 'tsx', '--input-type=module', '--eval', program];
  const output = execFileSync(process.execPath, flags, { cwd: root, encoding: 'utf8' });
  const all = ['insertRows', 'streamRows', 'transaction'];
  expect(JSON.parse(output)).toEqual({
    names: {
      index: ['insertBatches', 'paginateByKey'],
      pg: all,
      postgres: all,
      mysql: all,
      sqlite: all,
    },
    drivers: [],
  });
});
