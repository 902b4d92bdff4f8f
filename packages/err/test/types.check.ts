/* These are checked by `tsc`, which `types.test.ts` runs. Each line that must not compile says so. */
import { AsyncSeq, Seq, type AbortedError, type Position, type TimeoutError } from '@seq/core';
import { AsyncErrSeq, ErrSeq, fatal, isFatal } from '@seq/err';
import type {
  IncompleteError,
  Located,
  StuckCursorError,
  TooManyErrors,
  ValidationError,
} from '@seq/err';
import { err, errAsync, ok, okAsync, type Result, type ResultAsync } from 'neverthrow';
import * as rx from 'rxjs';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

interface Bad {
  kind: 'bad';
}
interface Io {
  kind: 'io';
}
declare const sync: ErrSeq<number, Bad, Io>;
declare const async: AsyncErrSeq<number, Bad, Io>;
declare const plain: Seq<number | string>;
declare const check: (n: number) => Result<boolean, 'check'>;

export function errorsWiden() {
  const positive = (n: number) => (n > 0 ? ok(`${n}`) : err('negative'));
  expectTypeOf(sync.andThen(positive)).toEqualTypeOf<ErrSeq<string, Bad | 'negative', Io>>();
  expectTypeOf(sync.andThen((n) => (n ? ok(n) : err('zero')))).toEqualTypeOf<
    ErrSeq<number, Bad | 'zero', Io>
  >();
  expectTypeOf(sync.filter(check).tap(positive)).toEqualTypeOf<
    ErrSeq<number, Bad | 'check' | 'negative', Io>
  >();
  expectTypeOf(sync.andThrough(positive)).toEqualTypeOf<ErrSeq<number, Bad | 'negative', Io>>();
  expectTypeOf(sync.tryMap(String, () => 7)).toEqualTypeOf<ErrSeq<string, Bad | number, Io>>();
  expectTypeOf(sync.validate(z.string())).toEqualTypeOf<
    ErrSeq<string, Bad | ValidationError, Io>
  >();
  expectTypeOf(sync.filterMap((n) => (n ? ok(n) : ok(undefined)))).toEqualTypeOf<typeof sync>();
  expectTypeOf(sync.find(check)).toEqualTypeOf<Result<number | undefined, Bad | Io | 'check'>>();
  expectTypeOf(sync.reduceOrErr((sum, n) => (n ? ok(sum + n) : err('zero')), 0)).toEqualTypeOf<
    Result<number, Bad | Io | 'zero'>
  >();
  expectTypeOf(async.andThen(async (n) => positive(n))).toEqualTypeOf<
    AsyncErrSeq<string, Bad | 'negative', Io>
  >();
  expectTypeOf(async.andThen((n) => (n ? okAsync(n) : errAsync(false)))).toEqualTypeOf<
    AsyncErrSeq<number, Bad | boolean, Io>
  >();
  expectTypeOf(async.forEach(() => errAsync(1))).toEqualTypeOf<
    ResultAsync<undefined, Bad | Io | number>
  >();
  expectTypeOf(async.timeout(1).withSignal(undefined)).toEqualTypeOf<
    AsyncErrSeq<number, Bad, Io | TimeoutError | AbortedError>
  >();
}

