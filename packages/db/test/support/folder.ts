import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder that lasts for the test. */
export function folder() {
  const root = mkdtempSync(join(tmpdir(), 'seq-import-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const path = (name: string) => join(root, name);
  return {
    path,
    list: () => readdirSync(root).sort(),
    read: (name: string) => (existsSync(path(name)) ? readFileSync(path(name), 'utf8') : undefined),
    write: (name: string, data: string | Uint8Array) => (
      writeFileSync(path(name), data),
      path(name)
    ),
  };
}
