import type { Position } from '@seq/core';
import {
  callback,
  rowShapeOf,
  halt,
  intercept,
  misuse,
  noop,
  staged,
  withMark,
} from '@seq/core/engine';
import type { Flavor, Mark, Source, UserFunction } from '@seq/core/engine';

export function withPosition(source: Source): Source {
  return withMark(source, (value, mark) => ({ value, at: mark?.position() }));
}

export function withCheckpoint(source: Source): Source {
  return withMark(
    (scope) => source(scope.fork({ checkpoints: true })),
    (value, mark) => ({ value, checkpoint: mark?.checkpoint?.() }),
  );
}

export function locateErrors(source: Source): Source {
  return intercept(source, {
    reasons: ['error'],
    ask: noop,
    decide: (_, { error, mark }) => halt('error', { error, at: mark?.position() }),
  });
}

function checkPosition(answer: unknown): Position {
  const at = answer as Position | null;
  if (typeof at?.source === 'string' && Number.isInteger(at.record)) return at;
  return misuse('locateBy', 'a position with a source and a record number', at);
}

/** A mark with a new position. Unless that brings its own text, the record keeps the text it had. */
function relocated(own: Mark | undefined, at: Position): Mark {
  const keepsText = own !== undefined && at.raw === undefined;
  return {
    ...rowShapeOf(own),
    position: () => at,
    checkpoint: () => own?.checkpoint?.(),
    parts: own?.parts ?? (keepsText ? [own] : undefined),
  };
}

export function locateBy(source: Source, flavor: Flavor, fn: UserFunction): Source {
  const call = callback('locateBy', fn, flavor);
  return (scope) => {
    let last: Position | undefined = undefined;
    const decide = (answer: unknown): boolean => {
      last = answer === undefined ? undefined : checkPosition(answer);
      return true;
    };
    const { next, mark } = staged(source, { ...call, decide, filters: true })(scope);
    const located = (): Mark | undefined => {
      const at = last;
      const own = mark?.();
      return at ? relocated(own, at) : own;
    };
    return { next, mark: located };
  };
}