export function handlers() {
  expectTypeOf(sync.skipErrors()).toEqualTypeOf<ErrSeq<number, never, Io>>();
  expectTypeOf(sync.skipErrors(() => err('log'))).toEqualTypeOf<
    ErrSeq<number, never, Io | 'log'>
  >();
  expectTypeOf(sync.orElse((e) => (e.kind ? ok('x') : err('again')))).toEqualTypeOf<
    ErrSeq<number | string, 'again', Io>
  >();
  expectTypeOf(sync.mapErr((e) => e.kind)).toEqualTypeOf<ErrSeq<number, 'bad' | 'io'>>();
  expectTypeOf(async.skipErrors().mapErr(async (e) => [e])).toEqualTypeOf<
    AsyncErrSeq<number, never, Io[]>
  >();
  expectTypeOf(sync.locateErrors()).toEqualTypeOf<ErrSeq<number, Located<Bad>, Io>>();
  expectTypeOf(sync.limitErrors(1)).toEqualTypeOf<ErrSeq<number, Bad, Io | TooManyErrors<Bad>>>();
  expectTypeOf(sync.catchFatal(() => ['x'])).toEqualTypeOf<ErrSeq<number | string, Bad, never>>();
  expectTypeOf(sync.partition()).toEqualTypeOf<
    Result<{ values: number[]; errors: Bad[] }, IncompleteError<number, Bad, Io>>
  >();
  expectTypeOf(async.orThrow()).toEqualTypeOf<AsyncSeq<number>>();
  sync.tapErr((error, at) =>
    expectTypeOf([error, at] as const).toEqualTypeOf<readonly [Bad | Io, Position | undefined]>(),
  );
}

export function theFatalMark() {
  const marked = sync.andThen((n) => (n > 1 ? ok(n) : n ? err(`${n}`) : fatal('gone')));
  expectTypeOf(marked.skipErrors()).toEqualTypeOf<ErrSeq<number, never, Io | 'gone'>>();
  expectTypeOf(ErrSeq.from(sync.results())).toEqualTypeOf<typeof sync>();
  expectTypeOf(AsyncErrSeq.from(sync)).toEqualTypeOf<typeof async>();
  const looped = ErrSeq.from(function* () {
    for (const result of sync) yield result.map(String);
  });
  expectTypeOf(looped.skipErrors()).toEqualTypeOf<ErrSeq<string, never, Bad | Io>>();
  for (const result of sync)
    expectTypeOf(result.andThen(check)).toEqualTypeOf<Result<boolean, Bad | Io | 'check'>>();
  for (const result of sync.results()) {
    if (isFatal(result)) expectTypeOf(result.error).toEqualTypeOf<Io>();
    else if (result.isErr()) expectTypeOf(result.error).toEqualTypeOf<Bad>();
    else expectTypeOf(result.value).toEqualTypeOf<number>();
  }
  const annotated: Result<number, string> = Math.random() ? ok(1) : fatal('gone');
  if (isFatal(annotated)) expectTypeOf(annotated.error).toEqualTypeOf<string>();
  else if (annotated.isErr()) expectTypeOf(annotated.error).toEqualTypeOf<string>();
}

export function elements() {
  expectTypeOf(plain.filter((value) => typeof value === 'string')).toEqualTypeOf<Seq<string>>();
  expectTypeOf(plain.find((value) => typeof value === 'number')).toEqualTypeOf<
    number | undefined
  >();
  expectTypeOf(plain.zip([true], 'ab')).toEqualTypeOf<Seq<[number | string, boolean, string]>>();
  expectTypeOf(sync.zip(ErrSeq.from([check(1)]))).toEqualTypeOf<
    ErrSeq<[number, boolean], Bad | 'check', Io>
  >();
  expectTypeOf(sync.zipLongest(['a'])).toEqualTypeOf<
    ErrSeq<[number | undefined, string | undefined], Bad, Io>
  >();
  expectTypeOf(sync.flatMap((n) => check(n).map(() => ['a']))).toEqualTypeOf<
    ErrSeq<string, Bad | 'check', Io>
  >();
  expectTypeOf(AsyncErrSeq.of(1).flatMap(async () => async)).toEqualTypeOf<typeof async>();
  expectTypeOf(async.flatMap(() => okAsync(['a']))).toEqualTypeOf<AsyncErrSeq<string, Bad, Io>>();
  expectTypeOf(sync.chunk(2).flatten()).toEqualTypeOf<typeof sync>();
  expectTypeOf(Seq.of(1).append(2).concat([3])).toEqualTypeOf<Seq<number>>();
  expectTypeOf(plain.enumerate().toMap()).toEqualTypeOf<Map<number, number | string>>();
  expectTypeOf(sync.into([] as number[])).toEqualTypeOf<Result<number[], Bad | Io>>();
  expectTypeOf(Seq.of(1).into([])).toEqualTypeOf<number[]>();
  expectTypeOf(Seq.entries({ a: 1 }).into(new Map<string, number>())).toEqualTypeOf<
    Map<string, number>
  >();
  expectTypeOf(async.reduce(async (text, n) => text + n, '')).toEqualTypeOf<
    ResultAsync<string, Bad | Io>
  >();
  expectTypeOf(async.reduce((all, n) => [...all, n], [] as number[])).toEqualTypeOf<
    ResultAsync<number[], Bad | Io>
  >();
  expectTypeOf(async.map(async (n) => [n]).groupBy(async () => true)).toEqualTypeOf<
    ResultAsync<Map<boolean, number[][]>, Bad | Io>
  >();
  expectTypeOf(
    sync
      .map((n) => JSON.parse(`${n}`))
      .filter((value) => value.ok)
      .tap((value) => value)
      .count(),
  ).toEqualTypeOf<Result<number, Bad | Io>>();
}

