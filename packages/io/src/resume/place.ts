import { isHalt, type Halt } from '@seq/core/engine';
import { sourceFailure } from '../errors/failure.js';
import type { SourceInfo } from '../platform/bytes.js';
import { platform } from '../platform/index.js';
import type { Feed } from '../text/feed.js';
import type { Guess } from '../text/guess.js';
import { textOf, type Scanner, type Span } from '../text/line-scanner.js';
import { awaited, type Waiting } from '../base/waiting.js';

/** The first `length` bytes or characters of something, by their hash. */
export type Digest = readonly [length: number, hash: string];

/** The start of a record, and what shows that a file is still the same. Checkpoints and shards store it. */
export type Place = {
  /** In bytes, counted after inflating. */
  readonly offset: number;
  readonly line: number;
  /** The encoding that the text before it has led to. */
  readonly guess: Guess | null;
  /** The size of the file as stored, unless it is a stream. */
  readonly size: number | null;
  /** The file was compressed, so `size` is not that of its content. */
  readonly gzip?: true;
  /** Of the file's first bytes. */
  readonly head: Digest;
  /** Of the record's text. */
  readonly text: Digest;
};

export function digest(data: Uint8Array | string): Digest {
  return [data.length, platform.sha256(data).slice(0, 16)];
}

/** The digest of a whole head is asked for again and again. */
const headDigests = new WeakMap<Uint8Array, Digest>();

export function headDigest(head: Uint8Array, length: number): Digest {
  if (length < head.length) return digest(head.subarray(0, length));
  const known = headDigests.get(head) ?? digest(head);
  headDigests.set(head, known);
  return known;
}

/**
 * The place of a record. Of one that is still to be read, only the ASCII at its start is vouched
 * for: the file may have ended within a character.
 */
export function placeOf(feed: Feed, span: Span, passed: boolean): Place {
  const offset = span.block.offsetOf(span.start);
  const text = textOf(span);
  const { size = null, gzip, followed } = feed.info;
  // A log's later lines may lead to another guess, by which this record would be read differently.
  const guessedBy = followed && passed ? span.block.offsetOf(span.end) : offset;
  return {
    offset,
    line: span.line,
    guess: feed.encoding.guessBefore(guessedBy),
    size,
    ...(gzip && { gzip }),
    head: headDigest(feed.window.head, offset),
    text: digest(passed ? text : text.slice(0, text.search(/[\u0080-\uffff]|$/))),
  };
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export function isDigest(value: unknown): boolean {
  return Array.isArray(value) && isCount(value[0]) && typeof value[1] === 'string';
}

export function isPlace(value: Record<string, unknown>): boolean {
  const { offset, line, guess, size, head, text } = value;
  return (
    [offset, line, size ?? 0].every(isCount) &&
    [head, text].every(isDigest) &&
    (guess === null || guess === 'utf-8' || guess === 'windows-1252')
  );
}

export function matches(data: Uint8Array | string, [length, hash]: Digest): boolean {
  const start = typeof data === 'string' ? data.slice(0, length) : data.subarray(0, length);
  return digest(start)[1] === hash;
}

export function changed(feed: Feed, how: string): Halt {
  const reason = `the file has changed since the checkpoint or shard was made (${how}): start again from the beginning`;
  return sourceFailure('file-changed', feed.name, reason);
}

/** The size of the file when the place was stored, unless that is of compressed bytes or unknown. */
export function plainSizeOf({ size, gzip, offset }: Place): number | null {
  // A place may lack `gzip`, but only in a gzip can a record start beyond the file's size.
  return gzip || size === null || offset > size ? null : size;
}

/** A file may have been compressed or inflated since, and then the two sizes say nothing. */
function hasShrunk({ size, gzip }: SourceInfo, place: Place): boolean {
  const wasGzip = plainSizeOf(place) === null;
  return size !== undefined && place.size !== null && wasGzip === !!gzip && size < place.size;
}

/** Fails if the file is shorter than it was, or starts differently. */
export function* checkFile(feed: Feed, place: Place): Waiting<Halt | undefined> {
  const { window, info } = feed;
  const { head } = place;
  if (hasShrunk(info, place)) return changed(feed, 'it is shorter');
  yield* window.need(head[0] - window.offset);
  if (matches(window.head, head)) return undefined;
  const cut = window.head.length < head[0] && window.ending?.reason === 'fatal';
  return cut ? window.ending : changed(feed, 'it starts differently');
}

/** Moves to a place, and past its record if that was `passed`. Fails if the record is another. */
export function* goTo(scanner: Scanner, place: Place, passed: boolean): Waiting<Halt | undefined> {
  const { feed } = scanner.lines;
  const different = (): Halt => changed(feed, `line ${place.line} is different or gone`);
  const { offset, line } = place;
  if (!(yield* scanner.jump?.(offset, line) ?? scanner.lines.jump(offset, line)))
    return different();
  if (place.guess) feed.encoding.adopt(place.guess, -1);

  const probe = passed ? scanner : (scanner.fork?.() ?? scanner.lines.fork());
  const halt = yield* awaited(() => probe.scan());
  if (isHalt(halt)) return halt.reason === 'end' && !probe.holdsBack() ? different() : halt;
  const text = textOf(probe);
  const same = matches(text, place.text) && (!passed || text.length === place.text[0]);
  return same ? undefined : different();
}
