/* What a new user writes first. These are checked by `tsc`, which `types.test.ts` runs. */
import { AsyncSeq, rateLimit, type AbortedError, type TimeoutError } from '@seq/core';
import { AsyncErrSeq, ErrSeq, fatal } from '@seq/err';
import type { AnyErrSeq, RetryOptions, RetryPolicy, StuckCursorError } from '@seq/err';
import { err, ok, type Result, type ResultAsync } from 'neverthrow';
import { expectTypeOf } from 'vitest';

interface HttpError {
  kind: 'http';
  status: number;
}
declare const ids: AsyncErrSeq<number, 'bad', 'io'>;
declare const get: (id: number) => ResultAsync<string, HttpError>;
declare const toHttpError: (thrown: unknown) => HttpError;
declare const page: (cursor?: string | null) => Promise<{ items: number[]; next?: string }>;
declare const retry: RetryPolicy<HttpError>;

export function aFirstPageWithoutACursor() {
  type Pages = AsyncErrSeq<number, never, StuckCursorError>;
  const pages = AsyncErrSeq.paginate(undefined, async (cursor) => ok(await page(cursor)));
  expectTypeOf(pages).toEqualTypeOf<Pages>();
  const fromNull = AsyncErrSeq.paginate(null, async (cursor) => ok(await page(cursor)));
  expectTypeOf(fromNull).toEqualTypeOf<Pages>();
  const declared = AsyncErrSeq.paginate(undefined, (after: number | undefined) =>
    ok({ items: [1], next: (after ?? 0) + 1 }),
  );
  expectTypeOf(declared).toEqualTypeOf<Pages>();
  const sync = ErrSeq.paginate(undefined, (cursor) => ok({ items: [1], next: `${cursor}+` }));
  expectTypeOf(sync).toEqualTypeOf<ErrSeq<number, never, StuckCursorError>>();
  const untyped = (after?: number): any => after;
  expectTypeOf(
    ErrSeq.paginate(undefined, (cursor) => ok({ items: [1], next: untyped(cursor) })),
  ).toEqualTypeOf<ErrSeq<number, never, StuckCursorError>>();
  // @ts-expect-error The next cursor is not of the declared type.
  ErrSeq.paginate(undefined, (cursor: string | undefined) => ok({ items: [cursor], next: 1 }));
}

export function aSharedPolicy(options: RetryOptions<HttpError>, other: RetryPolicy<'other'>) {
  type Called = AsyncErrSeq<string, 'bad' | HttpError, 'io'>;
  const rate = rateLimit({ limit: 1, perMs: 1 });
  expectTypeOf(ids.andThen((id) => get(id), { retry })).toEqualTypeOf<Called>();
  expectTypeOf(ids.andThen(async (id) => get(id), { retry, rate })).toEqualTypeOf<Called>();
  expectTypeOf(ids.andThen((id) => get(id), options)).toEqualTypeOf<Called>();
  expectTypeOf(
    ids.tryMap(
      async (id) => `${id}`,
      (e) => toHttpError(e),
      { retry },
    ),
  ).toEqualTypeOf<Called>();
  expectTypeOf(
    AsyncErrSeq.paginate(0, (n) => get(n).map((item) => ({ items: [item] })), { retry, rate }),
  ).toEqualTypeOf<AsyncErrSeq<string, never, HttpError | StuckCursorError>>();
  // @ts-expect-error The policy is for other errors.
  ids.andThen((id) => get(id), { retry: other });
  // @ts-expect-error A rate comes from rateLimit.
  ids.andThen(get, { rate: { limit: 1, perMs: 1 } });
}

export function timeouts(timeoutMs: number | undefined) {
  type Timed = AsyncErrSeq<string, 'bad' | HttpError | TimeoutError, 'io'>;
  const timed = ids.andThen((id) => get(id), {
    retry: {
      attempts: 2,
      delayFor(error) {
        expectTypeOf(error).toEqualTypeOf<HttpError | TimeoutError>();
        return error.kind === 'http' ? error.status : undefined;
      },
    },
    timeoutMs: 5,
  });
  expectTypeOf(timed).toEqualTypeOf<Timed>();
  expectTypeOf(ids.tryMap(String, toHttpError, { timeoutMs })).toEqualTypeOf<Timed>();
  expectTypeOf(AsyncErrSeq.paginate(0, () => ok({ items: [1] }), { timeoutMs })).toEqualTypeOf<
    AsyncErrSeq<number, never, StuckCursorError | TimeoutError>
  >();
  // @ts-expect-error The policy would read the status of a timeout.
  ids.andThen(get, { retry, timeoutMs });
}

