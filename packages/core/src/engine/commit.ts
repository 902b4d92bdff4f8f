import type { CloseOptions } from './close.js';
import type { Mark } from './cursor.js';
import type { Flavor } from './flavor.js';
import { halt, isHalt, type Halt } from './halt.js';
import { settle } from './promises.js';
import { runOf } from './releases.js';
import { Scope } from './scope.js';

/** An output that is ready, and may take effect only if the consumer's own work does. */
export interface Staged {
  commit(): Promise<Halt | undefined>;
  discard(): Promise<Halt | undefined>;
}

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

interface Committing {
  staged?: Staged[];
}

/** For a consumer that commits after its input has closed. It must then call `settleStaged`. */
export function commitsLater(scope: Scope, staged: Staged[]): void {
  (runOf(scope) as Committing).staged = staged;
}

/** Leaves an output to the consumer's commit, and says whether there is one. */
export function joinCommit(scope: Scope, output: Staged): boolean {
  return !!(runOf(scope) as Committing).staged?.push(output);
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
