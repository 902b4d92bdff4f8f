import { closing } from '../engine/branch.js';
import type { Cursor, Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { END, isEnd, isHalt } from '../engine/halt.js';
import { from } from '../sources/from.js';

/** What stands in for the elements of a source that has ended. */
type Padding = readonly [unknown];

/** Rows of one element from each source. With `padding`, it goes on until all have ended. */
export function rows(sources: readonly Source[], padding?: Padding): Source {
  return closing((scope) => {
    const inner = scope.reordered();
    const sides: (Cursor | undefined)[] = sources.map((source) => closing(source)(inner));
    let row: unknown[] = [];
    let spoiled = false;

    const next = (): unknown => {
      for (;;) {
        while (row.length < sides.length) {
          const side = sides[row.length];
          const value = side ? side.next() : END;
          if (!isHalt(value)) row.push(value);
          else if (value.reason === 'error') {
            // The error takes this slot. The other sides give theirs up if the run goes on.
            row.push(undefined);
            spoiled = true;
            return value;
          } else if (isEnd(value) && padding) {
            sides[row.length] = undefined;
            if (!sides.some(Boolean)) return END;
            row.push(padding[0]);
          } else return value;
        }
        const full = row;
        row = [];
        if (!spoiled) return full;
        spoiled = false;
      }
    };
    return { next, mark: () => sides[0]?.mark?.() };
  });
}

/** `zip`, or with a padding of `undefined`, `zipLongest`. */
export function zip(source: Source, flavor: Flavor, name: string, ...inputs: unknown[]): Source {
  const sources = [source, ...inputs.map((input) => from(name, input, flavor))];
  return rows(sources, name === 'zip' ? undefined : [undefined]);
}
