import type { Source } from '../engine/cursor.js';
import { END, WAIT } from '../engine/halt.js';

/** The elements of an array, which may grow while it is read. */
export function fromArray(array: ArrayLike<unknown>): Source {
  return ({ pace, wake }) => {
    let index = 0;
    return {
      next: () => (index >= array.length ? END : pace.rests(wake) ? WAIT : array[index++]),
    };
  };
}
