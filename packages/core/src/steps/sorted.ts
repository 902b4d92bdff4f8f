import { closing } from '../engine/branch.js';
import { comparison, type Compare } from '../engine/compare.js';
import type { Cursor, Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { isHalt } from '../engine/halt.js';
import { fromArray } from '../sources/array.js';
import { fold, push } from '../terminals/fold.js';

/** Holds the whole input, and then yields it as `arrange` leaves it. */
export function rearranged(source: Source, arrange: (all: unknown[]) => unknown[]): Source {
  return (scope) => {
    const all = fold(closing(source), [], push, arrange)(scope.reordered());
    let output: Cursor | undefined;
    const next = (): unknown => {
      if (!output) {
        const arranged = all.next();
        if (isHalt(arranged)) return arranged;
        output = fromArray(arranged as unknown[])(scope);
      }
      return output.next();
    };
    return { next };
  };
}

export function sorted(source: Source, _: Flavor, name: string, compare?: Compare<never>): Source {
  const order = comparison(name, compare);
  return rearranged(source, (all) => all.sort(order));
}

export function reversed(source: Source): Source {
  return rearranged(source, (all) => all.reverse());
}
