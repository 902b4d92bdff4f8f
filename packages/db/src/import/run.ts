import {
  commitsLater,
  from,
  has,
  isResult,
  isSequence,
  isThenable,
  misuse,
  runAsync,
  settleStaged,
  sourceOf,
  withSignal,
  type Halt,
  type Source,
  type Staged,
} from '@seq/core/engine';
import type { CloseOptions } from '@seq/core';
import { ASYNC_ERR } from '../flavor.js';
import type { Batch } from './batch.js';
import { fill } from './fill.js';
import type { ImportPlan } from './options.js';
import type { Failure, Store } from './store.js';
import { Writer } from './writer.js';

function inputOf(name: string, rows: unknown): Source {
  if (isSequence(rows)) return sourceOf(rows);
  const iterable = has(rows, Symbol.iterator) || has(rows, Symbol.asyncIterator);
  if (!iterable || typeof rows === 'string' || isResult(rows) || isThenable(rows))
    misuse(name, 'a sequence or an iterable', rows);
  return from(name, rows, ASYNC_ERR, {});
}

/**
 * Runs an import. The engine runs the part that reads and writes rows. The commit or the rollback
 * comes after that run has closed, so every failure is known by then, and a late abort cannot turn
 * a committed import into an `Err`. Files of rejects are replaced last.
 */
export function runImport<B extends Batch>(
  rows: unknown,
  plan: ImportPlan & CloseOptions,
  store: Store<B>,
): unknown {
  const input = inputOf(plan.name, rows);
  const writer = new Writer(store, plan);
  const { log, counter } = writer;
  const staged: Staged[] = log ? [log] : [];

  const commit = async (): Promise<Failure> => {
    try {
      const failure = counter?.end() ?? (await log?.seal());
      if (!failure) await store.commit?.();
      return failure;
    } catch (error) {
      return store.failure(error);
    }
  };

  const finish = async (ending: Halt): Promise<unknown> => {
    const failure = ending.reason === 'end' ? await commit() : ending;
    if (!failure) store.laterCommit?.push(...staged.splice(0));
    const unclosed = await store.close?.(!!failure);
    const unpublished = await settleStaged(staged, !!failure, plan);
    const { inserted, rejected } = writer;
    const counts = plan.tolerant || counter ? { inserted, rejected } : { inserted };
    return failure ?? unclosed ?? unpublished ?? counts;
  };

  const filling: Source = (scope) => {
    commitsLater(scope, staged);
    log?.open(scope);
    return fill(input, scope, plan, store, writer);
  };
  const run = runAsync(withSignal(filling, ASYNC_ERR, plan.signal));
  return ASYNC_ERR.outcome(run.then((ending) => finish(ending as Halt)));
}
