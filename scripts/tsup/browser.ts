import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Options } from 'tsup';

const NAMESPACE = 'browser';

/**
 * Adds the entry `name`: io with the web's platform in place of Node's. Its modules are loaded a
 * second time, in a namespace of their own, so that it shares core and err with the other entries.
 */
export function browserEntry(name: string): Options {
  const source = fileURLToPath(new URL('../../packages/io/src', import.meta.url));
  const [node, web] = [join(source, 'platform/index.ts'), join(source, 'platform/web/index.ts')];
  const inNamespace = (path: string): { path: string; namespace: string } => ({
    path: (path === node ? web : path).slice(source.length + 1),
    namespace: NAMESPACE,
  });
  return {
    esbuildOptions(options, { format }) {
      if (format !== 'esm') return;
      options.entryPoints = { ...(options.entryPoints as object), [name]: `${NAMESPACE}:io` };
    },
    esbuildPlugins: [
      {
        name: NAMESPACE,
        setup(build) {
          build.onResolve({ filter: /^browser:io$/ }, () => inNamespace(join(source, 'index.ts')));
          build.onResolve({ filter: /./, namespace: NAMESPACE }, ({ path, kind, resolveDir }) =>
            path.startsWith('.')
              ? inNamespace(join(resolveDir, path.replace(/\.js$/, '.ts')))
              : build.resolve(path, { kind, resolveDir, namespace: 'file' }),
          );
          build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
            contents: readFileSync(join(source, path)),
            loader: 'ts',
            resolveDir: dirname(join(source, path)),
          }));
        },
      },
    ],
  };
}
