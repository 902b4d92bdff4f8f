import { closing } from '../engine/branch.js';
import type { Cursor, Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { rowShapeOf, type Marks } from '../engine/group-marks.js';
import { END, halt, isEnd, isHalt, isWait, type Halt } from '../engine/halt.js';
import type { Mark } from '../engine/mark.js';
import { from } from '../sources/from.js';

/** What stands in for the elements of a source that has ended. */
type Padding = readonly [unknown];

/** A mark with the position of `own`, which stands for all the records of a tuple. */
function tupleMark(own: Mark | undefined, marks: Marks): Mark | undefined {
  const parts = marks.filter((mark) => mark !== undefined);
  if (parts.every((part) => part === own)) return own;
  return { ...rowShapeOf(own), parts, position: () => (own ?? parts[0])?.position() };
}

/** Tuples of one element from each source. With `padding`, it goes on until all have ended. */
export function tuples(sources: readonly Source[], padding?: Padding): Source {
  return closing((scope) => {
    const inner = scope.reordered();
    const sides: (Cursor | undefined)[] = sources.map((source) => closing(source)(inner));
    let tuple: unknown[] = [];
    let spoiled = false;

    const next = (): unknown => {
      for (;;) {
        while (tuple.length < sides.length) {
          const side = sides[tuple.length];
          const value = side ? side.next() : END;
          if (!isHalt(value)) tuple.push(value);
          else if (value.reason === 'error') {
            // The error takes this slot. The other sides give theirs up if the run goes on.
            tuple.push(undefined);
            spoiled = true;
            return value;
          } else if (isEnd(value) && padding) {
            sides[tuple.length] = undefined;
            if (!sides.some(Boolean)) return END;
            tuple.push(padding[0]);
          } else return value;
        }
        const full = tuple;
        tuple = [];
        if (!spoiled) return full;
        spoiled = false;
      }
    };
    return { next, mark: () => sides[0]?.mark?.() };
  });
}

/**
 * `tuples`, where a tuple's mark stands for the records of all sides. So does a record error, which
 * therefore waits until the other sides have given up their slots.
 */
function tuplesWithMarks(sources: readonly Source[], padding?: Padding): Source {
  return (scope) => {
    /** The marks and the record errors of the tuple that is being filled, or was filled last. */
    let marks: Marks = [];
    const errors: Halt[] = [];
    let filling = false;
    /** The end or the fatal error that cut a tuple short. It comes after that tuple's errors. */
    let ending: Halt | undefined = undefined;

    const noting =
      (source: Source, side: number): Source =>
      (inner) => {
        const { next: pull, mark } = source(inner);
        const next = (): unknown => {
          const pulled = pull();
          if (!isHalt(pulled)) marks[side] = mark?.();
          if (!isHalt(pulled) || pulled.reason !== 'error') return pulled;
          marks[side] = pulled.mark;
          errors.push(pulled);
          return undefined;
        };
        return { next };
      };
    const { next: pull } = tuples(sources.map(noting), padding)(scope);

    const next = (): unknown => {
      if (filling || errors.length === 0) {
        if (ending) return ending;
        if (!filling) marks = [];
        const pulled = pull();
        filling = isWait(pulled);
        if (filling || errors.length === 0) return pulled;
        if (isHalt(pulled)) ending = pulled;
      }
      const { error, mark } = errors.shift() as Halt;
      return halt('error', error, tupleMark(mark, marks));
    };
    return { next, mark: () => tupleMark(marks[0], marks) };
  };
}

function zipped(sources: readonly Source[], padding?: Padding): Source {
  return (scope) => (scope.reportsRejects ? tuplesWithMarks : tuples)(sources, padding)(scope);
}

export function zip(source: Source, flavor: Flavor, inputs: readonly unknown[]): Source {
  return zipped([source, ...inputs.map((input) => from('zip', input, flavor))]);
}

export function zipLongest(source: Source, flavor: Flavor, inputs: readonly unknown[]): Source {
  return zipped([source, ...inputs.map((input) => from('zipLongest', input, flavor))], [undefined]);
}
