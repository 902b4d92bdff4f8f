// Compiles the benchmark to plain JavaScript, so that it runs the built packages with no loader.
import { readdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
const outdir = process.argv[2] ?? 'dist';
rmSync(outdir, { recursive: true, force: true });

// The server starters of the database tests come along; packages and the rest of `src` stay apart.
const apart = {
  name: 'apart',
  setup({ onResolve }) {
    onResolve({ filter: /./ }, ({ kind, path, importer }) => {
      const borrowed = path.startsWith('.') && /[\\/]test[\\/]/.test(path + importer);
      return kind === 'entry-point' || borrowed ? undefined : { path, external: true };
    });
  },
};

await build({
  entryPoints: readdirSync('src', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `src/${file}`),
  absWorkingDir: process.cwd(),
  outdir,
  outbase: 'src',
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'es2022',
  plugins: [apart],
});
