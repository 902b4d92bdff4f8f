import { branch } from './branch.js';
import type { Cursor, Source } from './cursor.js';
import { END, isHalt, WAIT } from './halt.js';
import { Queue } from './queue.js';
import type { Scope } from './scope.js';

interface Member {
  readonly cursor: Cursor;
  queued: boolean;
}

/**
 * A cursor over sources that are open at once. Those that are ready take turns, or when `ordered`
 * the oldest gives all that it has first. One that waits is not pulled until it wakes, so the cost
 * of an element does not grow with their number.
 */
export class Interleaving implements Cursor {
  /** The sources that have not ended. */
  size = 0;
  readonly #ready = new Queue<Member>();
  #last: Cursor | undefined;

  constructor(
    private readonly scope: Scope,
    private readonly ordered: boolean,
  ) {}

  /** Opens one more source. `onWake` is called before the consumer is woken for it. */
  add(source: Source, onWake?: () => void): void {
    const wake = (): void => {
      onWake?.();
      this.#enqueue(member);
      this.scope.wake();
    };
    const cursor = branch(source, this.scope, { whole: true, checkpoints: false, wake });
    const member = { cursor, queued: false };
    this.#enqueue(member);
    this.size++;
  }

  readonly next = (): unknown => {
    const { ordered } = this;
    for (let member; (member = this.#ready.peek());) {
      const pulled = member.cursor.next();
      const reason = isHalt(pulled) && pulled.reason;
      if (reason === 'end') {
        // It stays marked as queued, so that a late wake-up cannot bring it back.
        this.#ready.shift();
        this.size--;
        continue;
      }
      if (!ordered) this.#ready.shift().queued = false;
      if (reason !== 'wait') {
        this.#enqueue(member);
        this.#last = member.cursor;
        return pulled;
      }
      if (ordered) break;
    }
    return this.size ? WAIT : END;
  };

  readonly mark: Cursor['mark'] = () => this.#last?.mark?.();

  #enqueue(member: Member): void {
    if (!member.queued) this.#ready.push(member);
    member.queued = true;
  }
}
