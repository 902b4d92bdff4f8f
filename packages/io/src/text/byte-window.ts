import { isHalt, type Halt } from '@seq/core/engine';
import { concat, type Bytes, type SourceInfo } from '../platform/bytes.js';
import { platform } from '../platform/index.js';
import { awaited, type Waiting } from '../base/waiting.js';

/** How much of a file's start is kept, to tell it from another file. Part of the stored formats. */
const HEAD_BYTES = 16 * 1024;

/** The bytes that have been read and not yet decoded, in one buffer that is used again and again. */
export class ByteWindow {
  /** The unread bytes. Valid until the next `fill`. */
  bytes: Uint8Array = new Uint8Array(0);
  /** Where they start in the content. */
  offset = 0;
  /** Why no more bytes will come: the end, or a fatal error. */
  ending: Halt | undefined;
  /** The first bytes of the content, up to `HEAD_BYTES`. */
  head: Uint8Array = new Uint8Array(0);

  readonly #source: Bytes;
  #store: Uint8Array = new Uint8Array(0);

  constructor(source: Bytes) {
    this.#source = source;
  }

  get info(): SourceInfo {
    return this.#source.info;
  }

  /** Reads one more chunk, or learns the `ending`. */
  *fill(): Waiting<void> {
    const chunk = this.ending ?? (yield* awaited(() => this.#source.next()));
    if (isHalt(chunk)) {
      this.ending = chunk;
      return;
    }
    const { bytes, head } = this;
    if (head.length < HEAD_BYTES && head.length === this.offset + bytes.length) {
      this.head = concat([head, chunk.subarray(0, HEAD_BYTES - head.length)]);
    }
    const length = bytes.length + chunk.length;
    if (length > this.#store.length) this.#store = platform.allocate(length * 2);
    const store = this.#store;
    if (bytes.buffer !== store.buffer || bytes.byteOffset) store.set(bytes);
    store.set(chunk, bytes.length);
    this.bytes = store.subarray(0, length);
  }

  /**
   * Reads until `length` bytes are at hand, or the source has ended, or a followed file has no more
   * for now.
   */
  *need(length: number): Waiting<void> {
    const { info } = this;
    while (this.bytes.length < length && !this.ending && (!info.caughtUp || info.gzip)) {
      yield* this.fill();
    }
  }

  drop(length: number): void {
    this.bytes = this.bytes.subarray(length);
    this.offset += length;
  }

  /** Moves forward to `offset`, or to the ending if that comes first. */
  *skipTo(offset: number): Waiting<void> {
    for (;;) {
      this.drop(Math.min(offset - this.offset, this.bytes.length));
      if (this.offset === offset || this.ending) return;
      if (this.#source.seek(offset)) this.offset = offset;
      else yield* this.fill();
    }
  }
}
