import { closing } from '../engine/branch.js';
import { comparison, type Compare } from '../engine/compare.js';
import type { Cursor, Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { isHalt, WAIT } from '../engine/halt.js';
import { from } from '../sources/from.js';

/** An input with its next value: `WAIT` until that is pulled, and `END` after the last. */
interface Side {
  readonly cursor: Cursor;
  head: unknown;
}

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
    const left: Side = { cursor: closing(source)(inner), head: WAIT };
    const right: Side = { cursor: closing(other)(inner), head: WAIT };
    let winner = left;
    const next = (): unknown => {
      for (const side of [left, right]) {
        if (side.head !== WAIT) continue;
        const head = side.cursor.next();
        if (isHalt(head) && head.reason !== 'end') return head;
        side.head = head;
      }
      const leftFirst =
        isHalt(right.head) || (!isHalt(left.head) && !(order(left.head, right.head) > 0));
      winner = leftFirst ? left : right;
      const { head } = winner;
      winner.head = WAIT;
      return head;
    };
    return { next, mark: () => winner.cursor.mark?.() };
  };
}
