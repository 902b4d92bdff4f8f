import { errorLimit, isEnd, isHalt, type ErrorLimit, type Source } from '@seq/core/engine';

export function limitErrors(source: Source, limit: ErrorLimit): Source {
  const start = errorLimit('limitErrors', limit);
  return (scope) => {
    const { next: pull, mark } = source(scope);
    const counter = start();
    const next = (): unknown => {
      const pulled = pull();
      if (!isHalt(pulled)) return counter.good(1) ?? pulled;
      if (isEnd(pulled)) return counter.end() ?? pulled;
      return pulled.reason === 'error' ? (counter.bad(pulled) ?? pulled) : pulled;
    };
    return { next, mark };
  };
}
