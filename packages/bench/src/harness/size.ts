import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import type { Measurement } from './results.js';

const LIMIT_KB = 22;

/** The bytes of all that the built core and err export, minified and gzipped, without neverthrow. */
async function bundleSize(): Promise<number> {
  const { outputFiles } = await build({
    stdin: {
      contents: "export * from '@seq/core'; export * from '@seq/err';",
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['neverthrow'],
    write: false,
  });
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length;
}

export async function measureSize(): Promise<Measurement> {
  const kB = (await bundleSize()) / 1000;
  return {
    id: 'size',
    title: 'core and err, minified and gzipped',
    order: 100,
    unit: 'kB',
    figures: [{ name: 'seq', figure: kB }],
    verdicts: [{ label: 'kB', value: kB, atMost: LIMIT_KB, missed: kB > LIMIT_KB }],
  };
}
