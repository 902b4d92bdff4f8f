import { createRequire } from 'node:module';
import { AsyncErrSeq, ErrSeq } from '@seq/err';
import { err, Ok, ok } from 'neverthrow';
import { expect, expectTypeOf, test } from 'vitest';

class Reading {
  value = 7;
  isOk() {
    return true;
  }
}

test("a user's object with isOk() stays a value, in the types too", async () => {
  const reading = new Reading();
  const flat = ErrSeq.of([reading]).flatten();
  expectTypeOf(flat).toEqualTypeOf<ErrSeq<Reading, never, never>>();
  expect(flat.collect()).toEqual(ok([reading]));
  expect(ErrSeq.of(1).zip([reading]).collect()).toEqual(ok([[1, reading]]));
  expect(
    ErrSeq.of(1)
      .filterMap(() => reading)
      .collect(),
  ).toEqual(ok([reading]));
  expect(
    await AsyncErrSeq.of(1)
      .flatMap(() => new Set([reading]))
      .collect(),
  ).toEqual(ok([reading]));
});

test('where a Result is due, such an object is refused', () => {
  expect(() =>
    ErrSeq.of(1)
      .andThen(() => new Reading() as never)
      .collect(),
  ).toThrow('expected a Result, got an object');
});

test('the Results of another copy of neverthrow count', () => {
  const require = createRequire(import.meta.url);
  Reflect.deleteProperty(require.cache, require.resolve('neverthrow'));
  const other = require('neverthrow') as typeof import('neverthrow');
  expect(other.ok(1)).not.toBeInstanceOf(Ok);
  const mixed = ErrSeq.of([other.ok(undefined), other.err('bad')]).flatten();
  expect(mixed.results().collect()).toEqual([ok(undefined), err('bad')]);
});
