import { readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';

/** The most symbolic links that Linux follows in a row. */
const MOST_LINKS = 40;

/** Ignores a failure, since whoever opens the path will report it. */
function attempt<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** The file that `path` leads to, which need not exist yet. */
function targetOf(path: string, links = 0): string {
  const folder = attempt(() => realpathSync.native(dirname(path))) ?? resolve(dirname(path));
  const link = links < MOST_LINKS && attempt(() => readlinkSync(path));
  if (!link) return join(folder, basename(path));
  return targetOf(isAbsolute(link) ? link : `${folder}${sep}${link}`, links + 1);
}

/**
 * The real path of the file that a write to `path` replaces. It is `undefined` for a device or a
 * pipe, which is not replaced.
 */
export function replacedAt(path: string): string | undefined {
  return attempt(() => statSync(path))?.isFile() === false ? undefined : targetOf(path);
}

/** Whether two paths name one file. A device or a pipe does not count, since writing does not replace it. */
export function isSameFile(first: string, second: string): boolean {
  const [a, b] = [first, second].map((path) => attempt(() => statSync(path, { bigint: true })));
  if (a && b) return a.isFile() && a.ino === b.ino && a.dev === b.dev;
  return targetOf(first) === targetOf(second);
}
