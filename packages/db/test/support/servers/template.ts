import { createHash } from 'node:crypto';
import {
  chownSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { User } from './server.js';

/** How a new server gets its data folder. */
export interface Installation {
  /** The server's program. Another release of it gets another template. */
  readonly program: string;
  /** All else that the contents of the folder depend on. */
  readonly settings: readonly string[];
  readonly owner?: User;
  /** Makes the folder with the server's own installer. */
  install(): Promise<void>;
}

function templateOf({ program, settings }: Installation): string {
  const { size, mtimeMs } = statSync(program);
  const key = createHash('sha256').update(JSON.stringify([program, size, mtimeMs, settings]));
  const modules = createRequire(import.meta.url)
    .resolve.paths('pg')!
    .find(existsSync)!;
  return join(modules, '.cache', 'seq-servers', key.digest('hex').slice(0, 16));
}

/** A template appears whole or not at all, since other test files look for it meanwhile. */
function keep(data: string, template: string): void {
  mkdirSync(dirname(template), { recursive: true });
  const draft = mkdtempSync(`${template}-`);
  try {
    cpSync(data, draft, { recursive: true });
    renameSync(draft, template);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    // Another test file may have made the same template first.
    if (!existsSync(template)) throw error;
  }
}

/**
 * Makes the data folder of a new server. The installers take longer than many test files do, so the
 * first folder is kept in `node_modules/.cache` as a template, and later ones are copies of it.
 */
export async function makeDataFolder(data: string, installation: Installation): Promise<void> {
  const template = templateOf(installation);
  if (!existsSync(template)) {
    await installation.install();
    return keep(data, template);
  }
  cpSync(template, data, { recursive: true });
  const { owner } = installation;
  if (!owner) return;
  for (const name of ['.', ...readdirSync(data, { recursive: true, encoding: 'utf8' })]) {
    chownSync(join(data, name), owner.uid, owner.gid);
  }
}
