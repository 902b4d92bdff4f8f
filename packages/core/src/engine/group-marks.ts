import type { Checkpoint, Mark } from './mark.js';

/*
 * A step that makes one value of several records gives it a mark with `parts`, so that an error
 * about that value can be reported with all its lines. Keeping the parts costs time and memory, so
 * most steps do it only in a scope that `reportsRejects`.
 */

export type Marks = (Mark | undefined)[];

/** A group that counts as one record, and has the position of its first part. */
export function groupMark(parts: Marks, values?: readonly unknown[]): Mark {
  // The values are copied, since a callback may reorder the array that it is given.
  return { parts, values: values?.slice(), position: () => parts[0]?.position() };
}

/** The mark of one of several elements made from a group. It has all the lines, and counts as one. */
function shareOf(group: Mark | undefined): Mark | undefined {
  return group?.values ? { parts: group.parts, position: () => undefined } : group;
}

/**
 * The origin of each element of `elements`, which a callback has made from the value at `outer`.
 * An element gets a record's own mark only if `elements` is that group, unchanged. Otherwise it
 * stands for the whole group, since nothing says which of the records it was made from.
 */
export function elementMarks(
  outer: Mark | undefined,
  elements: unknown,
): (index: number) => Mark | undefined {
  const values = outer?.values;
  const unchanged =
    Array.isArray(elements) &&
    elements.length === values?.length &&
    values.every((value, index) => Object.is(value, elements[index]));
  if (unchanged) return (index) => outer?.parts?.[index];
  const share = shareOf(outer);
  return () => share;
}

/** The mark from an inner sequence, with `outer` in place of each origin that it lacks. */
export function markWithin(inner: Mark | undefined, outer: Mark | undefined): Mark | undefined {
  if (!inner || !outer || !('parts' in inner)) return inner ?? outer;
  let parts: Marks | undefined = undefined;
  return {
    ...rowShapeOf(inner),
    position: () => inner.position() ?? outer.position(),
    // Worked out on demand, since most values are never rejected.
    get parts() {
      parts ??= inner.parts?.map((part) => markWithin(part, outer));
      return parts;
    },
    values: inner.values,
    isBatch: inner.isBatch,
  };
}

/** The records that an error at `mark` counts as: all those of a batch, or else one. */
export function recordsOf(mark: Mark | undefined): Marks {
  return mark?.isBatch && mark.parts ? mark.parts.flatMap(recordsOf) : [mark];
}

/** What a reader knows about the fields of a row, for a new mark of that same row. */
export function rowShapeOf(mark: Mark | undefined): Pick<Mark, 'keysOf' | 'absent'> {
  return { keysOf: (value) => mark?.keysOf?.(value), absent: mark?.absent };
}

/** The same origin with another checkpoint. */
export function withCheckpoint(mark: Mark, checkpoint: () => Checkpoint | undefined): Mark {
  return {
    ...rowShapeOf(mark),
    position: () => mark.position(),
    checkpoint,
    // A reader's mark has more members than these, so a file of rejects must get the mark itself.
    parts: mark.parts ?? [mark],
    values: mark.values,
    isBatch: mark.isBatch,
  };
}