export function oneStepForBothTypes(sync: ErrSeq<number, 'bad', 'io'>) {
  const labels = <E, F>(numbers: AnyErrSeq<number, E, F>) =>
    numbers.filter((n) => n > 0).andThen((n) => (n > 9 ? err('big') : ok(`${n}`)));
  const pairs =
    (size: number) =>
    <T, E, F>(all: AnyErrSeq<T, E, F>) =>
      all.skipErrors().chunk(size);
  const both = <E, F>(numbers: AnyErrSeq<number, E, F>) => numbers.pipe(labels).pipe(pairs(2));

  expectTypeOf(sync.pipe(labels)).toEqualTypeOf<ErrSeq<string, 'bad' | 'big', 'io'>>();
  expectTypeOf(ids.pipe(labels)).toEqualTypeOf<AsyncErrSeq<string, 'bad' | 'big', 'io'>>();
  expectTypeOf(sync.pipe(pairs(2))).toEqualTypeOf<ErrSeq<number[], never, 'io'>>();
  expectTypeOf(ids.pipe(both)).toEqualTypeOf<AsyncErrSeq<string[], never, 'io'>>();
  expectTypeOf(sync.pipe((s) => s.toAsync())).toEqualTypeOf<typeof ids>();
  // @ts-expect-error The step is for numbers.
  ErrSeq.of('a').pipe(labels);
  // @ts-expect-error The sequence may be sync.
  return (numbers: AnyErrSeq<number>) => numbers.filter(async () => true);
}

export function aPromiseAsTheResult(promise: Promise<number>) {
  type Found = ResultAsync<number | undefined, never>;
  expectTypeOf(AsyncErrSeq.of(promise).first()).toEqualTypeOf<Found>();
  expectTypeOf(AsyncErrSeq.of(promise).last()).toEqualTypeOf<Found>();
  expectTypeOf(AsyncSeq.of(promise).first()).toEqualTypeOf<Promise<number | undefined>>();
  expectTypeOf(AsyncErrSeq.of(promise).collect()).toEqualTypeOf<
    ResultAsync<Promise<number>[], never>
  >();
}

export function genericResults<T, A, E>(all: AsyncErrSeq<T, E>, plain: AsyncSeq<T>, seed: A) {
  const first: ResultAsync<T | undefined, E> = all.first();
  const last: Promise<T | undefined> = plain.last();
  const folded: ResultAsync<A, E> = all.reduce((state) => state, seed);
  const awaited = async (): Promise<Result<T | undefined, E>> => await all.find(() => true);
  return [first, last, folded, awaited, all.first().map((value): T | undefined => value)];
}

export function twoConsumers(plain: AsyncSeq<number>) {
  const results = ids.broadcast([
    (s) => s.skipErrors().count(),
    async (s) =>
      (await s.skipErrors().join()).andThen((text) => (text ? ok(text) : fatal('empty'))),
    async () => true,
  ]);
  expectTypeOf(results).toEqualTypeOf<
    ResultAsync<[number, string, boolean], 'io' | 'empty' | AbortedError>
  >();
  expectTypeOf(plain.broadcast([(s) => s.sum(), (s) => s.collect()])).toEqualTypeOf<
    Promise<[number, number[]]>
  >();
  expectTypeOf(
    ids.broadcast([1, 2].map((n) => (s: AsyncErrSeq<number, unknown>) => s.take(n).sum())),
  ).toEqualTypeOf<ResultAsync<number[], unknown>>();
}

export function aGenericPolicy<T, E>(
  all: AsyncErrSeq<T, E>,
  toError: (thrown: unknown) => E,
  options: RetryOptions<E>,
): AsyncErrSeq<string, E> {
  return all.tryMap(String, toError, options);
}

/** That their declarations can be written takes the built packages: see `scripts/consumer/library.ts.txt`. */
export function genericSteps(nested: AsyncErrSeq<number[], 'bad', 'io'>) {
  const spread = <T, E, F>(all: AsyncErrSeq<T, E, F>) => all.flatMap((x) => [x, x]);
  const flat = <T, E, F>(all: AsyncErrSeq<T[], E, F>) => all.flatten();
  const generated = <T, E, F>(all: AsyncErrSeq<T, E, F>) =>
    AsyncErrSeq.from(async function* () {
      for await (const result of all.results()) yield result;
    });
  expectTypeOf(nested.pipe(flat).pipe(spread).pipe(generated)).toEqualTypeOf<typeof ids>();
}
