import { closing } from '../engine/branch.js';
import type { Cursor, Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { END, isHalt } from '../engine/halt.js';
import { from } from '../sources/from.js';

/** Rows of one element from each source. With `padding`, it goes on until all have ended. */
export function rows(sources: readonly Source[], padding?: { with: unknown }): Source {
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
          } else if (value.reason === 'end' && padding) {
            sides[row.length] = undefined;
            if (!sides.some(Boolean)) return END;
            row.push(padding.with);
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

export function zip(
  source: Source,
  flavor: Flavor,
  name: 'zip' | 'zipLongest',
  inputs: readonly unknown[],
): Source {
  const sources = [source, ...inputs.map((input) => from(name, input, flavor))];
  return rows(sources, name === 'zip' ? undefined : { with: undefined });
}
