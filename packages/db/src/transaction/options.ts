import type { CloseOptions } from '@seq/core';
import { checkOptions, CLOSE_OPTIONS } from '@seq/core/engine';
import { checkFlag } from '../import/options.js';

/** The options of `transaction`. */
export interface TransactionOptions extends CloseOptions {
  /** Runs the body, checks deferred constraints, gives the same result and rejects, and rolls back. */
  readonly dryRun?: boolean | undefined;
  /** Stops the statement on the server and rolls back. Once the commit is sent, it has no effect. */
  readonly signal?: AbortSignal | undefined;
}

/** The options, checked. */
export interface TransactionPlan extends TransactionOptions {
  readonly dryRun: boolean;
}

export function checkTransaction(options: TransactionOptions | undefined): TransactionPlan {
  const known = { ...CLOSE_OPTIONS, dryRun: 1, signal: 1 } as const;
  const { dryRun, signal, onCloseError } = checkOptions('transaction', options, known);
  return { dryRun: checkFlag('transaction dryRun', dryRun), signal, onCloseError };
}
