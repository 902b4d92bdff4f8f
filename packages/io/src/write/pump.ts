/** The run of a writer: it pulls values, encodes them, and adds them to an `Outlet`. */
import {
  ASYNC,
  attempt,
  branch,
  conclude,
  create,
  flavorOf,
  from,
  halt,
  isHalt,
  isResult,
  isSequence,
  misuse,
  raise,
  sourceOf,
  WAIT,
  withSignal,
  type Halt,
  type Source,
} from '@seq/core/engine';
import { AsyncErrSeq } from '@seq/err';
import { unwritable } from './errors.js';
import type { Encoder } from './encoder.js';
import type { Checked } from './options.js';
import { Outlet } from './outlet.js';
import { destinationOf, type WriteTarget } from './target.js';

function inputOf(name: string, data: unknown): Source {
  if (typeof data === 'string') return misuse(name, 'a sequence or an iterable of records', data);
  return isSequence(data) && flavorOf(data).read ? sourceOf(data) : from(name, data, ASYNC);
}

/** A source of one value, the count, which comes once the input has closed and all is written. */
function pump(name: string, source: Source, encoder: Encoder, outlet: Outlet): Source<number> {
  const { encode } = encoder;
  return (scope) => {
    const { next: pull, mark } = branch(source, scope);
    let written = 0;
    let ending: Halt | undefined = undefined;
    // The wake is deferred, since a stream's `error` event comes in the async context of whoever
    // destroyed the stream.
    outlet.wake = () => scope.wakeSoon();

    const fill = (): Halt => {
      for (;;) {
        const stalled = outlet.stall();
        if (stalled) return stalled;
        const value = pull();
        if (isHalt(value)) return value;
        if (isResult(value)) {
          misuse(name, 'plain values (read Results with ErrSeq.from or andThen)', value);
        }
        const text = encode(value, outlet.buffer, mark);
        if (typeof text !== 'string') {
          return halt('fatal', unwritable(text.reason, written + 1, mark?.()?.position()));
        }
        outlet.add(text);
        written++;
      }
    };

    const next = (): number | Halt => {
      const halted = ending ?? attempt(fill);
      if (halted.reason !== 'wait') ending = halted;
      if (halted.reason === 'end') {
        outlet.seal();
        return outlet.settle() ?? written;
      }
      // Flushes, so that a stream gets the values that came before a wait or an error.
      outlet.pause();
      return !ending || outlet.settle() === WAIT ? WAIT : raise(ending);
    };
    return { next };
  };
}

/** Runs a writer. The caller's declared return type is taken on trust. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function write<R>(
  name: string,
  target: WriteTarget,
  data: unknown,
  options: Checked,
  encoder: Encoder,
): R {
  const destination = destinationOf(name, target, options.end);
  const input = create<object>(AsyncErrSeq, inputOf(name, data));
  const outlet = new Outlet(destination, encoder.opening);
  const pumped = pump(name, sourceOf(input), encoder, outlet);
  const counted = withSignal(pumped, flavorOf(input), options.signal);

  return conclude((scope) => {
    let whole = false;
    // The commit is deferred outside `withSignal`, so that a file which has been replaced is never
    // reported as aborted.
    scope.defer(() => (whole ? outlet.commit() : outlet.discard()), options);
    const { next: pull } = counted(scope);
    const next = (): unknown => {
      const written = pull();
      whole = !isHalt(written);
      return whole ? { written } : written;
    };
    return { next };
  }, input);
}
