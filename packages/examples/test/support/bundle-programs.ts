/*
 * The global setup of these tests. They start the example programs some sixty times, and tsx takes
 * over a second each time to load the library's sources. So each program is bundled once instead.
 */
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    /** The folder of the bundles, which is laid out as this package is. */
    bundles: string;
  }
}

const PACKAGE = join(import.meta.dirname, '../..');

/** A program finds its data beside its source, so each file keeps its own `import.meta.url`. */
const sourceUrls: Plugin = {
  name: 'source-urls',
  setup(bundler) {
    bundler.onLoad({ filter: /examples[\\/]src[\\/].*\.ts$/ }, ({ path }) => {
      const url = JSON.stringify(pathToFileURL(path));
      const contents = readFileSync(path, 'utf8').replaceAll('import.meta.url', url);
      return { contents, loader: 'ts' };
    });
  },
};

export default async function bundlePrograms(project: TestProject) {
  // Inside this package, so that a bundle finds the libraries that it imports.
  const cache = join(PACKAGE, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const outdir = mkdtempSync(join(cache, 'seq-programs-'));
  await build({
    absWorkingDir: PACKAGE,
    entryPoints: [
      'src/*.ts',
      'src/sharded/*.ts',
      'src/browser/serve.ts',
      'test/support/kill-switch.ts',
    ],
    outdir,
    outbase: '.',
    outExtension: { '.js': '.mjs' },
    bundle: true,
    // The library itself is bundled, from the sources that `paths` in tsconfig.json names.
    packages: 'external',
    platform: 'node',
    format: 'esm',
    plugins: [sourceUrls],
  });
  project.provide('bundles', outdir);
  return () => rmSync(outdir, { recursive: true, force: true });
}
