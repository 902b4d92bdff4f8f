import { closing } from '../engine/branch.js';
import { comparison, type Compare } from '../engine/compare.js';
import type { Cursor, Source } from '../engine/cursor.js';
import { isHalt } from '../engine/halt.js';
import type { Mark } from '../engine/mark.js';
import { fromArray } from '../sources/array.js';
import { fold, push } from '../terminals/fold.js';
import { withMark } from './with-mark.js';

interface Marked {
  readonly value: unknown;
  readonly mark: Mark | undefined;
}

/** Holds the whole input, and then yields it as `arrange` leaves it. */
export function rearranged<T>(source: Source<T>, arrange: (all: T[]) => T[]): Source<T> {
  return (scope) => {
    const gathering = fold(closing(source), [], push, (all) => arrange(all as T[]));
    const all = gathering(scope.reordered());
    let output: Cursor | undefined = undefined;
    const next = (): unknown => {
      if (!output) {
        const arranged = all.next();
        if (isHalt(arranged)) return arranged;
        output = fromArray(arranged as unknown[])(scope);
      }
      return output.next();
    };
    return { next } as Cursor<T>;
  };
}

/**
 * `rearranged`, for a step whose values keep their marks. Marks cost memory, so they are held, and
 * arranged by `arrangeMarked`, only if the consumer reports bad records.
 */
function rearrangedWithMarks(
  source: Source,
  arrange: (all: unknown[]) => unknown[],
  arrangeMarked: (all: Marked[]) => Marked[],
): Source {
  return (scope) => {
    if (!scope.reportsRejects) return rearranged(source, arrange)(scope);
    const marked = withMark(source, (value, mark) => ({ value, mark }));
    const { next: pull } = rearranged(marked, arrangeMarked)(scope);
    let delivered: Marked | undefined = undefined;
    const next = (): unknown => {
      const pulled = pull();
      if (isHalt(pulled)) return pulled;
      delivered = pulled;
      return pulled.value;
    };
    return { next, mark: () => delivered?.mark };
  };
}

export function sorted(source: Source, compare?: Compare<never>): Source {
  const order = comparison('sorted', compare);
  // An array's `sort` puts `undefined` last without asking, so a `compare` need not expect it.
  const markedOrder: Compare<Marked> = ({ value: a }, { value: b }) =>
    a === undefined || b === undefined
      ? Number(a === undefined) - Number(b === undefined)
      : order(a, b);
  return rearrangedWithMarks(
    source,
    (all) => all.sort(order),
    (all) => all.sort(markedOrder),
  );
}

export function reversed(source: Source): Source {
  const reverse = <T>(all: T[]): T[] => all.reverse();
  return rearrangedWithMarks(source, reverse, reverse);
}
