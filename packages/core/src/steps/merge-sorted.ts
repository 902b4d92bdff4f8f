import { closing } from '../engine/branch.js';
import { comparison, type Compare } from '../engine/compare.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { isEnd, isHalt, WAIT } from '../engine/halt.js';
import { from } from '../sources/from.js';

export function mergeSorted(
  source: Source,
  flavor: Flavor,
  input: unknown,
  compare?: Compare<never>,
): Source {
  const other = from('mergeSorted', input, flavor);
  const order = comparison('mergeSorted', compare);
  return (scope) => {
    const inner = scope.reordered();
    const sides = [source, other].map((side) => closing(side)(inner));
    /** The next value of each side: `WAIT` until that is pulled, and `END` after the last. */
    const heads: unknown[] = [WAIT, WAIT];
    /** The side that gave the last value. */
    let turn = 0;
    const next = (): unknown => {
      for (let side = 0; side < heads.length; side++) {
        if (heads[side] !== WAIT) continue;
        const value = sides[side]?.next();
        if (isHalt(value) && !isEnd(value)) return value;
        heads[side] = value;
      }
      const [left, right] = heads;
      const takesRight = !isHalt(right) && (isHalt(left) || order(left, right) > 0);
      turn = takesRight ? 1 : 0;
      heads[turn] = WAIT;
      return takesRight ? right : left;
    };
    return { next, mark: () => sides[turn]?.mark?.() };
  };
}
