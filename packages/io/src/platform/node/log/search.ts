/** Finds the files of a log among its siblings. Content decides; names and times only rank. */
import { noop } from '@seq/core/engine';
import { codeOf } from '../../../failure.js';
import type { LogStamp } from '../../log.js';
import { openingOf } from './fingerprint.js';
import { closeAll, LogFile } from './log-file.js';
import {
  byAge,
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
  /** The names of the files that belong among them, but cannot be read. */
  readonly unreadable: string[];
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
        if (file) return { files: [file], unreadable: [] };
      }
      return { files: [], unreadable: [] };
    },
  );
  return files[0];
}

/**
 * The siblings that a file may have become since it had this stamp, likeliest first. If little of
 * the file is known, an older file of the log may start in the same way, and is left out.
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
    // A file of another name that was there all along is another log, whatever it starts with.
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
  const siblings = await siblingsOf(log, (_, rotated) => rotated);
  const isFresh = (sibling: Sibling): boolean =>
    sibling.modified > since && sibling.born >= since && !isBeingCompressed(sibling, siblings);
  if (!siblings.some(isFresh)) return undefined;
  const fresh = (all: Sibling[]): Sibling[] =>
    all.filter((sibling) => sibling.rotated && isFresh(sibling)).sort(byAge);
  return findFile(log, fresh, test);
}

/** Opens the files with text that were rotated after `previous`, and that pass the test. */
export function findLaterFiles(log: string, previous: Predecessor, test: FileTest): Promise<Found> {
  const scheme = previous.name && schemeOf(previous.name);
  const list = async (): Promise<Sibling[]> => {
    const all = await siblingsOf(log, (name, rotated) => rotated || schemeOf(name) === scheme);
    const isPrevious = ({ identity, modified }: Sibling): boolean =>
      identity === previous.identity && modified === previous.modified;
    const anchor = all.find(isPrevious) ?? previous;
    return all.filter((one) => byAge(one, anchor) > 0 && !isBeingCompressed(one, all)).sort(byAge);
  };
  return searchSteadily(list, async (siblings) => {
    const found: Found = { files: [], unreadable: [] };
    for (const sibling of siblings) {
      const isWanted: FileTest = async (file) => {
        if (hasCompressedName(sibling) && !file.gzip) throw new Error('not gzip');
        return (await openingOf(file)).length > 0 && test(file);
      };
      try {
        const file = await openIf(sibling, isWanted);
        if (file) found.files.push(file);
      } catch (error) {
        if (codeOf(error) !== 'ENOENT') found.unreadable.push(sibling.name);
      }
    }
    return found;
  });
}
