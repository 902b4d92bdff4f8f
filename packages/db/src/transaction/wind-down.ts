import type { Halt } from '@seq/core/engine';
import type { Link } from '../connection/link.js';
import type { OpenTransaction } from '../connection/open-transaction.js';
import { PATIENCE_MS, settlesWithin } from '../connection/waiting.js';
import { Busy, databaseFailure } from '../errors.js';
import type { Failure } from '../import/store.js';

/**
 * How long reads and imports get to stop their own statements. A cancel request that came sooner
 * could hit their clean-up.
 */
const HEAD_START_MS = 100;

/** After these errors a run does not wait for its callbacks, which may go on using the connection. */
function leavesCallbacks(failure: Failure): failure is Halt {
  const { kind } = Object(failure?.error) as { kind?: unknown };
  return kind === 'aborted' || kind === 'timeout';
}

function leftRunning(role: string): Halt {
  return databaseFailure(
    new Busy(`the body of transaction has ended while its ${role} was still running: await it`),
  );
}

/**
 * Ends all that the body still has running, since a statement that came after the rollback would
 * commit by itself. Gives the transaction's failure. A body that returns `Ok` while its import is
 * running has failed too, as nobody would hear of that import's errors.
 */
export async function windDown(
  open: OpenTransaction,
  link: Link,
  body: Promise<unknown> | undefined,
  failure: Failure,
): Promise<Failure> {
  open.ending = true;
  const members = [...open.members.keys()];
  const aborted = leavesCallbacks(failure);
  if (!aborted && !members.length && !open.bodyRuns) return failure;

  const released = Promise.all(open.members.values());
  const quiet = Promise.all([body, released]).then(() => Promise.all(open.stragglers));
  for (const { role, stop } of members) stop((aborted ? failure : leftRunning(role)).error);
  if (!(await settlesWithin(quiet, HEAD_START_MS)) || aborted) await link.interrupt(quiet);
  // The server rolls back for a closed connection, and no late statement can get through it.
  if (aborted && link.borrowed) link.destroy();

  for (const { role, scope } of open.members.keys()) if (role === 'insertRows') scope.abandon();
  await settlesWithin(released, PATIENCE_MS);
  return failure ?? leftRunning(members[0]?.role ?? 'work');
}
