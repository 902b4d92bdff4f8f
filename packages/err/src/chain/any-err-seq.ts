import type { AsyncSeq, Seq } from '@seq/core';
import type { Result, ResultAsync } from 'neverthrow';
import type { ErrChain } from './err-chain.js';
import type { ErrKind } from './kind.js';

/** It is not known to be async, so the rules for callbacks and options are the sync ones. */
export interface AnyErrSeqKind extends ErrKind {
  readonly async: boolean;
  readonly sequence: AnyErrSeq<this['T'], this['E'], this['F']>;
  readonly outcome: Result<this['T'], this['E']> | ResultAsync<Awaited<this['T']>, this['E']>;
  readonly plain: Seq<this['T']> | AsyncSeq<this['T']>;
}

/**
 * The input of a step of your own that is written once for `ErrSeq` and `AsyncErrSeq`. It has the
 * steps that they share, and `pipe` gives back the type that it was called on.
 *
 * @example
 * ```ts
 * const trimmed = <E, F>(lines: AnyErrSeq<string, E, F>) => lines.map((line) => line.trim());
 * ErrSeq.of(' a').pipe(trimmed).collect(); // => ok(['a'])
 * await AsyncErrSeq.of(' a').pipe(trimmed).collect(); // => ok(['a'])
 * ```
 */
export interface AnyErrSeq<out T, out E = never, out F = E> extends ErrChain<
  AnyErrSeqKind,
  T,
  E,
  F
> {
  /** Keeps the two classes from matching, so that `pipe` can tell. It does not exist at run time. */
  readonly '~any': true;
}
