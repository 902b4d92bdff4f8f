import { END, isHalt, messageOf, noop, WAIT, type Halt, type Scope } from '@seq/core/engine';
import { concat, type Pull } from '../bytes.js';
import type { GzipFailure } from '../platform.js';

/** How much is inflated at once. Deflate packs at most 1,032 to 1, which bounds the queue. */
const SLICE_BYTES = 16 * 1024;
const NOTHING = new Uint8Array(0);

/**
 * One member of a gzip file, which is all that a `DecompressionStream` reads. The stream takes a
 * write only once its output has been read, so an error loses only the output of the failing write.
 */
class Member {
  readonly #writer: WritableStreamDefaultWriter<Uint8Array<ArrayBuffer>>;
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;
  #size = 0;
  /** The last four bytes that it has taken. */
  #tail: Uint8Array = NOTHING;

  constructor() {
    const { readable, writable } = new DecompressionStream('gzip');
    this.#writer = writable.getWriter();
    this.#reader = readable.getReader() as ReadableStreamDefaultReader<Uint8Array>;
  }

  /** Whether its input ends as a member does: with the size of its output. */
  get isWhole(): boolean {
    const size = this.#tail.reduceRight((sum, byte) => sum * 256 + byte, 0);
    return this.#tail.length === 4 && size === this.#size % 2 ** 32;
  }

  /** If this rejects, `read` rejects too, and it is `read` whose error is reported. */
  async write(slice: Uint8Array): Promise<void> {
    await this.#writer.write(new Uint8Array(slice));
    this.#tail = concat([this.#tail, slice.subarray(-4)]).subarray(-4);
  }

  close(): void {
    // The empty write waits until all the output has been read.
    this.write(NOTHING)
      .then(() => this.#writer.close())
      .catch(noop);
  }

  async read(): Promise<Uint8Array | undefined> {
    const { value } = await this.#reader.read();
    this.#size += value?.length ?? 0;
    return value;
  }

  cancel(): void {
    this.#reader.cancel().catch(noop);
  }
}

function mayStartMember(bytes: Uint8Array, index: number): boolean {
  return bytes[index] === 0x1f && (bytes[index + 1] ?? 0x8b) === 0x8b;
}

/**
 * The next bytes to write. A byte that may start a new member is written alone: if the stream
 * refuses it, the previous member has ended just there.
 */
function sliceOf(input: Uint8Array): Uint8Array {
  const limit = mayStartMember(input, 0) ? 1 : Math.min(input.length, SLICE_BYTES);
  let length = 1;
  while (length < limit && !mayStartMember(input, length)) length++;
  return input.subarray(0, length);
}

export function inflate(scope: Scope, first: Uint8Array, pull: Pull, failure: GzipFailure): Pull {
  let member = new Member();
  let input = first;
  let output: Uint8Array | Halt | undefined = undefined;
  let reading = false;
  let writing = false;
  /** Why no more input comes. */
  let inputEnding: Halt | undefined = undefined;
  scope.defer(() => member.cancel());

  const refused = (cause: unknown): Halt | undefined => {
    if (inputEnding) return inputEnding === END ? failure('cut short', { cause }) : inputEnding;
    if (!mayStartMember(input, 0) || !member.isWhole) {
      return failure(`corrupt (${messageOf(cause)})`, { cause });
    }
    member = new Member();
    writing = false;
    return undefined;
  };

  const read = async (): Promise<void> => {
    reading = true;
    output = await member.read().then((chunk) => chunk ?? inputEnding ?? END, refused);
    reading = false;
    scope.wake();
  };

  const write = (): void => {
    const slice = sliceOf(input);
    member.write(slice).then(() => {
      input = input.subarray(slice.length);
      writing = false;
      scope.wake();
    }, noop);
  };

  return () => {
    if (output) {
      const ready = output;
      if (!isHalt(ready)) output = undefined;
      return ready;
    }
    if (scope.closed) return WAIT;
    if (!reading) void read();
    if (writing) return WAIT;
    while (!input.length && !inputEnding) {
      const chunk = pull();
      if (!isHalt(chunk)) input = chunk;
      else if (chunk.reason === 'wait') return chunk;
      else inputEnding = chunk;
    }
    writing = true;
    if (inputEnding) member.close();
    else write();
    return WAIT;
  };
}
