import type { Halt } from '@seq/core/engine';
import type { LogStamp } from './log.js';

/** The most that a source hands over at once. */
export const CHUNK_BYTES = 256 * 1024;

/** A source of bytes. */
export interface Bytes {
  /** The next chunk, which is valid only until the call after it. */
  next(): Uint8Array | Halt;
  /** Goes on from `offset`, or answers `false` if that takes reading up to it. */
  seek(offset: number): boolean;
  /** What is known once the first chunk has come. */
  readonly info: SourceInfo;
}

export interface SourceInfo {
  /** The size as stored, of a regular file or of bytes in memory. */
  size?: number;
  gzip?: boolean;
  /** The bytes are a file of a followed log. */
  followed?: boolean;
  /** What tells this file from the log's other files. `opening` is its first bytes. */
  log?: { readonly stamp: LogStamp; readonly opening: Uint8Array };
  /** The bytes have ended because the log was truncated, so their last line may be cut off. */
  truncation?: {
    /** At least this many bytes were written after them, and are lost. */
    readonly lostBytes: number;
    /** The bytes reach the end of the log's copy, so they end where the writer had paused. */
    readonly endIsKnown: boolean;
  };
  /** The last chunk was all that a followed file had, and the next may be long in coming. */
  caughtUp?: boolean;
  /** The source gave strings, so the bytes are UTF-8 whatever the file once was. */
  decoded?: boolean;
}

/** Hears how far the source has been read. */
export type OnRead = (position: number, size: number | undefined) => void;

/** Gives the next chunk, as `Bytes` does. */
export type Pull = () => Uint8Array | Halt;

export function asBytes(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** A copy of all the parts in one piece. */
export function concat(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
