import type { Cursor, Source } from '../engine/cursor.js';
import { isHalt } from '../engine/halt.js';
import type { Mark } from '../engine/mark.js';

/** Replaces each value with what `attach` makes of it and of its mark. */
export function withMark<T>(
  source: Source,
  attach: (value: unknown, mark: Mark | undefined) => T,
): Source<T> {
  return (scope) => {
    const { next: pull, mark } = source(scope);
    const next: Cursor<T>['next'] = () => {
      const value = pull();
      return isHalt(value) ? value : attach(value, mark?.());
    };
    return { next, mark };
  };
}
