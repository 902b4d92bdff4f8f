import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'esbuild';

/** Only for this checkout, where io resolves to its sources. An installed io needs no such step. */
const webPlatform: Plugin = {
  name: 'web-platform',
  setup(bundler) {
    const path = fileURLToPath(new URL('../../../io/src/platform/web/index.ts', import.meta.url));
    bundler.onResolve({ filter: /\/index\.js$/ }, (request) =>
      /platform[\\/](\.\/)?index\.js$/.test(`${request.resolveDir}/${request.path}`)
        ? { path }
        : undefined,
    );
  },
};

/** One module for browsers, with no polyfill: an import of Node would fail the build. */
export async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    plugins: [webPlatform],
  });
  return outputFiles[0]?.text ?? '';
}