export function sources() {
  expectTypeOf(ErrSeq.from([ok(1), err('x')])).toEqualTypeOf<ErrSeq<number, 'x', never>>();
  expectTypeOf(AsyncErrSeq.fromValues(AsyncSeq.of(1), String)).toEqualTypeOf<
    AsyncErrSeq<number, never, string>
  >();
  expectTypeOf(AsyncErrSeq.fromBatches([[1]], String)).toEqualTypeOf<
    AsyncErrSeq<number, never, string>
  >();
  expectTypeOf(AsyncSeq.from([Promise.resolve(1)])).toEqualTypeOf<AsyncSeq<number>>();
  expectTypeOf(AsyncSeq.from(new ReadableStream<string>())).toEqualTypeOf<AsyncSeq<string>>();
  expectTypeOf(AsyncSeq.fromObservable(rx.of(1))).toEqualTypeOf<AsyncSeq<number>>();
  expectTypeOf(rx.from(async.toObservable())).toEqualTypeOf<rx.Observable<number>>();
  expectTypeOf(AsyncErrSeq.merge(async, ['a'])).toEqualTypeOf<
    AsyncErrSeq<number | string, Bad, Io>
  >();
  expectTypeOf(
    ErrSeq.using(
      () => check(1),
      (flag) => sync.map(() => flag),
      () => err('stuck'),
    ),
  ).toEqualTypeOf<ErrSeq<boolean, Bad, Io | 'check' | 'stuck'>>();
  const pages = AsyncErrSeq.paginate(
    0,
    async (n) => (n < 0 ? err('http') : ok({ items: ['a'], next: n ? null : 1 })),
    {
      retry: { attempts: 2, when: (error) => error === 'http' },
    },
  );
  expectTypeOf(pages).toEqualTypeOf<AsyncErrSeq<string, never, 'http' | StuckCursorError>>();
  expectTypeOf(
    ErrSeq.paginate(null as string | null, () => ok({ items: [1], next: 'b' })),
  ).toEqualTypeOf<ErrSeq<number, never, StuckCursorError>>();
}

export function cursors() {
  const fetchPage = (token: string | undefined) => okAsync({ items: [1], next: token });
  expectTypeOf(AsyncErrSeq.paginate(undefined, fetchPage).orThrow()).toEqualTypeOf<
    AsyncSeq<number>
  >();
  const numbered = async (n: number) => ok({ items: [n], next: n + 1 });
  expectTypeOf(AsyncErrSeq.paginate(0, numbered).orThrow()).toEqualTypeOf<AsyncSeq<number>>();
  // @ts-expect-error The next cursor is of another type.
  ErrSeq.paginate(0, (n) => ok({ items: [n], next: 'b' }));
}

