import {
  failureOf,
  halt,
  isHalt,
  isResult,
  misuse,
  settle,
  type Callable,
  type Halt,
} from '@seq/core/engine';
import { AsyncErrSeq, fatal, type RetryOptions } from '@seq/err';
import { err, ok, type Result } from 'neverthrow';
import { thrownByClient } from '../../errors.js';
import { ASYNC_ERR } from '../../flavor.js';
import { Batch } from '../../import/batch.js';
import { bisect, type Advance, type RolledBack } from '../../import/advance.js';
import type { Failure, ImportContext, Store } from '../../import/store.js';

/** The callbacks of `insertBatches`, checked. */
export interface Functions extends RetryOptions<unknown> {
  readonly write: Callable;
  readonly isRejection: Callable | undefined;
}

/** Is thrown to leave the bisection with a failure that ends the import. */
class Ending extends Error {
  constructor(readonly failure: Halt) {
    super();
  }
}

/** Any store, through a function that writes some rows whole or not at all. */
export class FunctionStore implements Store {
  readonly #batchSize: number;
  readonly #functions: Functions;
  readonly #closed = new AbortController();

  constructor(functions: Functions, batchSize: number) {
    this.#batchSize = batchSize;
    this.#functions = functions;
    // Building the chain checks the option `retry`, so that a bad one throws at the call.
    this.#writing([]);
  }

  newBatch(): Batch {
    return new Batch(this.#batchSize);
  }

  open({ scope }: ImportContext): Promise<void> {
    scope.defer(() => this.#closed.abort());
    return Promise.resolve();
  }

  write(batch: Batch, from: number): Promise<Advance> {
    return bisect(from, batch.count, async (start, end) => {
      const rows = batch.rows.slice(start, end);
      const outcome = await settle(() => {
        if (rows.some(isResult)) misuse('insertBatches', 'plain rows', rows.find(isResult));
        return this.#writing(rows).first();
      });
      if (isHalt(outcome)) throw new Ending(outcome);
      if (outcome.isErr()) throw new Ending(halt('fatal', outcome.error));
      return outcome.value ?? { next: end, written: rows.length };
    });
  }

  ask(fn: Callable, args: unknown[]): Promise<Failure> {
    return failureOf(ASYNC_ERR, () => fn(...args));
  }

  failure(error: unknown): Halt {
    return error instanceof Ending ? error.failure : halt('thrown', error);
  }

  /** One write with its retries. A refusal is given as a value, so that it is not retried. */
  #writing(rows: unknown[]): AsyncErrSeq<RolledBack | undefined, unknown, unknown> {
    const { write, isRejection, retry } = this.#functions;
    const once = async (
      _: unknown,
      __: number,
      signal: AbortSignal,
    ): Promise<Result<RolledBack | undefined, unknown>> => {
      // Each try gets its own array, which it may change.
      const answer = await settle(() => write([...rows], signal));
      const failure = isHalt(answer) ? answer : ASYNC_ERR.read?.(answer);
      if (!isHalt(failure)) return ok(undefined);
      const { reason, error } = failure;
      if (reason === 'fatal') return fatal(error);
      if (!signal.aborted && (await isRejection?.(error))) return ok({ error });
      return err(reason === 'thrown' ? thrownByClient(error) : error);
    };
    return AsyncErrSeq.of(0).andThen(once, { retry }).withSignal(this.#closed.signal);
  }
}
