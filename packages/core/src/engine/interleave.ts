import { APART, branch } from './branch.js';
import type { Cursor, Source } from './cursor.js';
import { END, isEnd, isWait, WAIT } from './halt.js';
import { Queue } from './queue.js';
import type { Scope } from './scope.js';

interface Member extends Cursor {
  queued?: boolean;
}

export interface Interleaving extends Cursor {
  /** The sources that have not ended. */
  size: number;
  /** Opens one more source. `onWake` is called before the consumer is woken for it. */
  add(source: Source, onWake?: () => void): void;
}

/**
 * A cursor over sources that are open at once. Those that are ready take turns, or when `ordered`
 * the oldest gives all that it has first. One that waits is not pulled until it wakes, so the cost
 * of an element does not grow with their number.
 */
export function interleave(scope: Scope, ordered?: boolean): Interleaving {
  const ready = new Queue<Member>();
  let current: Member | undefined;

  const enqueue = (member: Member): void => {
    if (!member.queued) ready.push(member);
    member.queued = true;
  };

  const all: Interleaving = {
    size: 0,
    add(source, onWake) {
      const wake = (): void => {
        onWake?.();
        enqueue(member);
        scope.wake();
      };
      const member: Member = branch(source, scope, { ...APART, wake });
      enqueue(member);
      all.size++;
    },
    next: () => {
      while ((current = ready.peek())) {
        const pulled = current.next();
        if (isEnd(pulled)) {
          // It stays marked as queued, so that a late wake-up cannot bring it back.
          ready.shift();
          all.size--;
          continue;
        }
        if (!ordered) ready.shift().queued = false;
        if (!isWait(pulled)) {
          enqueue(current);
          return pulled;
        }
        if (ordered) break;
      }
      return all.size ? WAIT : END;
    },
    mark: () => current?.mark?.(),
  };
  return all;
}
