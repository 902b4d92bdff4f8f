import { closing } from '../engine/branch.js';
import { comparison, type Compare } from '../engine/compare.js';
import type { Cursor, Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { isEnd, isHalt } from '../engine/halt.js';
import { fromArray } from '../sources/array.js';

/** Holds the whole input, and then yields it as `arrange` leaves it. */
export function rearranged(source: Source, arrange: (all: unknown[]) => unknown[]): Source {
  return (scope) => {
    const { next: pull } = closing(source)(scope.reordered());
    const all: unknown[] = [];
    let output: Cursor | undefined;
    const next = (): unknown => {
      while (!output) {
        const value = pull();
        if (!isHalt(value)) all.push(value);
        else if (isEnd(value)) output = fromArray(arrange(all))(scope);
        else return value;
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