export function aLongChain() {
  const chain = async
    .map(String)
    .filter(Boolean)
    .map((s) => s.length)
    .andThen((n) => (n ? ok(n) : err('a')))
    .take(9)
    .chunk(2)
    .flatten()
    .tap(() => {})
    .filter(check)
    .drop(1)
    .enumerate()
    .map(([index]) => index)
    .distinct()
    .sorted()
    .window(2)
    .flatMap((pair) => pair)
    .scan((a, b) => a + b, 0)
    .andThen(async (n) => (n ? ok([n]) : fatal('b')))
    .zip(['x'])
    .map(([[n]]) => n ?? 0)
    .prefetch(2)
    .takeWhile((n) => n < 9)
    .append(1)
    .andThrough((n) => (n ? ok() : err('c')))
    .map((n) => ({ n }));
  expectTypeOf(chain).toEqualTypeOf<
    AsyncErrSeq<{ n: number }, Bad | 'a' | 'check' | 'c', Io | 'b'>
  >();
}

export function covariance(): [
  ErrSeq<number | string, Bad | Io>,
  AsyncErrSeq<unknown, unknown>,
  Seq<unknown>,
  AsyncIterable<number>,
] {
  return [sync.skipErrors(), async, plain, AsyncSeq.of(1)];
}

export function aLibrarysOwnStep<T, U, E, F>(
  source: AsyncErrSeq<T, E, F>,
  parse: (value: T) => Result<U, E>,
  wrap: (error: E | F) => Error,
): AsyncErrSeq<U[], Error> {
  return source
    .filter(() => true)
    .andThen(parse)
    .chunk(2)
    .mapErr(wrap);
}

export function genericCallbacks<T, U, E>(
  source: ErrSeq<T, E>,
  convert: (value: T) => U,
  toError: (thrown: unknown) => E,
): ErrSeq<U, E, E | TooManyErrors<E>> {
  source.tap(convert).forEach(convert);
  return source.tryMap(convert, toError).limitErrors(5);
}

export function moreSources() {
  expectTypeOf(AsyncErrSeq.from([okAsync(1), errAsync(true)])).toEqualTypeOf<
    AsyncErrSeq<number, boolean, never>
  >();
  expectTypeOf(AsyncErrSeq.fromValues([1], async () => true)).toExtend<
    AsyncErrSeq<number, never, boolean>
  >();
  expectTypeOf(ErrSeq.fromValues([1], () => fatal('x'))).toEqualTypeOf<
    ErrSeq<number, never, 'x'>
  >();
}

export function whatMustNotCompile() {
  // @ts-expect-error A rejection would escape a sync tryMap.
  sync.tryMap(async (n) => n, String);
  // @ts-expect-error An async predicate on a sync type.
  plain.filter(async () => true);
  // @ts-expect-error An async consumer on a sync type.
  sync.forEach(() => okAsync(1));
  // @ts-expect-error A predicate's Result must hold a boolean.
  sync.filter((n) => ok(n));
  // @ts-expect-error A sum of strings.
  Seq.of('a').sum();
  // @ts-expect-error There are no record errors left to limit.
  sync.skipErrors().limitErrors(1);
  // @ts-expect-error The sync types have no concurrency.
  sync.map(String, { concurrency: 2 });
  // @ts-expect-error A sync sequence cannot read an async one.
  sync.concat(async);
  // @ts-expect-error andThen needs a Result.
  sync.andThen((n) => n);
  // @ts-expect-error from needs Results.
  ErrSeq.from([1]);
  // @ts-expect-error Numbers cannot be flattened.
  sync.flatten();
  // @ts-expect-error Numbers are no pairs.
  sync.toMap();
  // @ts-expect-error The target holds something else.
  sync.into(['a']);
  // @ts-expect-error A fatal error is not lost by an annotation.
  const lost: ErrSeq<number, Bad> = sync;
  return lost;
}
