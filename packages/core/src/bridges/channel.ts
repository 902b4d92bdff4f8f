import { checkCount } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import { ASYNC } from '../engine/flavor.js';
import { END, raise, thrown, WAIT, type Halt } from '../engine/halt.js';
import { pullAsync } from '../engine/pull.js';
import { Queue } from '../engine/queue.js';
import type { Scope } from '../engine/scope.js';
import { FLAVOR, SOURCE } from '../engine/sequence.js';

/**
 * A bounded queue between async tasks. Any number of consumers may iterate it, and each element
 * goes to exactly one. A consumer that leaves does not close it.
 *
 * @example
 * ```ts
 * const channel = new Channel<number>(2);
 * await channel.send(1);
 * channel.close();
 * await AsyncSeq.from(channel).collect(); // => [1]
 * ```
 */
export class Channel<T> implements AsyncIterable<T> {
  readonly #capacity: number;
  readonly #buffer = new Queue<T>();
  readonly #senders = new Queue<[T, (sent: boolean) => void]>();
  readonly #receivers = new Set<Scope>();
  #ending: Halt | undefined;

  /** `capacity` values may wait for a consumer. With 0, each `send` waits for one. */
  constructor(capacity = 1) {
    this.#capacity = checkCount('Channel', capacity);
    // A sequence polls the channel itself, so a consumer that is aborted takes nothing with it.
    Object.defineProperties(this, {
      [SOURCE]: { value: this.#source },
      [FLAVOR]: { value: ASYNC },
    });
  }

  /** Waits for room. Gives `false`, and drops the value, if the channel is closed first. */
  send(value: T): Promise<boolean> {
    return new Promise((resolve) => {
      if (this.#ending) resolve(false);
      else if (this.#buffer.size >= this.#capacity) this.#senders.push([value, resolve]);
      else {
        this.#buffer.push(value);
        resolve(true);
      }
      this.#wake();
    });
  }

  /** Consumers get what the channel holds, and then end. A second call does nothing. */
  close(): void {
    this.#end(END);
  }

  /** Consumers get what the channel holds, and then `error` as an exception. */
  fail(error: unknown): void {
    this.#end(thrown(error));
  }

  [Symbol.asyncIterator](): AsyncIterator<T> {
    return pullAsync(this.#source, ASYNC);
  }

  #end(ending: Halt): void {
    this.#ending ??= ending;
    while (this.#senders.size) this.#senders.shift()[1](false);
    this.#wake();
  }

  /** Wakes every consumer, since a consumer that was waiting may have stopped pulling. */
  #wake(): void {
    for (const receiver of this.#receivers) receiver.wakeSoon();
    this.#receivers.clear();
  }

  readonly #source: Source = (scope) => {
    scope.defer(() => this.#receivers.delete(scope));
    const next = (): unknown => {
      if (!this.#buffer.size && !this.#senders.size) {
        this.#receivers.add(scope);
        return raise(this.#ending ?? WAIT);
      }
      if (scope.pace.rests(scope.wake)) return WAIT;
      if (this.#senders.size) {
        const [value, reply] = this.#senders.shift();
        this.#buffer.push(value);
        reply(true);
      }
      return this.#buffer.shift();
    };
    return { next };
  };
}
