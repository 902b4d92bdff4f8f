import { closing } from '../engine/branch.js';
import { comparison, type Compare } from '../engine/compare.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { isEnd, isHalt, WAIT } from '../engine/halt.js';
import { from } from '../sources/from.js';

export function mergeSorted(
  source: Source,
  flavor: Flavor,
  name: string,
  input: unknown,
  compare?: Compare<never>,
): Source {
  const other = from(name, input, flavor);
  const order = comparison(name, compare);
  return (scope) => {
    const inner = scope.reordered();
    const sides = [source, other].map((side) => closing(side)(inner));
    /** The next value of each side: `WAIT` until that is pulled, and `END` after the last. */
    const heads: unknown[] = [WAIT, WAIT];
    let turn = 0;
    const next = (): unknown => {
      while ((turn = heads.indexOf(WAIT)) >= 0) {
        const value = sides[turn]?.next();
        if (isHalt(value) && !isEnd(value)) return value;
        heads[turn] = value;
      }
      const [left, right] = heads;
      turn = +(!isHalt(right) && (isHalt(left) || order(left, right) > 0));
      heads[turn] = WAIT;
      return turn ? right : left;
    };
    return { next, mark: () => sides[turn]?.mark?.() };
  };
}
