import type { ResultAsync } from 'neverthrow';
import type { Contender } from '../workload.js';

export interface Files {
  readonly path: string;
  /** Files that are read first, untimed, as a real program reads more than one. */
  readonly others: readonly string[];
}

/** Reads a file, and adds up what `weigh` gives for each record. */
export type Reader<T> = (path: string, weigh: (record: T) => number) => PromiseLike<number>;

export function reading<T>(
  weigh: (record: T) => number,
  load: () => Reader<T> | Promise<Reader<T>>,
): Contender<Files> {
  return async ({ path, others }) => {
    const read = await load();
    for (const [index, other] of others.entries()) {
      // Each from a text of its own, or V8 would see one callback and inline it.
      // eslint-disable-next-line @typescript-eslint/no-implied-eval
      await read(other, new Function('record', `return record ? ${index} : 0`) as () => number);
    }
    return () => read(path, weigh);
  };
}

export async function unwrapped<T>(outcome: ResultAsync<T, unknown>): Promise<T> {
  const result = await outcome;
  if (result.isErr()) throw new Error('the reader failed', { cause: result.error });
  return result.value;
}
