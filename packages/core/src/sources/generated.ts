import type { Callable, UserFunction } from '../engine/callback.js';
import { checkCount, checkFunction, checkNumber, misuse } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import { END, WAIT } from '../engine/halt.js';

/** The values `at(0)`, `at(1)` and so on, until one is `END`. */
function counting(at: (index: number) => unknown): Source {
  return ({ pace, wake }) => {
    let index = 0;
    return { next: () => (pace.rests(wake) ? WAIT : at(index++)) };
  };
}

export function range(start: number, end: number, step: number): Source {
  checkNumber('range start', start, 'a finite number', Number.isFinite(start));
  checkNumber('range end', end, 'a number', !Number.isNaN(end));
  checkNumber('range step', step, 'a finite number but 0', Number.isFinite(step) && step !== 0);
  return counting((index) => {
    // Multiplying keeps the rounding error of a fractional step from adding up.
    const value = start + index * step;
    return (step > 0 ? value < end : value > end) ? value : END;
  });
}

export function repeat(value: unknown, times: number): Source {
  checkCount('repeat', times);
  return counting((index) => (index < times ? value : END));
}

export function iterate(seed: unknown, next: UserFunction): Source {
  const step = checkFunction('iterate', next) as Callable;
  return (scope) => {
    let state = seed;
    return counting((index) => {
      if (index > 0) state = step(state, index - 1);
      return state;
    })(scope);
  };
}

export function backward(array: ArrayLike<unknown>): Source {
  if (typeof (array as Partial<typeof array> | undefined)?.length !== 'number') {
    misuse('backward', 'an array', array);
  }
  return (scope) => {
    let index = array.length;
    return counting(() => {
      index = Math.min(index, array.length);
      return index ? array[--index] : END;
    })(scope);
  };
}
