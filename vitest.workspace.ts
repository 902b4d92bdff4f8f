import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { TestProjectInlineConfiguration } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

/** A folder with other releases of some peers, to be used in place of the workspace's. */
const peers = process.env.SEQ_PEERS;

function otherPeers(folder: string): { find: string; replacement: string }[] {
  const manifest = readFileSync(`${folder}/package.json`, 'utf8');
  const { dependencies } = JSON.parse(manifest) as { dependencies: object };
  return Object.keys(dependencies).map((find) => ({
    find,
    replacement: `${folder}/node_modules/${find}`,
  }));
}

/** The packages resolve to their sources, so the tests need no build. */
const alias = [
  { find: /^@seq\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@seq\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
  ...(peers ? otherPeers(peers) : []),
];

const projects: TestProjectInlineConfiguration[] = ['core', 'err', 'io', 'db', 'examples'].map(
  (name) => ({
    resolve: { alias },
    test: {
      name,
      root: `${packages}/${name}`,
      testTimeout: 120_000,
      hookTimeout: 120_000,
      // With V8's default of 16 MB for young objects, a fifth of the tests' time is garbage collection.
      execArgv: ['--max-semi-space-size=64'],
      globalSetup: name === 'examples' ? ['test/support/bundle-programs.ts'] : [],
    },
  }),
);

/** Runs `tsc` on all tests, since an assertion about types cannot fail at run time. */
const types: TestProjectInlineConfiguration = {
  test: {
    name: 'types',
    typecheck: { enabled: true, only: true, include: ['packages/*/test/**/*types.test.ts'] },
  },
};

export default [...projects, types];
