import { callback, type Callable, type Callback } from './callback.js';
import { SYNC, type Unwrap } from './flavor.js';
import { noop } from './promises.js';
import type { Task } from './task.js';

/** Which of a stage's answers a pipeline can take as they are, without `interpret`. */
export const enum Shortcut {
  None,
  /** Any answer is the new value. */
  Any,
  /** A primitive is the new value. */
  Primitive,
  /** A boolean keeps or drops the value. */
  Verdict,
  /** The callback's `fastRead` opens the usual answer. */
  FastRead,
  /** The end of the list. */
  Stop,
}

/** One callback of a pipeline, in one run. */
export interface Stage {
  readonly fn: Callable;
  shortcut: Shortcut;
  readonly fastRead: Unwrap;
  readonly call: Callback;
  readonly signal: AbortSignal | undefined;
  readonly task: Task | undefined;
  index: number;
  next: Stage;
}

function shortcutOf({ fastRead, decide, filters, read, keeps }: Callback): Shortcut {
  if (fastRead) return Shortcut.FastRead;
  if (decide) return Shortcut.None;
  if (filters) return Shortcut.Verdict;
  return read || !keeps ? Shortcut.Primitive : Shortcut.Any;
}

export function stageOf(call: Callback, next: Stage, task?: Task): Stage {
  const { fn, aborts, fresh } = call;
  return {
    fn: fresh ? (value, index) => fn(value, index, task?.signal(true)) : fn,
    shortcut: shortcutOf(call),
    fastRead: call.fastRead ?? noop,
    call,
    signal: aborts && !fresh ? task?.signal() : undefined,
    task,
    index: 0,
    next,
  };
}

/** Ends every list of stages. It has a stage's shape, so that the loop sees one shape only. */
export const STOP: Stage = stageOf(callback('', noop, SYNC), undefined as never);
STOP.shortcut = Shortcut.Stop;
