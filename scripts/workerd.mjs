// Runs consumer/worker.mjs on Cloudflare's workerd, without its compatibility layer for Node.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const PATIENCE_MS = 30_000;

const configFor = (bundle) => `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (
    modules = [(name = "worker", esModule = embed "${bundle}")],
    compatibilityDate = "2025-01-01",
  ))],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`;

/** Serves `bundle` from `dir`, in which workerd is installed, and gives what its routes report. */
export async function inWorkerd(dir, bundle) {
  writeFileSync(join(dir, 'config.capnp'), configFor(bundle));
  const binary = createRequire(join(dir, 'package.json'))('workerd').default;
  const server = spawn(binary, ['serve', 'config.capnp', '--control-fd=3'], {
    cwd: dir,
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  const exited = once(server, 'exit');
  try {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const { port } = JSON.parse(await once(server.stdio[3], 'data', { signal }));
    for (const route of ['checks', 'abandon', 'rated']) {
      const outcome = await (await fetch(`http://127.0.0.1:${port}/${route}`, { signal })).text();
      if (outcome !== 'works') return `${route}: ${outcome}`;
    }
    return 'works';
  } finally {
    server.kill('SIGKILL');
    await exited;
  }
}
