import { ByteBuffer, halt, noop, WAIT, type Halt } from '@seq/core/engine';
import { writeFailed } from './errors.js';
import type { Chunk, Destination, Sink } from '../platform/sink.js';

const CHUNK_LENGTH = 32 * 1024;

/**
 * A destination that a cursor can poll. It gathers text into chunks, and writes one while the next
 * fills. Its owner asks `stall` before it adds more, and calls `commit` or `discard` once.
 */
export class Outlet {
  /** Called whenever an operation has settled. */
  wake: () => void = noop;
  /** What the output ends with, if it is sealed. */
  closing = '';
  /** Records that follow the text. Its user calls `add` after each, if only with `''`. */
  readonly buffer = new ByteBuffer();

  readonly #destination: Destination;
  #sink: Sink | undefined;
  #text: string;
  /** The end of the line of operations, once opening has begun. It never rejects. */
  #queue: Promise<void> | undefined;
  #queued = 0;
  /** An operation has settled, and the next has yet to begin. */
  #owesWake = false;
  #failure: Halt | undefined;
  #sealed = false;
  #discarded = false;

  constructor(destination: Destination, opening = '') {
    this.#text = opening;
    this.#destination = destination;
  }

  /** Opens on the first call. Gives `WAIT` or the fatal error, unless there is room for more. */
  stall(): Halt | undefined {
    if (this.#failure) return this.#failure;
    if (this.#sink) return this.#queued > 1 ? WAIT : undefined;
    if (!this.#queue) this.#enqueue(() => this.#open());
    return WAIT;
  }

  /** `WAIT` until all that was sent has been written; then the fatal error, if there was one. */
  settle(): Halt | undefined {
    return this.#queued ? WAIT : this.#failure;
  }

  /** `stall` for an owner that can await: settles once there is room, or with the fatal error. */
  async ready(): Promise<Halt | undefined> {
    if (this.stall() === WAIT) await this.#queue;
    return this.#failure;
  }

  add(chunk: Chunk): void {
    if (typeof chunk !== 'string') {
      this.#flush();
      this.#then((sink) => sink.write(chunk));
    } else if ((this.#text += chunk).length + this.buffer.length >= CHUNK_LENGTH) this.#flush();
  }

  /**
   * `add` for text that comes seldom. As a string it would wait for its chunk through several
   * collections, and so would the whole block that it is a slice of. Do not mix it with `add` of text.
   */
  addCopy(text: string): void {
    this.buffer.add(text);
    this.buffer.endRecord();
    this.add('');
  }

  /** No more comes for now, so a reader at the other end should get what there is. */
  pause(): void {
    if (this.#sink?.live && !this.#queued) this.#flush();
  }

  /** No more comes at all. */
  seal(): void {
    if (this.#sealed) return;
    this.#sealed = true;
    // Text is written before the buffer.
    if (this.closing && this.buffer.length) this.#flush();
    this.#text += this.closing;
    this.#flush();
    this.#then((sink) => sink.seal());
  }

  /** Seals, and settles once only `commit` is left to do. */
  async sealed(): Promise<Halt | undefined> {
    await this.ready();
    this.seal();
    await this.#queue;
    return this.#failure;
  }

  /** Makes the result visible. If that fails, it discards and gives the fatal error. */
  async commit(): Promise<Halt | undefined> {
    this.seal();
    this.#then((sink) => sink.commit());
    await this.#queue;
    if (this.#failure) await this.discard();
    return this.#failure;
  }

  /** Gives the failure to clean up, if there is one. */
  async discard(): Promise<Halt | undefined> {
    this.#discarded = true;
    // The reader of a live sink may never take the write in flight.
    if (!this.#sink?.live) await this.#queue;
    try {
      if (this.#destination.given && !this.#sink && !this.#failure) await this.#open();
      await this.#sink?.discard();
      return undefined;
    } catch (cause) {
      return this.#fatal(cause);
    }
  }

  async #open(): Promise<void> {
    this.#sink = await this.#destination.open((cause) => {
      this.#failure ??= this.#fatal(cause);
      void Promise.resolve().then(this.wake);
    });
  }

  #fatal(cause: unknown): Halt {
    return halt('fatal', writeFailed(this.#destination.name, cause));
  }

  #flush(): void {
    const text = this.#text;
    this.#text = '';
    if (text) this.#then((sink) => sink.write(text));
    const { buffer } = this;
    if (!buffer.length) return;
    // A stream may keep what it is given. A file has done with it once it is written.
    const kept = this.#sink?.live;
    const bytes = kept ? buffer.copy() : buffer.lend();
    this.#then(async (sink) => {
      await sink.write(bytes);
      if (!kept) buffer.giveBack(bytes);
    });
  }

  #then(operation: (sink: Sink) => Promise<void>): void {
    this.#enqueue(async () => this.#sink && operation(this.#sink));
  }

  #wakeUp(): void {
    this.#owesWake = false;
    this.wake();
  }

  #enqueue(operation: () => Promise<void>): void {
    const run = async (): Promise<void> => {
      try {
        const running = !this.#failure && !this.#discarded && operation();
        // Only with this operation under way, so that the next chunk fills while the system writes.
        if (this.#owesWake) this.#wakeUp();
        await running;
      } catch (cause) {
        this.#failure ??= this.#fatal(cause);
      }
      if (--this.#queued) this.#owesWake = true;
      else this.#wakeUp();
    };
    this.#queued++;
    this.#queue = (this.#queue ?? Promise.resolve()).then(run);
  }
}
