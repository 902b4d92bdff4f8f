import { APART, branch } from './branch.js';
import type { Cursor, Source } from './cursor.js';
import { END, isEnd, isWait, WAIT } from './halt.js';
import { Queue } from './queue.js';
import type { Scope } from './scope.js';

interface Member {
  readonly cursor: Cursor;
  queued: boolean;
}

/**
 * A cursor over sources that are open at once. Those that are ready take turns, or when `ordered`
 * the oldest gives all that it has first. A source that waits is not pulled until it wakes, so the
 * cost of an element does not grow with the number of sources.
 */
export class Interleaving implements Cursor {
  /** How many sources have not ended. */
  size = 0;

  readonly #scope: Scope;
  readonly #ordered: boolean;
  readonly #ready = new Queue<Member>();
  /** The cursor that gave the last element. */
  #last: Cursor | undefined;

  constructor(scope: Scope, ordered = false) {
    this.#scope = scope;
    this.#ordered = ordered;
  }

  /** Opens one more source. `onWake` is called before the consumer is woken for it. */
  add(source: Source, onWake?: () => void): void {
    const wake = (): void => {
      onWake?.();
      this.#enqueue(member);
      this.#scope.wake();
    };
    const member: Member = {
      cursor: branch(source, this.#scope, { ...APART, wake }),
      queued: false,
    };
    this.#enqueue(member);
    this.size++;
  }

  readonly next = (): unknown => {
    const ready = this.#ready;
    for (let member = ready.peek(); member; member = ready.peek()) {
      const pulled = member.cursor.next();
      if (isEnd(pulled)) {
        // The member stays marked as queued, so that a late wake-up cannot bring it back.
        ready.shift();
        this.size--;
        continue;
      }
      if (!this.#ordered) {
        ready.shift();
        member.queued = false;
      }
      if (!isWait(pulled)) {
        this.#enqueue(member);
        this.#last = member.cursor;
        return pulled;
      }
      if (this.#ordered) break;
    }
    return this.size > 0 ? WAIT : END;
  };

  readonly mark: Cursor['mark'] = () => this.#last?.mark?.();

  #enqueue(member: Member): void {
    if (!member.queued) this.#ready.push(member);
    member.queued = true;
  }
}
