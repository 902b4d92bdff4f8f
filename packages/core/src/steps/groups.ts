import type { Source } from '../engine/cursor.js';
import { atOf, messageOf, serializable, type SpoiledGroupError } from '../engine/errors.js';
import { withCheckpoint, type Marks } from '../engine/group-marks.js';
import { END, halt, isEnd, isHalt, type Halt } from '../engine/halt.js';
import type { Mark } from '../engine/mark.js';
import { Queue } from '../engine/queue.js';
import type { Keyed } from './keyed.js';

/** What tells `chunkBy` and `splitBefore` apart. */
export interface Grouping {
  /** Whether a value with this key begins a group, after a value with `lastKey`. */
  readonly starts: (key: unknown, lastKey: unknown) => boolean;
  /**
   * A group's first record says so itself, whatever came before it. So a run can resume between
   * two groups, and a bad record cannot belong to a group that begins after it.
   */
  readonly hasHeads: boolean;
  readonly markOf: (parts: Marks, values: readonly unknown[]) => Mark;
}

/** The error of the good record at `mark`, whose group the record error `bad` has spoiled. */
function spoiledBy(bad: Halt, mark: Mark | undefined): SpoiledGroupError<unknown> {
  const at = bad.mark?.position();
  const place = at?.line === undefined ? at && `record ${at.record}` : `line ${at.line}`;
  const message = `${place ?? 'another record'} is bad and may belong to the same group: ${messageOf(bad.error)}`;
  return serializable({ kind: 'spoiled-group', message, cause: bad.error, ...atOf(mark) });
}

/**
 * Groups neighbours, and passes a record error on at once. With `allOrNothing`, it gives only the
 * groups to which no bad record may belong. Each record of any other group then becomes a record
 * error, in the order of the input.
 */
export function groups(
  pairs: Source<Keyed>,
  { starts, hasHeads, markOf }: Grouping,
  allOrNothing: boolean | undefined,
): Source {
  return (scope) => {
    const input = pairs(hasHeads ? scope : scope.reordered());
    const { next: pull } = input;
    const mark = hasHeads || allOrNothing || scope.reportsRejects ? input.mark : undefined;
    const errors = new Queue<Halt>();
    let group: unknown[] = [];
    let marks: Marks = [];
    let delivered: Mark | undefined = undefined;
    let lastKey: unknown = undefined;
    /** The bad record that has spoiled the current group. */
    let spoiler: Halt | undefined = undefined;
    let lastWasBad = false;
    let ended = false;

    const cut = (): unknown[] => {
      const whole = group;
      delivered = mark && markOf(marks, whole);
      group = [];
      marks = [];
      return whole;
    };

    const report = (error: unknown, origin: Mark | undefined): void => {
      // A run that resumed inside a spoiled group would take the rest of it for a whole one.
      const lastWhole = delivered;
      const resumable =
        origin && scope.checkpoints
          ? withCheckpoint(origin, () => lastWhole?.checkpoint?.())
          : origin;
      errors.push(halt('error', error, resumable));
    };

    /** An error overtakes the group that is held, so its checkpoint would pass that group too. */
    const overtaking = (pulled: Halt): Halt =>
      pulled.mark && scope.checkpoints && group.length
        ? halt(
            pulled.reason,
            pulled.error,
            withCheckpoint(pulled.mark, () => undefined),
          )
        : pulled;

    const takeBad = (bad: Halt): void => {
      for (const held of marks) report(spoiledBy(bad, held), held);
      report(bad.error, bad.mark);
      group = [];
      marks = [];
      spoiler = bad;
      lastWasBad = true;
    };

    /** Gives the group that this value ends, if it ends a whole one. */
    const takeValue = ([key, value]: Keyed): unknown[] | undefined => {
      // A bad record's key is not known, so it may be that of the value after it.
      const begins = (hasHeads || !lastWasBad) && starts(key, lastKey);
      const whole = begins && group.length ? cut() : undefined;
      if (begins) spoiler = undefined;
      lastKey = key;
      lastWasBad = false;
      const origin = mark?.();
      if (spoiler) report(spoiledBy(spoiler, origin), origin);
      else {
        group.push(value);
        // `takeBad` reports one error for each entry, so `allOrNothing` needs them even without marks.
        if (mark || allOrNothing) marks.push(origin);
      }
      return whole;
    };

    const next = (): unknown => {
      while (!errors.size && !ended) {
        const pair = pull();
        if (!isHalt(pair)) {
          const whole = takeValue(pair);
          if (whole) return whole;
        } else if (allOrNothing && pair.reason === 'error') takeBad(pair);
        else if (isEnd(pair)) ended = true;
        else return overtaking(pair);
      }
      if (errors.size) return errors.shift();
      return group.length ? cut() : END;
    };
    return { next, mark: mark && (() => delivered) };
  };
}
