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
  /** Text that `seal` writes last, such as the closing bracket of a JSON array. */
  closing = '';
  /**
   * Records as bytes, which are written after any gathered text. After adding a record, call
   * `add('')`, which flushes a full chunk.
   */
  readonly buffer = new ByteBuffer();

  readonly #destination: Destination;
  #sink: Sink | undefined;
  #text: string;
  /** The last of the queued operations, once opening has begun. It never rejects. */
  #queue: Promise<void> | undefined;
  #queued = 0;
  /** An operation has settled, and `wake` is put off until the next operation has begun. */
  #owesWake = false;
  #failure: Halt | undefined;
  #sealed = false;
  #discarded = false;

  constructor(destination: Destination, opening = '') {
    this.#text = opening;
    this.#destination = destination;
  }

  /**
   * Gives `undefined` if there is room for more, and otherwise `WAIT` or the fatal error. The first
   * call opens the destination.
   */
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
   * Like `add`, but copies the text into `buffer` at once. Use it for text that comes seldom: a
   * string that waits long for its chunk keeps alive the whole block that it is a slice of. Do not
   * mix it with `add` of text, which would change the order.
   */
  addCopy(text: string): void {
    this.buffer.add(text);
    this.buffer.endRecord();
    this.add('');
  }

  /** Puts bytes before all that has been added, if the destination is a file that can be rewritten. */
  prepend(bytes: Uint8Array): void {
    this.#then(async (sink) => sink.prepend?.(bytes));
  }

  /**
   * Says that no more comes for now, so that the reader of a live stream gets what has been
   * gathered.
   */
  pause(): void {
    if (this.#sink?.live && !this.#queued) this.#flush();
  }

  /** Says that no more will come, and writes the rest. */
  seal(): void {
    if (this.#sealed) return;
    this.#sealed = true;
    // `#flush` writes the text before the buffer, so the buffer must go first for `closing` to come
    // last.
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

  /** Abandons the output. Gives an error only if cleaning up fails. */
  async discard(): Promise<Halt | undefined> {
    this.#discarded = true;
    // A live sink is not waited for, since its reader may never take the write in flight.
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
    // A stream may keep the bytes that it is given, so it gets a copy. A file is done with them
    // once they are written, so it borrows the buffer.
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
        // The owner is woken only once this operation is under way, so that it fills the next chunk
        // while the system writes.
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
