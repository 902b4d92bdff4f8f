import { APART, branch, type Branch } from '../engine/branch.js';
import { checkCount } from '../engine/checks.js';
import type { Cursor, Source } from '../engine/cursor.js';
import type { Flavor } from '../engine/flavor.js';
import { END, isEnd, isHalt, WAIT } from '../engine/halt.js';
import type { Scope } from '../engine/scope.js';
import { fromArray } from '../sources/array.js';
import { from } from '../sources/from.js';

/** A concatenation shows its parts, so that nested concatenations run as one flat list. */
type Concatenation = Source & { parts?: readonly Concatenation[]; receiver?: Source };

/** What a concatenation has yet to do. */
type Pending =
  /** Run a part. A receiver comes with the scope of its chain. */
  | { readonly part: Concatenation; readonly chain: Scope | undefined }
  /** Close the scope of a nested concatenation, whose parts have all run. */
  | { readonly endOf: Scope };

/** Runs parts one after another. `following` learns whether the last part gave a value. */
function inSeries(scope: Scope, following: (gave: boolean) => Branch | undefined): Cursor {
  let part: Branch | undefined = undefined;
  let gave = true;
  const next = (): unknown => {
    for (;;) {
      // An abort that came through an earlier part ends the later parts too.
      if (scope.interruption && !part?.scope.interruption) return WAIT;
      if (!part) {
        part = following(gave);
        if (!part) return END;
        gave = false;
      }
      const value = part.next();
      if (!isHalt(value)) gave = true;
      else if (isEnd(value)) part = undefined;
      if (part) return value;
    }
  };
  return { next, mark: () => part?.mark?.() };
}

/**
 * The `receiver` is the part on which the method was called. It runs in the scope of its chain, so
 * that its `withSignal` covers the other parts, as it does any later step.
 */
function join(receiver: Source, parts: readonly Concatenation[]): Source {
  const joined: Concatenation = (scope) => {
    const stack: Pending[] = [{ part: joined, chain: scope }];
    return inSeries(scope, () => {
      for (let top = stack.pop(); top; top = stack.pop()) {
        if ('endOf' in top) {
          void top.endOf.close(false);
          top.endOf.detach();
          continue;
        }
        const { part, chain } = top;
        if (!part.parts) return branch(part, chain ?? scope, { ...APART, whole: !chain });
        const own = chain ?? scope.fork(APART);
        if (!chain) stack.push({ endOf: own });
        for (const inner of part.parts.toReversed()) {
          stack.push({ part: inner, chain: inner === part.receiver ? own : undefined });
        }
      }
      return undefined;
    });
  };
  return Object.assign(joined, { parts, receiver });
}

export function concat(source: Source, flavor: Flavor, inputs: readonly unknown[]): Source {
  return join(source, [source, ...inputs.map((input) => from('concat', input, flavor))]);
}

export function append(source: Source, values: readonly unknown[]): Source {
  return join(source, [source, fromArray(values)]);
}

export function prepend(source: Source, values: readonly unknown[]): Source {
  return join(source, [fromArray(values), source]);
}

export function cycle(source: Source, times = Infinity): Source {
  checkCount('cycle', times);
  return (scope) => {
    let left = times;
    return inSeries(scope, (gave) => {
      if (!gave || left === 0) return undefined;
      left--;
      return branch(source, scope, APART);
    });
  };
}
