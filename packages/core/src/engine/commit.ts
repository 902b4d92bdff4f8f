import type { CloseOptions } from './close.js';
import type { Flavor } from './flavor.js';
import { halt, isHalt, type Halt } from './halt.js';
import type { Mark } from './mark.js';
import { settle } from './promises.js';
import { setStaged, stagedOf } from './releases.js';
import type { Staged } from './run-state.js';
import { Scope } from './scope.js';

/** The key of the method that opens a file of rejects. It is how db reaches io without importing it. */
export const OPEN_REJECTS: unique symbol = Symbol.for('seq.rejects.v1');

/** Where one import puts its rejects. Each method gives the fatal error, if there is one. */
export interface RejectsLog extends Staged {
  /** Comes before the input is opened. */
  open(scope: Scope): void;
  /** Comes before the first record is written, with that record's origin. */
  begin(first: Mark | undefined): Promise<Halt | undefined>;
  add(error: unknown, mark: Mark | undefined): Promise<Halt | undefined>;
  /** Does all that is likely to fail, so that a failure still prevents the import's commit. */
  seal(): Promise<Halt | undefined>;
}

/** Calls a callback of an import. Gives what it throws, or as a fatal error the `Err` that it returns. */
export async function failureOf(flavor: Flavor, call: () => unknown): Promise<Halt | undefined> {
  const answer = await settle(call);
  if (isHalt(answer)) return answer;
  const opened = flavor.read?.(answer);
  return isHalt(opened) ? halt('fatal', opened.error) : undefined;
}

/** For a consumer that commits after its input has closed. It must then call `settleStaged`. */
export function commitsLater(scope: Scope, staged: Staged[]): void {
  setStaged(scope, staged);
}

/** Leaves an output to the consumer's commit, and says whether the consumer has a commit. */
export function joinCommit(scope: Scope, output: Staged): boolean {
  const staged = stagedOf(scope);
  staged?.push(output);
  return staged !== undefined;
}

/** Commits every output, or if the consumer has `failed` discards them. Gives the first failure to commit. */
export async function settleStaged(
  staged: readonly Staged[],
  failed: boolean,
  options: CloseOptions,
): Promise<Halt | undefined> {
  const scope = new Scope({});
  for (const output of [...staged].reverse()) {
    scope.defer(() => (failed ? output.discard() : output.commit()), options);
  }
  return (await scope.close(failed))?.halt;
}
