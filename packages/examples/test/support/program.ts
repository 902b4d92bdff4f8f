import { spawn } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { inject, onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../../../..', import.meta.url));

interface Options {
  env?: Record<string, string>;
  /** A module of this folder that runs before the program. */
  preload?: 'kill-switch';
}

/** The command that runs an example in one process, so that a signal reaches the program itself. */
export function commandOf(program: string, args: string[], preload?: Options['preload']): string[] {
  const bundleOf = (path: string) => join(inject('bundles'), `${path}.mjs`);
  const imports = preload
    ? ['--import', pathToFileURL(bundleOf(`test/support/${preload}`)).href]
    : [];
  return [process.execPath, ...imports, bundleOf(`src/${program}`), ...args];
}

/** Starts a command in the project's root. It is killed when the test ends, at the latest. */
export function startCommand([command, ...args]: string[], env: Options['env'] = {}) {
  const child = spawn(command!, args, { cwd: ROOT, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const exited = new Promise<typeof output & { code: number | string | null }>(
    (resolve, reject) => {
      child.on('error', reject);
      child.on('close', (code, signal) => resolve({ ...output, code: code ?? signal }));
    },
  );
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await exited;
  });
  return { child, output, exited };
}

export function start(program: string, args: string[] = [], { env, preload }: Options = {}) {
  return startCommand(commandOf(program, args, preload), env);
}

export function run(...args: Parameters<typeof start>) {
  return start(...args).exited;
}

/** A folder for this test. The function that it gives makes paths in it. */
export function scratch(): (name?: string) => string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'seq-example-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return (name = '') => join(folder, name);
}

export function linesOf(text: string): string[] {
  return text.split(/\r?\n/).filter(Boolean);
}

/** For `vi.waitFor`: only the test's own time limit should end the wait. */
export const PATIENTLY = { timeout: 100_000, interval: 20 };
