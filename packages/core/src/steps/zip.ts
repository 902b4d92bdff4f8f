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
    const { reportsRejects } = scope;
    const inner = scope.reordered();
    const sides: (Cursor | undefined)[] = sources.map((source) => closing(source)(inner));
    let tuple: unknown[] = [];
    let spoiled = false;
    let marks: Marks = [];
    /** Record errors that wait until their tuple is whole, so that they stand for all its records. */
    const errors: Halt[] = [];
    /** The end or the fatal error that cut a tuple short. It comes after that tuple's `errors`. */
    let ending: Halt | undefined;

    /** Fills the rest of the tuple, or gives the halt that interrupts that. */
    const fill = (): Halt | undefined => {
      while (tuple.length < sides.length) {
        const side = sides[tuple.length];
        const value = side ? side.next() : END;
        if (!isHalt(value)) {
          tuple.push(value);
          if (reportsRejects) marks.push(side?.mark?.());
        } else if (value.reason === 'error') {
          // The error takes this slot. The other sides give theirs up if the run goes on.
          tuple.push(undefined);
          spoiled = true;
          if (!reportsRejects) return value;
          marks.push(value.mark);
          errors.push(value);
        } else if (isEnd(value) && padding) {
          sides[tuple.length] = undefined;
          if (!sides.some(Boolean)) return END;
          tuple.push(padding[0]);
          if (reportsRejects) marks.push(undefined);
        } else return value;
      }
      return undefined;
    };

    const next = (): unknown => {
      for (;;) {
        if (reportsRejects && !tuple.length) marks = [];
        const halted = ending ?? fill();
        if (errors.length > 0 && !isWait(halted)) {
          const failure = errors.shift() as Halt;
          ending = halted;
          return halt('error', failure.error, tupleMark(failure.mark, marks));
        }
        if (halted) return halted;
        const full = tuple;
        tuple = [];
        if (!spoiled) return full;
        spoiled = false;
      }
    };
    const mark = (): Mark | undefined =>
      reportsRejects ? tupleMark(marks[0], marks) : sides[0]?.mark?.();
    return { next, mark };
  });
}

export function zip(source: Source, flavor: Flavor, name: string, ...inputs: unknown[]): Source {
  return tuples([source, ...inputs.map((input) => from(name, input, flavor))]);
}

export function zipLongest(
  source: Source,
  flavor: Flavor,
  name: string,
  ...inputs: unknown[]
): Source {
  return tuples([source, ...inputs.map((input) => from(name, input, flavor))], [undefined]);
}
