import type { Position } from '@seq/core';
import {
  checkFunction,
  derive,
  flavorOf,
  halt,
  isHalt,
  isSequence,
  misuse,
  noop,
  Task,
  type Halt,
  type Source,
} from '@seq/core/engine';
import type { AsyncErrSeq } from '@seq/err';
import { formatError } from '../format-error.js';
import { isRecordMark } from '../record-mark.js';
import { writeFailed, type WriteError } from '../write/errors.js';
import { Outlet } from '../write/outlet.js';
import type { Destination } from '../platform/sink.js';
import { pathDestination, statIfAny } from '../write/target.js';

/** Makes the function that adds a bad record to the file, or a note where its text is not known. */
function recorder(outlet: Outlet): (failure: Halt) => void {
  let header: string | undefined;
  let last: Position | undefined;
  let started = false;

  return ({ error, mark }) => {
    const at = mark?.position();
    // After `flatMap`, one record can have many errors.
    if (at && at.record === last?.record && at.source === last.source && at.raw === last.raw)
      return;
    last = at;

    const record = isRecordMark(mark) ? mark : undefined;
    const { preamble, header: above } = record?.file() ?? {};
    if (!started && preamble) outlet.add(preamble);
    started = true;
    if (above !== undefined && above !== header) outlet.add(`${(header = above)}\n`);

    const original = record?.original();
    if (!original) outlet.add(`# no text to keep: ${formatError(error, at)}`);
    else if (original.kind === 'too-long')
      outlet.add(`# too long to keep: ${formatError(error, at)}`);
    else outlet.add(original.kind === 'text' ? original.text : original.bytes);
    outlet.add('\n');
  };
}

/** The fatal error if the rejects would replace the file that they come from. */
async function overwritesInput(input: string, path: string): Promise<Halt | undefined> {
  const [a, b] = await Promise.all([input, path].map((name) => statIfAny(name).catch(noop)));
  if (!a?.isFile() || a.ino !== b?.ino || a.dev !== b.dev) return undefined;
  return halt('fatal', writeFailed(path, 'it is the input; give saveRejects another path'));
}

/** Passes everything on, and saves the record errors on their way. */
function keepRejects(source: Source, _: unknown, destination: Destination): Source {
  return (scope) => {
    const outlet = new Outlet(destination);
    const record = recorder(outlet);
    const guard = new Task<Halt | undefined>(scope);
    let input: string | undefined;
    let held: unknown;
    let pulls = false;
    let rejects = false;

    outlet.wake = scope.wake;
    scope.defer(async (failed) => {
      if (failed || !pulls || guard.active) return outlet.discard();
      // With nothing to save, no file is made, but an earlier run's rejects must not stay.
      const saves = rejects || (await statIfAny(destination.name).catch(noop));
      return saves ? outlet.commit() : outlet.discard();
    });
    const { next: pull, mark } = source(scope);

    const next = (): unknown => {
      if (guard.active) return guard.take() ?? held;
      const stalled = outlet.stall();
      if (stalled) return stalled;
      const pulled = pull();
      const failure = isHalt(pulled) ? pulled : undefined;
      pulls ||= failure?.reason !== 'wait';
      if (failure && failure.reason !== 'error') return failure;
      if (failure) {
        rejects = true;
        record(failure);
      }
      if (input !== undefined) return pulled;
      const first = failure ? failure.mark : mark?.();
      input =
        (isRecordMark(first) ? first.file().path : undefined) ?? first?.position()?.source ?? '';
      held = pulled;
      return guard.start(overwritesInput(input, destination.name));
    };
    return { next, mark };
  };
}

/** The error in what a handler returns. */
type ErrorIn<R> = R extends { isOk(): boolean; error: infer E } ? E : never;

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
    const kept: AsyncErrSeq<T, E, never> = derive(records, keepRejects, destination);
    return kept.skipErrors(handler as (error: E, at?: Position) => void);
  };
}
