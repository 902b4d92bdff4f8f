import { Buffer } from 'node:buffer';
import { CHUNK_BYTES } from '../../bytes.js';
import type { LogFile } from './log-file.js';

/**
 * How many bytes are kept of each end of a file. Stored checkpoints have a digest of up to this
 * many.
 */
export const FINGERPRINT_BYTES = 4096;

const NOTHING = Buffer.alloc(0);

/** How the content of a file compares with the content that a fingerprint was taken of. */
export type Likeness = 'different' | 'shorter' | 'same' | 'longer';

export function openingOf(file: LogFile): Promise<Buffer> {
  return file.read(Buffer.alloc(FINGERPRINT_BYTES), 0);
}

/** Whether the shorter of the two is the start of the longer. */
function agree(a: Buffer, b: Buffer): boolean {
  return a.subarray(0, b.length).equals(b.subarray(0, a.length));
}

/** Recognises a file by its first bytes, and by the last bytes that were read of it. */
export class Fingerprint {
  /** How far the file has been read. */
  position = 0;
  /** The bytes just before `position`. */
  last: Buffer = NOTHING;

  constructor(public opening: Buffer = NOTHING) {}

  /**
   * So little of the file is known that it may be just a banner, with which every file of the log
   * starts.
   */
  get weak(): boolean {
    return this.opening.length < FINGERPRINT_BYTES;
  }

  seek(position: number): void {
    this.position = position;
    this.last = NOTHING;
  }

  /** Takes in the bytes at `position`. */
  add(chunk: Buffer): void {
    const { opening, position } = this;
    if (this.weak && position <= opening.length) {
      const more = chunk.subarray(opening.length - position, FINGERPRINT_BYTES - position);
      this.opening = Buffer.concat([opening, more]);
    }
    const last = Buffer.concat([this.last, chunk.subarray(-FINGERPRINT_BYTES)]);
    this.last = last.subarray(-FINGERPRINT_BYTES);
    this.position += chunk.length;
  }

  async compare(file: LogFile): Promise<Likeness> {
    const { position, last } = this;
    const opening = await openingOf(file);
    if (!agree(opening, this.opening)) return 'different';
    if (opening.length < this.opening.length) return 'shorter';
    const found = await file.read(Buffer.alloc(last.length + 1), position - last.length);
    if (!agree(found, last)) return 'different';
    if (found.length === last.length) return 'same';
    return found.length < last.length ? 'shorter' : 'longer';
  }
}

/** The fingerprint of all that `file` holds. */
export async function fingerprintOf(file: LogFile): Promise<Fingerprint> {
  const print = new Fingerprint(await openingOf(file));
  if (!file.gzip) print.seek(Math.max((await file.currentStatus()).size - FINGERPRINT_BYTES, 0));
  const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  for (;;) {
    const chunk = await file.read(buffer, print.position);
    print.add(chunk);
    if (chunk.length < buffer.length) return print;
  }
}

/** Whether `original` starts with all that `file` holds. */
export async function isCopyOf(file: LogFile, original: LogFile): Promise<boolean> {
  // The openings are compared first, since the fingerprint of a gzip takes inflating all of it.
  if (!agree(await openingOf(file), await openingOf(original))) return false;
  const likeness = await (await fingerprintOf(file)).compare(original);
  return likeness === 'same' || likeness === 'longer';
}
