import { halt, intercept, isHalt, noop, type Mark, type Source } from '@seq/core/engine';

function withMark(source: Source, attach: (value: unknown, mark?: Mark) => unknown): Source {
  return (scope) => {
    const { next: pull, mark } = source(scope);
    const next = (): unknown => {
      const value = pull();
      return isHalt(value) ? value : attach(value, mark?.());
    };
    return { next, mark };
  };
}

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
