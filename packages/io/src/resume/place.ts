import { isHalt, type Halt } from '@seq/core/engine';
import { sourceFailure } from '../errors/failure.js';
import type { SourceInfo } from '../platform/bytes.js';
import { platform } from '../platform/index.js';
import type { Feed } from '../text/feed.js';
import type { Guess } from '../text/guess.js';
import { textOf, type Scanner, type Span } from '../text/line-scanner.js';
import { awaited, type Waiting } from '../base/waiting.js';

/** The length and the hash of the start of some bytes or text. */
export type Digest = readonly [length: number, hash: string];

/**
 * Where a record starts, with digests that show whether a file is still the same. Checkpoints and
 * shards store it.
 */
export type Place = {
  /** In bytes, counted after inflating. */
  readonly offset: number;
  readonly line: number;
  /** The encoding that had been guessed from the text before the record, if any. */
  readonly guess: Guess | null;
  /** The size of the file as stored, unless it is a stream. */
  readonly size: number | null;
  /** The file was compressed, so `size` is not that of its content. */
  readonly gzip?: true;
  /** The digest of the file's first bytes. */
  readonly head: Digest;
  /** The digest of the record's text. */
  readonly text: Digest;
};

export function digest(data: Uint8Array | string): Digest {
  return [data.length, platform.sha256(data).slice(0, 16)];
}

/** A cache, since every checkpoint of a run needs the digest of the same head. */
const headDigests = new WeakMap<Uint8Array, Digest>();

export function headDigest(head: Uint8Array, length: number): Digest {
  if (length < head.length) return digest(head.subarray(0, length));
  const known = headDigests.get(head) ?? digest(head);
  headDigests.set(head, known);
  return known;
}

/**
 * The place of a record. If the record is not `passed`, it will be read again, and the digest
 * covers only the ASCII at its start: the file may have ended within a character.
 */
export function placeOf(feed: Feed, span: Span, passed: boolean): Place {
  const offset = span.block.offsetOf(span.start);
  const text = textOf(span);
  const { size = null, gzip, followed } = feed.info;
  // A followed log may change its guess at a later line, and this record would then read
  // differently. So the guess that was made within the record is stored too.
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
  // Places from earlier releases lack `gzip`. But only in a gzip can a record start beyond the
  // file's size.
  return gzip || size === null || offset > size ? null : size;
}

/**
 * Whether the file is smaller than it was. If it has been compressed or inflated since, the sizes
 * cannot be compared.
 */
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

/**
 * Moves to a place, and past its record if that was `passed`. Fails if the record there has
 * changed.
 */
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
