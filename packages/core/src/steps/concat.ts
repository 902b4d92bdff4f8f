import { branch } from '../engine/branch.js';
import { checkCount } from '../engine/checks.js';
import type { Cursor, Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { END, isHalt } from '../engine/halt.js';
import type { Scope } from '../engine/scope.js';
import { fromArray } from '../sources/array.js';
import { from } from '../sources/from.js';

/** A concatenation shows its parts, so that nested ones run as one flat list. */
type Joined = Source & { parts?: readonly Joined[] };

/** Runs sources one after another. `following` learns whether the last one gave a value. */
function succession(scope: Scope, following: (gave: boolean) => Source | undefined): Cursor {
  let part: Cursor | undefined;
  let gave = true;
  const next = (): unknown => {
    for (;;) {
      if (!part) {
        const source = following(gave);
        if (!source) return END;
        part = branch(source, scope, { whole: true, checkpoints: false });
        gave = false;
      }
      const value = part.next();
      if (!isHalt(value)) gave = true;
      else if (value.reason === 'end') part = undefined;
      if (part) return value;
    }
  };
  return { next, mark: () => part?.mark?.() };
}

function join(parts: readonly Joined[]): Source {
  const joined: Joined = (scope) => {
    const stack = [joined];
    return succession(scope, () => {
      let top;
      while ((top = stack.pop())?.parts) {
        for (const part of top.parts.toReversed()) stack.push(part);
      }
      return top;
    });
  };
  joined.parts = parts;
  return joined;
}

export function concat(source: Source, flavor: Flavor, inputs: readonly unknown[]): Source {
  return join([source, ...inputs.map((input) => from('concat', input, flavor))]);
}

export function append(source: Source, _: Flavor, values: readonly unknown[]): Source {
  return join([source, fromArray(values)]);
}

export function prepend(source: Source, _: Flavor, values: readonly unknown[]): Source {
  return join([fromArray(values), source]);
}

export function cycle(source: Source, _: Flavor, times: number): Source {
  checkCount('cycle', times);
  return (scope) => {
    let left = times;
    return succession(scope, (gave) => (gave && left-- ? source : undefined));
  };
}
