import type { ChunkOptions } from '@seq/core';
import {
  abortable,
  callback,
  checkCount,
  checkDelay,
  checkOptions,
  halt,
  isFailure,
  isHalt,
  isWait,
  misuse,
  refuse,
  timer,
  type Callable,
  type Flavor,
  type Halt,
  type Mark,
  type OptionNames,
  type Source,
  type UserFunction,
} from '@seq/core/engine';
import { fastRead, requireResult } from '../flavors.js';
import { AND_THEN_OPTIONS, calling, type AndThenOptions } from './and-then.js';

/** The option that `andThenBatch` needs on both error types. */
export interface BatchSize {
  /** The most values in one call. */
  readonly size: number;
}

type Options = BatchSize & ChunkOptions & AndThenOptions;

const SYNC_OPTIONS: OptionNames<BatchSize> = { size: 1 };
const ASYNC_OPTIONS: OptionNames<Options> = { size: 1, maxWaitMs: 1, ...AND_THEN_OPTIONS };

/**
 * Consecutive records: the values of one call, and the record errors between them. A batch is its
 * own mark, which is how an answer finds its batch again, in whatever order the calls end.
 */
class Batch implements Mark {
  /** The callback gets this array and may change it, so the values are counted by `marks`. */
  readonly values: unknown[] = [];
  readonly marks: (Mark | undefined)[] = [];
  /** Each record error, with the number of values that came before it in this batch. */
  readonly errors: { readonly after: number; readonly failure: Halt }[] = [];
  /** The index of the first value in the step's input. */
  readonly index: number;

  constructor(index: number) {
    this.index = index;
  }

  position(): undefined {
    return undefined;
  }
}

/** Cuts the input into batches. Each has at least one value. */
function gathered(source: Source, size: number, maxWaitMs: number | undefined): Source<Batch> {
  return (scope) => {
    const { next: pull, mark } = source(scope);
    const clock = maxWaitMs === undefined ? undefined : timer(scope, maxWaitMs);
    let filling = new Batch(0);
    let delivered: Batch | undefined = undefined;
    /** The halt that follows the partial batch just delivered. */
    let held: Halt | undefined = undefined;

    const next = (): Batch | Halt => {
      if (held) {
        const following = held;
        held = undefined;
        return following;
      }
      const { values, marks, errors } = filling;
      // The errors have a limit too, or a long run of them would pile up behind one value.
      while (values.length < size && errors.length < size && !clock?.fired) {
        const pulled = pull();
        if (!isHalt(pulled)) {
          values.push(pulled);
          marks.push(mark?.());
          clock?.start();
        } else if (isWait(pulled) || !values.length || scope.interruption) {
          // After an abort nobody would wait for the call, so it is not made.
          return pulled;
        } else if (pulled.reason === 'error' && scope.tolerant) {
          errors.push({ after: values.length, failure: pulled });
        } else {
          // The run may end at this halt, so the callback must not see what lies beyond it.
          held = pulled;
          break;
        }
      }
      clock?.clear();
      delivered = filling;
      filling = new Batch(delivered.index + values.length);
      return delivered;
    };
    return { next, mark: () => delivered };
  };
}

function checkList(name: string, answer: unknown, count: number): readonly unknown[] {
  if (!Array.isArray(answer)) return misuse(name, 'an array of Results', answer);
  if (answer.length === count) return answer;
  return refuse(
    new TypeError(`${name}: expected a Result for each of ${count} values, got ${answer.length}`),
  );
}

/** Turns the answer for each batch back into single records, each with its own mark. */
function spread(answers: Source, name: string): Source {
  const read = requireResult(name, 'a Result for each value');

  return (scope) => {
    const input = answers(scope);
    let batch = new Batch(0);
    /** The batch's `Result`s, or the one error of all its values. */
    let answer: readonly unknown[] | Halt = [];
    let valuesDone = 0;
    let errorsDone = 0;

    const mark = (): Mark | undefined => batch.marks[valuesDone - 1];

    const nextOutcome = (): unknown => {
      const index = valuesDone++;
      const outcome = isHalt(answer) ? answer : (fastRead(answer[index]) ?? read(answer[index]));
      return isHalt(outcome) ? halt(outcome.reason, outcome.error, mark()) : outcome;
    };

    const next = (): unknown => {
      const error = batch.errors[errorsDone];
      if (error?.after === valuesDone) {
        errorsDone++;
        return error.failure;
      }
      if (valuesDone < batch.marks.length) return nextOutcome();

      const pulled = input.next();
      if (isHalt(pulled) && !isFailure(pulled)) return pulled;
      const origin = isHalt(pulled) ? pulled.mark : input.mark?.();
      // An error of the input that came between two batches.
      if (!(origin instanceof Batch)) return pulled;
      answer = isHalt(pulled) ? pulled : checkList(name, pulled, origin.marks.length);
      batch = origin;
      valuesDone = 0;
      errorsDone = 0;
      return nextOutcome();
    };
    return { next, mark };
  };
}

export function andThenBatch(
  source: Source,
  flavor: Flavor,
  fn: UserFunction,
  options: Options,
): Source {
  const call = abortable(callback('andThenBatch', fn, flavor, flavor.read));
  const known = flavor.async ? ASYNC_OPTIONS : SYNC_OPTIONS;
  const given: Partial<Options> = checkOptions<BatchSize>('andThenBatch', options, known);
  const size = checkCount('andThenBatch size', given.size as number, 1);
  const { maxWaitMs, ...callOptions } = flavor.async ? given : ({} as Partial<Options>);
  if (maxWaitMs !== undefined) checkDelay('andThenBatch maxWaitMs', maxWaitMs);

  const { fn: ask } = call;
  const askForBatch: Callable = (batch, _, ...signal) => {
    const { values, index } = batch as Batch;
    return ask(values, index, ...signal);
  };
  const batches = gathered(source, size, maxWaitMs);
  return spread(
    calling(batches, { ...call, fn: askForBatch }, callOptions, ASYNC_OPTIONS),
    'andThenBatch',
  );
}
