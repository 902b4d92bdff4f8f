import type { Cursor, Source } from './cursor.js';
import { isHalt, type Halt } from './halt.js';
import type { Awaitable } from './promises.js';
import type { Scope } from './scope.js';
import { Task } from './task.js';

/**
 * A source that is chosen on the first pull. `choose` may be async, in which case closing waits
 * for it, and it may give a fatal halt.
 */
export function later(
  choose: (scope: Scope, task: Task<Source | Halt>) => Awaitable<Source | Halt>,
): Source {
  return (scope) => {
    const task = new Task<Source | Halt>(scope, true);
    let cursor: Cursor | undefined = undefined;
    const next = (): unknown => {
      if (!cursor) {
        const chosen = task.poll(() => choose(scope, task));
        if (isHalt(chosen)) return chosen;
        cursor = chosen(scope);
      }
      return cursor.next();
    };
    return { next, mark: () => cursor?.mark?.() };
  };
}
