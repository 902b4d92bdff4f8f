import {
  attempt,
  branch,
  halt,
  isHalt,
  raise,
  Task,
  WAIT,
  type Cursor,
  type Halt,
  type Scope,
  type Source,
} from '@seq/core/engine';
import type { Batch } from './batch.js';
import { InputPause } from './input-pause.js';
import type { ImportPlan } from './options.js';
import type { Failure, Store } from './store.js';
import type { Writer } from './writer.js';

/**
 * Cuts `input` into batches and has them written, one at a time. It gives the input's end, or the
 * first failure in the order of the input.
 */
export function fill<B extends Batch>(
  input: Source,
  scope: Scope,
  { tolerant, readsMarks = false, saveCheckpoint }: ImportPlan,
  store: Store<B>,
  writer: Writer<B>,
): Cursor {
  const { next: pull, mark } = branch(input, scope, {
    checkpoints: !!saveCheckpoint,
    tolerant,
    reportsRejects: tolerant || readsMarks,
  });
  const task = new Task<Failure>(scope);
  let pause: InputPause | undefined = undefined;
  let batch = store.newBatch();
  let sent = 0;
  let opened = false;
  let readsAhead = false;
  let full = false;
  /** The end or the failure that the input gave after its last record. */
  let ending: Halt | undefined = undefined;
  let stopped: Halt | undefined = undefined;

  scope.defer(() => void (writer.stopped = true));

  const open = async (): Promise<Failure> => {
    opened = true;
    const progress = (): number | undefined => (task.busy ? undefined : sent + batch.count);
    const readAhead = (): void => {
      readsAhead = true;
      scope.wakeSoon();
    };
    const stop = (error: unknown): void => {
      stopped = halt('fatal', error);
      scope.wakeSoon();
    };
    const takeTurns = (onOverdue: () => void): void => {
      pause = new InputPause(scope, onOverdue);
    };
    return store.open({ scope, progress, readAhead, takeTurns, stop }).then(
      () => undefined,
      (error: unknown) => store.failure(error),
    );
  };

  /** Adds records to the batch. Gives the halt that interrupts it, or nothing once the batch is full. */
  const gather = (): Halt | undefined => {
    for (;;) {
      const pulled = pull();
      if (!isHalt(pulled)) {
        if (!batch.add(pulled, mark?.())) return undefined;
      } else if (!tolerant || pulled.reason !== 'error') return pulled;
      else if (!batch.addBad(pulled)) return undefined;
    }
  };

  /**
   * Whether the unfinished batch is written before this ending. With `rejects` that holds for a
   * fatal error too, so that the batch's rejects are reported.
   */
  const writesBefore = ({ reason }: Halt): boolean =>
    reason === 'end' || (reason === 'fatal' && tolerant && !saveCheckpoint);

  const next = (): unknown => {
    if (stopped) return stopped;
    const failure = task.active && !task.busy ? task.take() : undefined;
    if (failure) return raise(failure);
    if (scope.closed) return WAIT;
    if (!opened) return task.start(open());

    if (!full && !ending && (!task.busy || readsAhead)) {
      const halted = attempt(gather);
      if (halted?.reason === 'wait') {
        pause?.end();
        return halted;
      }
      full = !halted;
      ending = halted;
    }
    if (task.busy) return WAIT;
    if (ending && !writesBefore(ending)) batch.dropUnfinished();
    if (ending && batch.empty) return raise(ending);
    if (pause && !pause.begin()) return WAIT;

    const ready = batch;
    sent += ready.count;
    batch = store.newBatch(ready);
    full = readsAhead = false;
    return task.start(writer.write(ready, ending?.reason === 'end'));
  };
  return { next };
}
