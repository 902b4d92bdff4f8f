import { branch } from '../engine/branch.js';
import type { Cursor, Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { END, isHalt, WAIT } from '../engine/halt.js';
import { from } from './from.js';

/**
 * A cursor over a list of cursors that may grow; it removes each that ends. It takes from each in
 * turn, or when `ordered` from the first alone.
 */
export function interleave(cursors: Cursor[], ordered: boolean): Cursor {
  let turn = 0;
  let last: Cursor | undefined;
  const next = (): unknown => {
    for (let waiting = 0; waiting < cursors.length;) {
      turn = ordered ? 0 : turn % cursors.length;
      const cursor = cursors[turn] as Cursor;
      const pulled = cursor.next();
      const reason = isHalt(pulled) && pulled.reason;
      if (reason === 'end') {
        cursors.splice(turn, 1);
        continue;
      }
      turn++;
      if (reason !== 'wait') {
        last = cursor;
        return pulled;
      }
      if (ordered) break;
      waiting++;
    }
    return cursors.length ? WAIT : END;
  };
  return { next, mark: () => last?.mark?.() };
}

export function merge(flavor: Flavor, inputs: readonly unknown[]): Source {
  const sources = inputs.map((input) => from('merge', input, flavor));
  return (scope) =>
    interleave(
      sources.map((source) => branch(source, scope, { whole: true, checkpoints: false })),
      false,
    );
}
