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

const common = {
  testTimeout: 120_000,
  hookTimeout: 120_000,
  // More room for young objects than V8's 16 MB, since the property tests make much garbage.
  execArgv: ['--max-semi-space-size=64'],
};

const LIBRARY = ['core', 'err', 'io', 'db'];

const projects: TestProjectInlineConfiguration[] = [...LIBRARY, 'examples'].map((name) => ({
  resolve: { alias },
  test: {
    ...common,
    name,
    root: `${packages}/${name}`,
    globalSetup: name === 'examples' ? ['test/support/bundle-programs.ts'] : [],
  },
}));

/** The tests that need no server. As one project with shared workers, they load each source once. */
export const quick: TestProjectInlineConfiguration = {
  resolve: { alias },
  test: {
    ...common,
    name: 'quick',
    include: LIBRARY.map((name) => `packages/${name}/test/**/*.test.ts`),
    exclude: ['**/*.server.test.ts'],
    isolate: false,
  },
};

/** Runs `tsc` on all tests, since an assertion about types cannot fail at run time. */
const types: TestProjectInlineConfiguration = {
  test: {
    name: 'types',
    typecheck: { enabled: true, only: true, include: ['packages/*/test/**/*types.test.ts'] },
  },
};

export default [...projects, types];
