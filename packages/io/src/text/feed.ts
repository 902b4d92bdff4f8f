import { isHalt, type Halt } from '@seq/core/engine';
import type { Bytes, SourceInfo } from '../platform/bytes.js';
import { sourceFailure } from '../errors/failure.js';
import type { Waiting } from '../base/waiting.js';
import type { Block } from './block.js';
import { ByteWindow } from './byte-window.js';
import { Cutter, type CutterOptions } from './cutter.js';
import { Encoding } from './encoding.js';

export interface FeedOptions extends CutterOptions {
  readonly encoding: string | undefined;
}

/**
 * The blocks of one run, by number. Blocks that a look ahead has read are kept until the leading
 * scanner releases them.
 */
export class Feed {
  readonly info: SourceInfo;
  readonly window: ByteWindow;
  readonly encoding: Encoding;
  /** The line at which the blocks ran out, once a scanner has come that far. */
  endLine = 1;

  readonly #cutter: Cutter;
  #blocks: (Block | undefined)[] = [];
  /** The number of `#blocks[0]`. */
  #base = 0;
  #cutting: Waiting<Block | Halt> | undefined;
  #ending: Halt | undefined;

  constructor(
    readonly name: string,
    bytes: Bytes,
    readonly options: FeedOptions,
  ) {
    this.info = bytes.info;
    this.window = new ByteWindow(bytes);
    this.encoding = new Encoding(name, this.window, options.encoding);
    this.#cutter = new Cutter(this.window, this.encoding, options);
  }

  /** An unfinished last line has been left unread. */
  get heldBack(): boolean {
    return this.#cutter.heldBack;
  }

  /** Must come first. Fails if the source cannot be read at all, or is not text. */
  *open(): Waiting<Halt | undefined> {
    const binary = yield* this.encoding.open(() => !!this.info.decoded);
    if (binary) return sourceFailure('not-text', this.name, `this is ${binary}`);
    const { ending, head } = this.window;
    return ending?.reason === 'fatal' && !head.length ? ending : undefined;
  }

  /** A block that has been read already. */
  kept(number: number): Block | undefined {
    return this.#blocks[number - this.#base];
  }

  /** The block of this number, which is at most one more than the last that was read. */
  get(number: number): Block | Halt {
    const known = this.kept(number) ?? this.#ending;
    if (known) return known;
    const { done, value } = (this.#cutting ??= this.#cutter.cut()).next();
    if (!done) return value;
    this.#cutting = undefined;
    if (isHalt(value)) this.#ending = value;
    else this.#blocks.push(value);
    return value;
  }

  /** Forgets the blocks before this one. */
  release(number: number): void {
    const blocks = this.#blocks;
    const count = number - this.#base;
    for (let index = count - 1; index >= 0 && blocks[index]; index--) blocks[index] = undefined;
    if (count * 2 < blocks.length) return;
    this.#blocks = blocks.slice(count);
    this.#base = number;
  }
}
