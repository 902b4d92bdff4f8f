import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export const SIZE_LIMIT = 22_000;

/** The bytes of all that the built core and err export, minified and gzipped, without neverthrow. */
export async function bundleSize(): Promise<number> {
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
