import type { Options } from 'tsup';

/** What every build shares. */
export const base: Options = {
  format: ['esm', 'cjs'],
  target: 'es2022',
  splitting: true,
  // Has Rollup make the CommonJS chunks. Without it Sucrase does, which breaks `a ?? (yield b)`.
  treeshake: true,
  clean: true,
  sourcemap: true,
  // Deno and some bundlers know Node's modules only by the prefix.
  removeNodeProtocol: false,
  dts: {
    // tsup sets `baseUrl`, which TypeScript 6 has deprecated.
    compilerOptions: { ignoreDeprecations: '6.0' },
    // `pull()` is disposable, whatever `lib` the consumer has.
    banner: '/// <reference lib="esnext.disposable" />',
  },
};
