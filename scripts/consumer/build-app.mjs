// Builds an app for production, with webpack and with Vite, for Node and for a browser.
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'vite';
import webpack from 'webpack';

const ENTRIES = { node: './server-app.mjs', web: './app.mjs' };

for (const [target, entry] of Object.entries(ENTRIES)) {
  const stats = await promisify(webpack)({
    mode: 'production',
    target,
    entry,
    performance: false,
    output: { path: resolve(`built/webpack-${target}`), filename: 'app.mjs', module: true },
    experiments: { outputModule: true },
  });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));

  await build({
    logLevel: 'warn',
    ssr: { noExternal: true },
    build: {
      ssr: target === 'node',
      minify: true,
      outDir: `built/vite-${target}`,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: { input: entry, output: { entryFileNames: 'app.mjs' } },
    },
  });
}
