import { branch, halt, isHalt, libraryError, messageOf, type Source } from '@seq/core/engine';
import type { IncompleteError } from '../errors.js';

export function partition(source: Source): Source {
  return (scope) => {
    const { next: pull } = branch(source, scope, { barrier: true, tolerant: true });
    const values: unknown[] = [];
    const errors: unknown[] = [];
    const next = (): unknown => {
      for (;;) {
        const pulled = pull();
        if (!isHalt(pulled)) values.push(pulled);
        else if (pulled.reason === 'error') errors.push(pulled.error);
        else if (pulled.reason === 'wait') return pulled;
        else if (pulled.reason === 'end') return { values, errors };
        else {
          const { error: cause } = pulled;
          const message = `the input was not read to its end: ${messageOf(cause)}`;
          const fields = { kind: 'incomplete' as const, message, cause, values, errors };
          return halt('fatal', libraryError<IncompleteError<unknown, unknown, unknown>>(fields));
        }
      }
    };
    return { next };
  };
}
