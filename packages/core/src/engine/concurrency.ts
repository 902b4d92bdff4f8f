import type { Callback } from './callback.js';
import { checkCount } from './checks.js';
import type { Source } from './cursor.js';
import { optionsIf, type OptionNames } from './options.js';
import { staged } from './pipeline.js';
import { Pool, type Limits } from './pool.js';

/** Lets a step of an async sequence run several callbacks at once. */
export interface ConcurrencyOptions {
  /** The most callbacks at a time. The default is 1. */
  readonly concurrency?: number | undefined;
  /** With `false`, results come in the order of their completion. */
  readonly ordered?: boolean | undefined;
  /**
   * How many finished results may wait, behind a slow one or for the consumer, while the pool stays
   * full. The default is `concurrency`; 0 for `flatMap`, and no limit for `forEach`.
   */
  readonly buffer?: number | undefined;
}

export const CONCURRENCY_OPTIONS: OptionNames<ConcurrencyOptions> = {
  concurrency: 1,
  ordered: 1,
  buffer: 1,
};

/** The checked options, or nothing if they ask for one callback at a time and no buffer. */
export function limitsOf(
  { name, awaits }: Callback,
  options?: ConcurrencyOptions,
  known = CONCURRENCY_OPTIONS,
): Limits | undefined {
  const given = optionsIf(awaits, name, options, known);
  const { concurrency = 1, ordered = true, buffer } = given;
  checkCount(`${name} concurrency`, concurrency, 1);
  if (buffer !== undefined) checkCount(`${name} buffer`, buffer);
  return concurrency > 1 || buffer ? { concurrency, ordered, buffer } : undefined;
}

/** `staged`, on a pool if the options ask for one. `known` names all the step's options. */
export function concurrently(
  source: Source,
  call: Callback,
  options?: ConcurrencyOptions,
  known?: OptionNames<ConcurrencyOptions>,
): Source {
  const limits = options && limitsOf(call, options, known);
  return limits ? (scope) => new Pool(source, scope, limits, call) : staged(source, call);
}
