import type { Source } from '../engine/cursor.js';
import { attempt, isEnd, isFinal, isHalt, isWait, raise, WAIT, type Halt } from '../engine/halt.js';
import { Interleaving } from '../engine/interleave.js';
import { blocks, Pool, readAhead, type Limits } from '../engine/pool.js';
import { fromArray, once } from '../sources/array.js';

/** How far each inner sequence may run ahead of the consumer, unless `buffer` is greater. */
const AHEAD = 16;

/** Runs several inner sequences at once. `expand` makes an inner sequence from a source of one element. */
export function flatMapConcurrently(
  source: Source,
  { concurrency, ordered, buffer = 0 }: Limits,
  expand: (one: Source, index: number) => Source,
): Source {
  const ahead = readAhead(Math.max(AHEAD, buffer));

  return (scope) => {
    const outer = source(scope.reordered());
    const inners = new Interleaving(scope, ordered);
    /** The inner sequences that are not read to their end. */
    const running = new Set<Pool>();
    /** The inner sequences that hold an error at which the consumer may stop. */
    const blocked = new Set<Pool>();
    let index = 0;
    /** What the outer sequence gave last, if it must wait until the inner ones have ended. */
    let tail: Halt | undefined = undefined;

    const open = (element: unknown): void => {
      const mark = isHalt(element) ? undefined : outer.mark?.();
      const inner = isHalt(element)
        ? once(element)
        : expand(
            fromArray([element], () => mark),
            index++,
          );
      // `inners.add` opens `buffered` at once, which sets it.
      let pool: Pool = undefined as never;
      const update = (): void => {
        if (pool.exhausted) running.delete(pool);
        else running.add(pool);
        if (pool.blockers > 0) blocked.add(pool);
        else blocked.delete(pool);
      };
      const next = (): unknown => {
        const pulled = pool.next();
        update();
        return pulled;
      };
      const buffered: Source = (own) => {
        pool = new Pool(inner, own, ahead);
        return { next, mark: pool.mark };
      };
      inners.add(buffered, update);
      pool.fill();
      update();
    };

    const mayOpen = (): boolean =>
      !tail && !blocked.size && running.size < concurrency && inners.size < concurrency + buffer;

    const next = (): unknown => {
      for (;;) {
        while (mayOpen()) {
          const element = attempt(outer.next);
          if (isWait(element)) break;
          if (isEnd(element) || blocks(element, scope)) tail = element as Halt;
          else open(element);
        }
        const full = !mayOpen();
        const pulled = inners.next();
        if (!isEnd(pulled) && !isWait(pulled)) return pulled;
        // An inner sequence has ended, or the consumer has passed an error: another may start.
        if (full && mayOpen()) continue;
        if (inners.size || !tail) return WAIT;
        const last = tail;
        if (!isFinal(last)) tail = undefined;
        return raise(last);
      }
    };
    return { next, mark: inners.mark };
  };
}
