import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Result, ResultAsync } from 'neverthrow';
import { afterEach, beforeEach, expect } from 'vitest';

function descriptorsIn(folder: string): string[] {
  if (!existsSync('/proc/self/fd')) return [];
  return readdirSync('/proc/self/fd').flatMap((fd) => {
    try {
      return [readlinkSync(`/proc/self/fd/${fd}`)].filter((path) => path.startsWith(folder));
    } catch {
      return []; // The descriptor of the listing itself.
    }
  });
}

/** An empty folder for each test, which must leave no descriptor and no temporary file in it. */
export function useFolder() {
  let folder = '';
  const list = () => readdirSync(folder, { recursive: true }).map(String).sort();
  beforeEach(() => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), 'seq-write-')));
  });
  afterEach(() => {
    try {
      expect(descriptorsIn(folder)).toEqual([]);
      expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
  const path = (name = '') => join(folder, name);
  return { path, list, read: (name: string) => readFileSync(path(name), 'utf8') };
}

export async function errorOf<E>(
  outcome: ResultAsync<unknown, E> | Promise<Result<unknown, E>>,
): Promise<E> {
  return (await outcome)._unsafeUnwrapErr();
}

/** Numbered lines of 100 bytes, enough of which fill many chunks. */
export function* manyLines(count: number) {
  for (let n = 0; n < count; n++) yield String(n).padStart(99, '.');
}

export const never = () => new Promise<never>(() => undefined);
