/**
 * Finds the files of a log among its siblings. A file is chosen by its content; names and times
 * only set the order in which files are tried.
 */
import { noop } from '@seq/core/engine';
import { codeOf } from '../../../errors/failure.js';
import type { LogStamp } from '../../log.js';
import { openingOf } from './fingerprint.js';
import { closeAll, LogFile } from './log-file.js';
import {
  byAge,
  byName,
  hasCompressedName,
  isBeingCompressed,
  schemeOf,
  siblingsOf,
  type Predecessor,
  type Sibling,
} from './siblings.js';

/** A search starts again if a rotation renames the files meanwhile, at most this often. */
const MOST_SEARCHES = 5;

type FileTest = (file: LogFile) => Promise<boolean>;

export interface Found {
  /** Open, and oldest first. */
  readonly files: LogFile[];
  /** The names of files that may belong among them, but cannot be read or may be of another log. */
  readonly doubtful: string[];
}

async function searchSteadily(
  list: () => Promise<Sibling[]>,
  search: (siblings: Sibling[]) => Promise<Found>,
): Promise<Found> {
  const summary = (siblings: Sibling[]): string =>
    siblings.map(({ name, identity }) => `${name} ${identity}`).join('/');
  for (let siblings = await list(), searches = 1; ; searches++) {
    const found = await search(siblings);
    const before = summary(siblings);
    siblings = await list();
    if (summary(siblings) === before || searches === MOST_SEARCHES) return found;
    await closeAll(found.files);
  }
}

/** The open file, if it passes the test. */
async function openIf({ path, name }: Sibling, test: FileTest): Promise<LogFile | undefined> {
  const file = await LogFile.open(path, name);
  let passed = false;
  try {
    passed = await test(file);
    return passed ? file : undefined;
  } finally {
    if (!passed) await file.close();
  }
}

/** Opens the first of the `ranked` siblings that passes the test. */
export async function findFile(
  log: string,
  ranked: (siblings: Sibling[]) => Sibling[],
  test: FileTest,
): Promise<LogFile | undefined> {
  const { files } = await searchSteadily(
    async () => ranked(await siblingsOf(log, () => true)),
    async (siblings) => {
      for (const sibling of siblings) {
        // Most siblings are other people's files, which need not be readable.
        const file = await openIf(sibling, test).catch(noop);
        if (file) return { files: [file], doubtful: [] };
      }
      return { files: [], doubtful: [] };
    },
  );
  return files[0];
}

/**
 * The siblings that a file may have become since it had this stamp, likeliest first. With
 * `littleKnown`, files from before the stamp are left out, since an older file of the log may start
 * with the same lines.
 */
export function successorsOf(
  stamp: LogStamp | undefined,
  littleKnown: boolean,
  siblings: Sibling[],
): Sibling[] {
  const oldestFirst = [...siblings].sort(byAge);
  const newestFirst = [...oldestFirst].reverse();
  const isNew = ({ born }: Sibling): boolean => !stamp || born >= stamp.modified;
  const ranked = new Set([
    ...siblings.filter(({ inode }) => inode === stamp?.inode),
    ...oldestFirst.filter(
      ({ related, modified }) => related && stamp && modified >= stamp.modified,
    ),
    ...newestFirst.filter((sibling) => sibling.related && (!littleKnown || isNew(sibling))),
    // A file with an unrelated name counts only if it is new. Otherwise it is another log, whatever
    // it starts with.
    ...newestFirst.filter(isNew),
  ]);
  const isWhole = (sibling: Sibling): boolean => !isBeingCompressed(sibling, siblings);
  return [...[...ranked].filter(isWhole), ...[...ranked].filter((sibling) => !isWhole(sibling))];
}

/** Opens a copy that rotation has made since the log had this stamp, and that passes the test. */
export async function findFreshCopy(
  log: string,
  { modified: since }: LogStamp,
  test: FileTest,
): Promise<LogFile | undefined> {
  const siblings = await siblingsOf(log, (name, stem) => name.startsWith(stem));
  const isFresh = (sibling: Sibling): boolean =>
    sibling.rotated &&
    sibling.modified > since &&
    sibling.born >= since &&
    !isBeingCompressed(sibling, siblings);
  if (!siblings.some(isFresh)) return undefined;
  return findFile(log, (all) => all.filter(isFresh).sort(byAge), test);
}

/** Opens the files that were rotated after `previous`, are not empty, and pass the test. */
export function findLaterFiles(log: string, previous: Predecessor, test: FileTest): Promise<Found> {
  /** `previous` under its present name, where that can be found. */
  let anchor = previous;
  const inScheme = (name: string): boolean =>
    !!anchor.name && schemeOf(name) === schemeOf(anchor.name);
  const isPrevious = ({ identity, modified }: Sibling): boolean =>
    identity === previous.identity && modified === previous.modified;

  const list = async (): Promise<Sibling[]> => {
    const all = await siblingsOf(log, (name, stem) => name.startsWith(stem) || inScheme(name));
    anchor = all.find(isPrevious) ?? previous;
    return all
      .filter(({ rotated, name }) => rotated || inScheme(name))
      .filter((sibling) => byAge(sibling, anchor) > 0 && !isBeingCompressed(sibling, all))
      .sort(byAge);
  };

  return searchSteadily(list, async (siblings) => {
    const found: Found = { files: [], doubtful: [] };
    for (const sibling of siblings) {
      const { name, rotated } = sibling;
      // After `app2.log` comes `app1.log`, but `app-2.log` beside `app-1.log` may be another log.
      const inOrder = rotated || byName(name, anchor.name ?? name) > 0;
      const isWanted: FileTest = async (file) => {
        if (!(await openingOf(file)).length || !(await test(file))) return false;
        const usable = inOrder && (file.gzip || !hasCompressedName(sibling));
        if (!usable) found.doubtful.push(name);
        return usable;
      };
      try {
        const file = await openIf(sibling, isWanted);
        if (file) found.files.push(file);
      } catch (error) {
        if (codeOf(error) !== 'ENOENT') found.doubtful.push(name);
      }
    }
    return found;
  });
}
