import type { Position } from '@seq/core';
import {
  checkFunction,
  derive,
  sourceOf,
  flavorOf,
  isHalt,
  isSequence,
  joinCommit,
  misuse,
  Task,
  type Halt,
  type Scope,
  type Source,
} from '@seq/core/engine';
import type { AsyncErrSeq } from '@seq/err';
import type { Destination } from '../platform/sink.js';
import type { WriteError } from '../write/errors.js';
import { pathDestination } from '../write/target.js';
import { InputGuard } from './input-guard.js';
import { BadRecords } from './bad-records.js';

/** The error in what a handler returns. */
export type ErrorIn<R> = R extends { isOk(): boolean; error: infer E } ? E : never;

/**
 * Seals the file, and commits it only when the whole run has succeeded. The input may close long
 * before that, and later steps may yet fail on its last values.
 */
async function replaceAtEnd(
  file: BadRecords,
  inputs: InputGuard,
  scope: Scope,
): Promise<Halt | undefined> {
  const failure = (await inputs.verdict) ?? (await file.seal());
  if (failure) return (await file.discard(), failure);
  if (joinCommit(scope, file)) return undefined;
  if (scope.whole.closed) return file.commit();
  scope.whole.defer((failed) => (failed ? file.discard() : file.commit()));
  return undefined;
}

/** Passes everything on, and saves the record errors on their way. */
function keepRejects(source: Source, destination: Destination): Source {
  return (scope) => {
    const file = new BadRecords(destination);
    const inputs = new InputGuard('saveRejects', destination.name, scope);
    const guard = new Task<Halt | undefined>(scope);
    let guarded = false;
    let held: unknown = undefined;
    let pulls = false;

    file.outlet.wake = () => scope.wakeSoon();
    scope.defer((failed) =>
      failed || !pulls || guard.active ? file.discard() : replaceAtEnd(file, inputs, scope),
    );
    const { next: pull, mark } = source(scope.fork({ reportsRejects: true }));

    const next = (): unknown => {
      if (guard.active) return guard.take() ?? held;
      const stalled = file.outlet.stall();
      if (stalled) return stalled;
      const pulled = pull();
      const failure = isHalt(pulled) ? pulled : undefined;
      pulls ||= failure?.reason !== 'wait';
      if (failure && failure.reason !== 'error') return failure;
      if (failure) file.add(failure.error, failure.mark);
      if (guarded) return pulled;
      guarded = true;
      held = pulled;
      return guard.start(inputs.after(failure ? failure.mark : mark?.()));
    };
    return { next, mark };
  };
}

/**
 * A step for `pipe` that skips record errors and saves the records' original text, under the CSV
 * header if there is one, so that the file can be mended and imported again. `handler` sees each
 * error, as in `skipErrors`. The file is replaced when the run ends, unless the run fails.
 *
 * @example
 * ```ts
 * const rows = readCsv(Buffer.from('id\n1\nx\n'), { columns: { id: 'integer' } });
 * await rows.pipe(saveRejects('rejects.csv')).collect(); // => ok([{ id: 1 }])
 * await readLines('rejects.csv').collect(); // => ok(['id', 'x'])
 * ```
 */
export function saveRejects<T, E, F, R = void>(
  path: string | URL,
  handler?: (error: E, at: Position | undefined) => R,
): (records: AsyncErrSeq<T, E, F>) => AsyncErrSeq<T, never, F | WriteError | ErrorIn<Awaited<R>>> {
  const destination = pathDestination('saveRejects', path);
  if (handler !== undefined) checkFunction('saveRejects handler', handler);

  return (records) => {
    if (!isSequence(records) || !flavorOf(records).async || !flavorOf(records).read) {
      return misuse('saveRejects', 'an AsyncErrSeq', records);
    }
    const kept: AsyncErrSeq<T, E, never> = derive(
      keepRejects(sourceOf(records), destination),
      records,
    );
    return kept.skipErrors(handler as (error: E, at?: Position) => void);
  };
}
