import type { Halt } from '@seq/core/engine';
import { sourceFailure } from '../errors/failure.js';
import type { Feed } from '../text/feed.js';
import type { Scanner } from '../text/line-scanner.js';
import type { RowCount } from '../text/row-count.js';
import type { Waiting } from '../base/waiting.js';
import { changed, checkFile, goTo } from './place.js';
import { FRAMING_DEFAULTS, type FileCheckpoint, type FileShard, type Framing } from './stored.js';

/** Where a run is to start, if not at the top. */
export interface Start {
  readonly checkpoint: FileCheckpoint | undefined;
  readonly shard: FileShard | undefined;
}

/** A file whose opening has been read, with the scanner just before the first record. */
export interface Top {
  readonly scanner: Scanner;
  /** The rows that were passed to get there: skipped lines, titles and the header. */
  readonly rowCount: RowCount;
  readonly skipsBlanks: boolean;
  readonly framing?: Framing;
}

/** Fails unless this is the file that the checkpoint and the shard were made from. */
export function* checkStart(feed: Feed, { checkpoint, shard }: Start): Waiting<Halt | undefined> {
  if (shard?.size && (feed.info.size ?? 0) > shard.size) return changed(feed, 'it is longer');
  const failure = shard && (yield* checkFile(feed, shard));
  return failure ?? (checkpoint && (yield* checkFile(feed, checkpoint)));
}

function mismatch(feed: Feed, split: Framing, read: Framing): Halt | undefined {
  const key = (Object.keys(read) as (keyof Framing)[]).find((key) => split[key] !== read[key]);
  if (!key) return undefined;
  const [was, is] = [JSON.stringify(split[key]), JSON.stringify(read[key])];
  const reason = `the file was split with ${key} ${was} but is read with ${is}: pass the same \`${key}\` to splitFile and readCsv`;
  return sourceFailure('shard-mismatch', feed.name, reason);
}

/** Moves an opened file to its checkpoint or shard, and gives the number of records before that. */
export function* moveToStart(top: Top, { checkpoint, shard }: Start): Waiting<number | Halt> {
  const { scanner, rowCount, framing, skipsBlanks } = top;
  const split = shard?.csv && { ...FRAMING_DEFAULTS, ...shard.csv };
  const failure = split && framing && mismatch(scanner.lines.feed, split, framing);
  if (failure) return failure;
  if (checkpoint) {
    const { record, passed } = checkpoint;
    return (yield* goTo(scanner, checkpoint, passed)) ?? (passed ? record : record - 1);
  }
  // A shard that starts among the titles or the header starts with the first record.
  if (!shard || shard.line <= scanner.lines.line || shard.line > shard.lastLine) return 0;
  const blanks = skipsBlanks ? shard.blanks - rowCount.blanks : 0;
  return (yield* goTo(scanner, shard, false)) ?? shard.rows - rowCount.rows - blanks;
}
