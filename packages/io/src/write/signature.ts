/** The types of what every writer takes and gives. */
import type { AbortedError, AsyncInput } from '@seq/core';
import type { ResultAsync } from 'neverthrow';
import type { UnwritableError, WriteError } from './errors.js';

/** Any of the four sequences, told by its tag, or all that `AsyncSeq.from` takes. */
export type Data<T, E, F> =
  | { readonly '~seq': { readonly value: T; readonly error: E; readonly fatal: F } }
  | (AsyncInput<T> & object & { readonly '~seq'?: undefined });

export type Written<E> = ResultAsync<
  { written: number },
  E | WriteError | UnwritableError | AbortedError
>;
