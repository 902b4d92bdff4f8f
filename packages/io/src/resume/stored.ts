/**
 * Checkpoints and shards, which users store. A change to either format needs a new version, and the
 * old version must still open.
 */
import type { Checkpoint } from '@seq/core';
import { misuse } from '@seq/core/engine';
import type { LogStamp } from '../platform/log.js';
import { isCount, isDigest, isPlace, type Digest, type Place } from './place.js';

export type ReaderKind = 'lines' | 'json-lines' | 'json-array' | 'csv';

/** How a CSV protects delimiters and line ends within a field. */
export type Quoting = {
  readonly quote: string | false;
  readonly escape: string | false;
  readonly spaceAroundQuotes: boolean;
};

/** What a checkpoint remembers of a CSV. The optional fields are both present or both absent. */
export type CsvCheckpoint = {
  readonly delimiter: string | null;
  /** `null` if the quoting had not been guessed yet. */
  readonly quoting?: Quoting | null;
  readonly headerLine?: number | null;
};

export type FileCheckpoint = Place &
  CsvCheckpoint & {
    readonly kind: ReaderKind;
    readonly version: 1;
    /** The number of the record at the place. */
    readonly record: number;
    /**
     * If `true`, reading goes on after the record. If `false`, the record had no line end yet and
     * is read again.
     */
    readonly passed: boolean;
    /** The first and the last line of the shard that was being read. */
    readonly shard: readonly [number, number] | null;
    /**
     * Identifies the file among those of a followed log. The digest `opening` may reach beyond the
     * record.
     */
    readonly log?: LogStamp & { readonly opening: Digest };
  };

/** What decides where a CSV's rows end. */
export type Framing = Quoting & {
  readonly delimiter: string;
  readonly skipLines: number;
  readonly maxRecordBytes: number;
  readonly comment: string | null;
  readonly stopAt: string | null;
  /** The line of the header, if `stopAt` depends on it. */
  readonly header: number | null;
};

/** The values of the fields that shards from earlier releases lack. */
export const FRAMING_DEFAULTS = {
  escape: false,
  spaceAroundQuotes: false,
  comment: null,
  stopAt: null,
  header: null,
} as const;

/** One part of a file, as `splitFile` makes it. It is JSON: store or send it whole. */
export interface Shard {
  readonly kind: 'shard';
  readonly version: number;
  /** Its place in the list, from 0. */
  readonly index: number;
  /** The length of the list. */
  readonly count: number;
  /** The byte at which it starts. */
  readonly offset: number;
  /** The byte at which the next one starts. */
  readonly end: number;
  /** Its first line. */
  readonly line: number;
  /** Its last line, which is `line - 1` if it is empty. */
  readonly lastLine: number;
}

export type FileShard = Shard &
  Place & {
    /**
     * The number of rows before the shard, and how many of them are blank. Each reader works out
     * its record numbers from these.
     */
    readonly rows: number;
    readonly blanks: number;
    /** The `encoding` that `splitFile` was given. */
    readonly encoding: string | null;
    readonly csv:
      | (Omit<Framing, keyof typeof FRAMING_DEFAULTS> &
          Partial<Framing> & { readonly edition?: number })
      | null;
  };

export function checkShard(
  caller: string,
  kind: ReaderKind,
  given: unknown,
): FileShard | undefined {
  if (given === undefined || given === null) return undefined;
  const shard = given as FileShard & Record<string, unknown>;
  const { lastLine, end, rows, blanks } = shard;
  const known = (shard.kind as unknown) === 'shard' && shard.version === 1;
  if (!known || !isPlace(shard) || ![lastLine, end, rows, blanks].every(isCount)) {
    return misuse(`${caller} shard`, 'a version 1 shard from splitFile', given);
  }
  if (!!shard.csv === (kind === 'csv')) return shard;
  const [wanted, got] = shard.csv ? ['lines', 'csv'] : ['csv', 'lines'];
  return misuse(`${caller} shard`, `a shard that was split with format "${wanted}"`, got);
}

export function rangeOf(shard: Shard | undefined): FileCheckpoint['shard'] {
  return shard ? [shard.line, shard.lastLine] : null;
}

function isCsvCheckpoint({ quoting, headerLine }: Checkpoint): boolean {
  const { quote, escape, spaceAroundQuotes } = (quoting ?? {}) as Record<string, unknown>;
  const isCharacter = (one: unknown): boolean =>
    one === false || (typeof one === 'string' && one.length === 1);
  const isQuoting = [quote, escape].every(isCharacter) && typeof spaceAroundQuotes === 'boolean';
  return (!quoting || isQuoting) && isCount(headerLine ?? 0);
}

function isLogCheckpoint({ log }: Checkpoint): boolean {
  if (log === undefined) return true;
  const { inode, modified, opening } = (log ?? {}) as Record<string, unknown>;
  return typeof inode === 'string' && typeof modified === 'number' && isDigest(opening);
}

export function checkCheckpoint(
  caller: string,
  kind: ReaderKind,
  given: Checkpoint | null | undefined,
  shard: Shard | undefined,
): FileCheckpoint | undefined {
  if (given === undefined || given === null) return undefined;
  const name = `${caller} resumeFrom`;
  const known = given.kind === kind && given.version === 1;
  const isWhole = isPlace(given) && isCount(given.record) && typeof given.passed === 'boolean';
  if (!known || !isWhole || !isCsvCheckpoint(given) || !isLogCheckpoint(given)) {
    return misuse(name, `a version 1 checkpoint of ${caller}`, given);
  }
  const checkpoint = given as FileCheckpoint;
  const [wanted, got] = [rangeOf(shard), checkpoint.shard].map((range) =>
    range ? `the shard of lines ${range.join(' to ')}` : 'the whole file',
  );
  return wanted === got ? checkpoint : misuse(name, `a checkpoint of ${String(wanted)}`, got);
}
