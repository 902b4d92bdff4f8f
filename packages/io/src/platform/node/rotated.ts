import { readdir, stat } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { noop } from '@seq/core/engine';

/** What rotation adds to a name: a number or a date, and perhaps `.gz`. */
const SERIAL = /^[._-]\d[\d._T-]*$/;

/**
 * The files that a log may have become by its last rotation, newest first. The list ends with the
 * first that is named as rotation names them, such as `app.log.1` or `app-2024-05-01.log.gz`: to go
 * on from an older one would miss that one's lines.
 */
export async function rotated(path: string): Promise<string[]> {
  const { dir, base, name: stem, ext } = parse(path);
  const names = (await readdir(dir || '.').catch(noop)) ?? [];
  const found = [];
  for (const name of names.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))) {
    if (name === base || !name.startsWith(stem)) continue;
    const numbered = SERIAL.test(name.slice(stem.length).replace(ext, '').replace(/\.gz$/, ''));
    if (!name.includes(ext) || !(numbered || name.startsWith(base))) continue;
    const file = join(dir, name);
    const status = await stat(file).catch(noop);
    if (status?.isFile() && status.size) found.push({ file, numbered, time: status.mtimeMs });
  }
  found.sort((a, b) => b.time - a.time);
  const count = found.findIndex(({ numbered }) => numbered) + 1 || found.length;
  return found.slice(0, count).map(({ file }) => file);
}
