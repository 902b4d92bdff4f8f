import { has, settle } from '../engine/promises.js';
import { isResult } from '../engine/result.js';
import type { Scope } from '../engine/scope.js';
import { INPUT, isSequence } from '../engine/sequence.js';
import type { Task } from '../engine/task.js';
import { claimed } from './iterator.js';
import { streamOpener } from './streams.js';

/** Closes the stream or the iterator in an answer, unless a run has begun to read it. */
function closeUnread(answer: unknown): unknown {
  let input = isResult(answer) ? answer.value : answer;
  while (isSequence(input)) input = input[INPUT];
  if (claimed.has(input as object)) return undefined;
  const iterator = streamOpener(input)?.() ?? (has(input, 'next') && input);
  return has(iterator, 'return') ? iterator.return() : undefined;
}

/**
 * A callback may open a stream that the run ends too soon to read. This closes the stream in
 * `answer()` or in `task` as soon as the scope begins to close, or as soon as the stream arrives after
 * that. It cannot wait, since an aborted Node stream that nobody listens to kills the process.
 */
export function discardUnread(scope: Scope, answer: () => unknown, task?: Task): void {
  const abort = (): undefined => {
    if (task?.busy) task.onLate = abort;
    else {
      const closed = settle(() => closeUnread(task?.active ? task.outcome : answer()));
      scope.defer(() => closed);
    }
  };
  if (scope.closed) abort();
  else scope.track({ busy: false, abort });
}
