import { AsyncErrSeq, ErrSeq, fatal, isFatal, type Fatal } from '@seq/err';
import { err, fromThrowable, ok, ResultAsync, type Result } from 'neverthrow';
import { expect, expectTypeOf, test } from 'vitest';
import { outline } from '../../core/test/support.js';

const refused = (): Result<number, 'gone'> => err('gone');

test('mapErr(fatal) makes an error fatal, in the types too', () => {
  const marked = ErrSeq.of(1, 2).andThen(() => refused().mapErr(fatal));
  expectTypeOf(marked).toEqualTypeOf<ErrSeq<number, never, 'gone'>>();
  expect(marked.skipErrors().collect()).toEqual(err('gone'));
  expect(isFatal(refused().mapErr(fatal))).toBe(true);
});

test('so does fatal as the error function of fromPromise, through the methods of a ResultAsync', async () => {
  const lost = AsyncErrSeq.of(1, 2).andThen(() =>
    ResultAsync.fromPromise(Promise.reject<number>('lost'), fatal)
      .map((n) => n + 1)
      .andThen((n) => (n ? ok(n) : err('zero' as const))),
  );
  expectTypeOf(lost).toEqualTypeOf<AsyncErrSeq<number, 'zero', unknown>>();
  expect(await lost.skipErrors().collect()).toEqual(err('lost'));
});

test('and of fromThrowable', () => {
  const parse = fromThrowable((text: string): number => JSON.parse(text), fatal);
  const parsed = ErrSeq.of('1', '{', '2').andThen(parse);
  expectTypeOf(parsed).toEqualTypeOf<ErrSeq<number, never, unknown>>();
  expect(parsed.skipErrors().collect()).toEqual(err(expect.any(SyntaxError)));
});

test('it counts wherever a Result is opened, and is not retried', async () => {
  const inside = refused().mapErr(fatal);
  const one = AsyncErrSeq.of(1);
  let calls = 0;
  for (const sequence of [
    ErrSeq.from([inside, ok(1)]),
    ErrSeq.from([inside.mapErr(fatal)]),
    ErrSeq.from([err('x')]).orElse(() => inside),
    one.flatMap(() => [inside]),
    one.filter(() => inside.map(Boolean)),
    one.andThen(() => (calls++, inside), { retry: 3, concurrency: 2 }),
  ]) {
    expect(await outline(sequence)).toEqual(['fatal:gone']);
  }
  expect(calls).toBe(1);
});

test('other errors keep their types', () => {
  expectTypeOf(fatal('gone')).toEqualTypeOf<Fatal<'gone'>>();
  expectTypeOf(fatal(1)).toEqualTypeOf<Fatal<number>>();
  expectTypeOf(fatal({ kind: 'gone' })).toEqualTypeOf<Fatal<{ kind: string }>>();
  const failing = <E>(error: E) => ErrSeq.of(1).andThen((): Result<1, E> => err(error));
  expectTypeOf(failing({ error: 1 })).toEqualTypeOf<ErrSeq<1, { error: number }, never>>();
  const loose = ErrSeq.of(1).andThen((): Result<1, any> => err('x'));
  expectTypeOf(loose.skipErrors()).toEqualTypeOf<ErrSeq<1, never, never>>();
  expect(loose.skipErrors().collect()).toEqual(ok([]));
});
