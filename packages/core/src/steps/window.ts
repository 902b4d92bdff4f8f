import { checkCount } from '../engine/checks.js';
import type { Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { isHalt } from '../engine/halt.js';

export function window(source: Source, _: Flavor, name: string, size: number): Source {
  checkCount(name, size, 1);
  return (scope) => {
    const { next: pull } = source(scope.reordered());
    let recent: unknown[] = [];
    const next = (): unknown => {
      while (recent.length < size) {
        const value = pull();
        if (isHalt(value)) return value;
        recent.push(value);
      }
      const full = recent;
      recent = full.slice(1);
      return full;
    };
    return { next };
  };
}
