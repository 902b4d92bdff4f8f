import { checkCount } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import { groupMark, type Marks } from '../engine/group-marks.js';
import { isHalt } from '../engine/halt.js';
import type { Mark } from '../engine/mark.js';

export function window(source: Source, size: number): Source {
  checkCount('window', size, 1);
  return (scope) => {
    const { next: pull, mark } = source(scope.reordered());
    const markOf = scope.reportsRejects ? mark : undefined;
    let recent: unknown[] = [];
    let marks: Marks = [];
    let delivered: Mark | undefined = undefined;

    const next = (): unknown => {
      while (recent.length < size) {
        const value = pull();
        if (isHalt(value)) return value;
        recent.push(value);
        if (markOf) marks.push(markOf());
      }
      const full = recent;
      recent = full.slice(1);
      if (markOf) {
        delivered = groupMark(marks, full);
        marks = marks.slice(1);
      }
      return full;
    };
    return { next, mark: markOf && (() => delivered) };
  };
}
