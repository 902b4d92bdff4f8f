import type { Source } from '../engine/cursor.js';
import { attempt, isFinal, isHalt, locate, raise, SKIP, type Halt } from '../engine/halt.js';
import type { Mark } from '../engine/mark.js';
import { Pipeline } from '../engine/pipeline.js';
import { after, isThenable, settle, type Awaitable } from '../engine/promises.js';
import { Task } from '../engine/task.js';

/** How a step answers errors. */
export interface Interceptor {
  /** Which halts it answers. With `thrown`, it catches what its input throws. */
  readonly reasons: readonly Halt['reason'][];
  /** It goes on after every record error. */
  readonly tolerant?: true;
  /** Calls the user's handler, and may return a promise. */
  readonly ask: (failure: Halt) => unknown;
  /** What takes the place of the error: a halt or, for a record error, a value or `SKIP`. */
  readonly decide: (answer: unknown, failure: Halt) => unknown;
}

/** What takes the place of an error. It is in an array, since it may itself be a promise that must not be awaited. */
type Decision = Awaitable<[unknown]>;

/** The base of every step that handles errors. */
export function intercept(source: Source, { reasons, tolerant, ask, decide }: Interceptor): Source {
  const catches = reasons.includes('thrown');

  return (scope) => {
    const task = new Task<[unknown]>(scope, true);
    /** The error whose replacement was given last, or is being waited for. */
    let origin: Pick<Halt, 'mark'> | undefined = undefined;
    let known: [error: unknown, decision: Decision] | undefined = undefined;

    const handle = (failure: Halt): Decision => {
      // An abort may arrive twice, pushed through the scope and pulled through the cursor.
      if (known && Object.is(known[0], failure.error)) return known[1];
      const decision = after(
        settle(() => ask(failure)),
        (answer): [unknown] => {
          const outcome = isHalt(answer) ? answer : attempt(() => decide(answer, failure));
          return [locate(outcome, { mark: () => failure.mark })];
        },
      );
      if (isFinal(failure)) known = [failure.error, decision];
      return decision;
    };
    const translate = (failure: Halt): Awaitable<Halt> =>
      reasons.includes(failure.reason) ? after(handle(failure), ([to]) => to as Halt) : failure;

    const input = source(scope.fork({ tolerant, translate }));
    // A pipeline without stages gets all its errors through `pull`. So only `pull` is wrapped, and
    // the pipeline goes on reading its arrays by the fast path.
    const bare = input instanceof Pipeline && !input.last && !input.sink ? input : undefined;
    const { next: pull, mark } = bare ? { next: bare.pull, mark: bare.mark } : input;

    const next = (): unknown => {
      if (!task.active) origin = undefined;
      for (;;) {
        let decision: Decision | Halt;
        if (task.active) decision = task.take();
        else {
          const pulled = catches ? attempt(pull) : pull();
          if (!isHalt(pulled) || !reasons.includes(pulled.reason)) return pulled;
          origin = pulled;
          decision = handle(pulled);
        }
        if (isThenable(decision)) return task.start(decision);
        if (isHalt(decision)) return decision;
        if (decision[0] !== SKIP) return raise(decision[0]);
        origin = undefined;
      }
    };
    const marked = (): Mark | undefined => (origin ? origin.mark : mark?.());
    if (!bare) return { next, mark: marked };
    bare.pull = next;
    bare.mark = marked;
    return bare;
  };
}
