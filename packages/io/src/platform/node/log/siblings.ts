/** The files beside a log, and what their names and times say of them. */
import { readdir, readlink, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { noop } from '@seq/core/engine';
import { statusOf, type Status } from './log-file.js';

const COMPRESSED = /\.(gz|xz|bz2|zst|zip)$/;
/** What rotation adds after a name: a number or a date. */
const SERIAL = /^[._-]\d[\d._T-]*$/;
/** A bare number before the extension is no sign of rotation: `app-2.log` may be another log. */
const DATE = /^[._-]20\d\d[._-]?[01]\d[._-]?[0-3]\d[\d._T-]*$/;

export interface Sibling extends Status {
  readonly path: string;
  readonly name: string;
  /** Its name is one that only rotation gives, such as `app.log.1` or `app-2024-05-01.log.gz`. */
  readonly rotated: boolean;
  /** It is `rotated`, or its name starts with the log's whole name, as `app.log.old` does. */
  readonly related: boolean;
}

/** Enough of a file of the log to say which files were rotated after it. */
export interface Predecessor {
  readonly identity: string;
  readonly modified: number;
  readonly name: string | undefined;
}

function uncompressedName(name: string): string {
  return name.replace(COMPRESSED, '');
}

export function hasCompressedName({ name }: Sibling): boolean {
  return COMPRESSED.test(name);
}

function isRotatedName(name: string, log: string): boolean {
  const { name: stem, ext } = parse(log);
  const plain = uncompressedName(name);
  if (plain.startsWith(log) && SERIAL.test(plain.slice(log.length))) return true;
  const middle = plain.slice(stem.length, plain.length - ext.length);
  if (!plain.startsWith(stem) || !plain.endsWith(ext)) return false;
  // A bare number before the extension does count in a compressed name, since `app.1.log.gz` cannot
  // be another live log.
  return DATE.test(middle) || (plain !== name && /^\.\d+$/.test(middle));
}

/** A name with its numbers masked, so that `app1.log` and `app12.log.gz` give the same. */
export function schemeOf(name: string): string {
  return uncompressedName(name).replace(/\d+/g, (digits) => (digits.length < 4 ? '#' : '####'));
}

/** The log's real path, and its given path too if that is a symbolic link. */
async function pathsOf(path: string): Promise<string[]> {
  const given = join(await realpath(dirname(path)).catch(() => dirname(path)), basename(path));
  // During a rotation the link's target may not exist, so `realpath` fails. The link still says
  // where it will be.
  const target = (await realpath(given).catch(noop)) ?? (await readlink(given).catch(noop));
  return [...new Set([resolve(dirname(given), target ?? given), given])];
}

/** The regular files beside a log that are not empty. Only those with a `wanted` name are looked at. */
export async function siblingsOf(
  log: string,
  wanted: (name: string, logStem: string) => boolean,
): Promise<Sibling[]> {
  const logPaths = await pathsOf(log);
  const found = new Map<string, Sibling>();
  for (const logPath of logPaths) {
    const { dir, base, name: stem } = parse(logPath);
    for (const name of (await readdir(dir).catch(noop)) ?? []) {
      const path = join(dir, name);
      if (logPaths.includes(path) || found.get(path)?.related || !wanted(name, stem)) continue;
      const stats = await stat(path, { bigint: true }).catch(noop);
      if (!stats?.isFile() || !stats.size) continue;
      const rotated = isRotatedName(name, base);
      const related = rotated || name.startsWith(base);
      found.set(path, { ...statusOf(stats), path, name, rotated, related });
    }
  }
  return [...found.values()];
}

/** Whether `sibling` is the gzip of a file that is still there, and so may be half written. */
export function isBeingCompressed(sibling: Sibling, siblings: readonly Sibling[]): boolean {
  const plain = uncompressedName(sibling.path);
  return plain !== sibling.path && siblings.some(({ path }) => path === plain);
}

/** Sorts the names of one scheme, oldest first: a later date or a lower number is newer. */
export function byName(a: string, b: string): number {
  const order = uncompressedName(a).localeCompare(uncompressedName(b), 'en', { numeric: true });
  return /\d{4}/.test(a) ? order : -order;
}

/** Sorts the oldest first. Names decide within one tick of the clock. */
export function byAge(a: Predecessor, b: Predecessor): number {
  return a.modified - b.modified || (a.name && b.name ? byName(a.name, b.name) : 0);
}
