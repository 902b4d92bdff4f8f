import { fold, halt, libraryError, messageOf, type Source } from '@seq/core/engine';
import type { Result } from 'neverthrow';
import { hasFatalFlag } from '../fatal.js';
import { results } from '../steps/exits.js';

export function partition(source: Source): Source {
  const values: unknown[] = [];
  const errors: unknown[] = [];
  // A fatal error is the last of the results.
  return fold<unknown>(results(source), { values, errors }, (gathered, element) => {
    const result = element as Result<unknown, unknown>;
    if (result.isOk()) values.push(result.value);
    else if (!hasFatalFlag(result)) errors.push(result.error);
    else {
      const { error: cause } = result;
      const message = `the input was not read to its end: ${messageOf(cause)}`;
      return halt('fatal', libraryError({ kind: 'incomplete', message, cause, values, errors }));
    }
    return gathered;
  });
}
