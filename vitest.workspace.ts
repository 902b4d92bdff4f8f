import { fileURLToPath } from 'node:url';
import type { TestProjectInlineConfiguration } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

/** The packages resolve to their sources, so the tests need no build. */
const alias = [
  { find: /^@seq\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@seq\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
];

const projects: TestProjectInlineConfiguration[] = ['core', 'err', 'io', 'db', 'examples'].map(
  (name) => ({
    resolve: { alias },
    test: { name, root: `${packages}/${name}`, testTimeout: 120_000, hookTimeout: 120_000 },
  }),
);

export default projects;
