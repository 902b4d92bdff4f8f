import { AsyncErrSeq, ErrSeq, isFatal } from '@seq/err';

export const turn = () => new Promise<void>((resolve) => setImmediate(resolve));
export const sleep = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
export const forever = () => new Promise<never>(() => {});

/** A promise that the test settles. */
export function gate<T = void>() {
  let open!: (value: T) => void;
  let fail!: (error: unknown) => void;
  const promise = new Promise<T>((resolve, reject) => ([open, fail] = [resolve, reject]));
  return { promise, open, fail };
}

/** Sequences over `items` that count their pulls, openings and closings. */
export function probe(items: Iterable<any>) {
  const seen = { pulls: 0, opened: 0, closed: 0 };
  function* read() {
    for (const item of items) {
      seen.pulls++;
      yield item;
    }
  }
  const parts = [() => seen.opened++, read, () => seen.closed++] as const;
  return { seen, sync: ErrSeq.using(...parts), async: AsyncErrSeq.using(...parts) };
}

/** Each element in short: a value, `error:e` or `fatal:e`. */
export function outline(sequence: any) {
  return sequence
    .results()
    .map((result: any) => {
      if (result.isOk()) return result.value;
      return `${isFatal(result) ? 'fatal' : 'error'}:${result.error.kind ?? result.error}`;
    })
    .collect();
}

/** Whether a promise has settled once the event loop has turned. */
export function settled(promise: unknown) {
  return Promise.race([Promise.allSettled([promise]).then(() => true), turn().then(() => false)]);
}
