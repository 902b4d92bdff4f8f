import { rowBuilder, type RowPlan } from '@seq/core/engine';
import { platform } from '../platform/index.js';
import type { Getter } from './fields.js';

export type Row = Record<string, unknown>;

/** Gives a function that makes an object of the current row, with one getter for each key. */
export function objectMaker(keys: readonly string[], getters: readonly Getter[]): () => Row {
  const plan: RowPlan<void> = {
    keys,
    readers: getters,
    helpers: getters,
    sourceAt: (_input, _index, getter) => `${getter}()`,
  };
  return rowBuilder(plan, platform.compile) as () => Row;
}
