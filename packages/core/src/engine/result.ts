import { has } from './promises.js';

/** What the engine needs of a neverthrow `Result`. */
export interface ResultLike {
  isOk(): boolean;
  readonly value?: unknown;
  readonly error?: unknown;
}

/**
 * The one test for a `Result`. It goes by shape, since a second copy of neverthrow fails
 * `instanceof`, and by more than `isOk`, which a response or a health check may have too.
 */
export function isResult(value: unknown): value is ResultLike {
  return (
    typeof value === 'object' &&
    value !== null &&
    typeof (value as Partial<ResultLike>).isOk === 'function' &&
    has(value, 'isErr') &&
    ('value' in value || 'error' in value)
  );
}
