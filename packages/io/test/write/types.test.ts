import { AsyncSeq, Seq, type AbortedError, type Position } from '@seq/core';
import { AsyncErrSeq, ErrSeq } from '@seq/err';
import { errAsync, ok, type ResultAsync } from 'neverthrow';
import { expectTypeOf, it } from 'vitest';
import {
  saveRejects,
  writeCsv,
  writeJsonLines,
  writeLines,
  type UnwritableError,
  type WriteError,
} from '../../src/index.js';

type Written<E = never> = ResultAsync<
  { written: number },
  E | WriteError | UnwritableError | AbortedError
>;
interface Row {
  id: number;
}

/** The compiler checks these calls; they are never made. */
function compiles(calls: (rows: AsyncErrSeq<Row, 'bad', 'cut'>, untyped: any) => void) {
  expectTypeOf(calls).toBeFunction();
}

it("a writer's errors are its own and those of its data", () => {
  compiles((rows, untyped) => {
    expectTypeOf(writeCsv('', rows)).toEqualTypeOf<Written<'bad' | 'cut'>>();
    expectTypeOf(writeJsonLines('', rows.skipErrors())).toEqualTypeOf<Written<'cut'>>();
    expectTypeOf(writeLines('', ErrSeq.of('a'))).toEqualTypeOf<Written>();
    expectTypeOf(writeLines(process.stdout, Seq.of('a'))).toEqualTypeOf<Written>();
    expectTypeOf(writeCsv('', AsyncSeq.of([1]))).toEqualTypeOf<Written>();
    expectTypeOf(writeJsonLines('', [] as unknown[])).toEqualTypeOf<Written>();
    expectTypeOf(writeCsv('', [])).toEqualTypeOf<Written>();
    expectTypeOf(writeCsv('', [{ id: 1, isOk: true }])).toEqualTypeOf<Written>();
    void writeCsv('', untyped);
  });
});

it('a writer can be wrapped in a generic function', () => {
  const save = <T extends object, E, F>(rows: AsyncErrSeq<T, E, F>) => writeCsv('', rows);
  const dump = <T>(values: Iterable<T>) => writeJsonLines('', values);
  expectTypeOf(dump).returns.toEqualTypeOf<Written>();
  expectTypeOf(save<Row, 'bad', 'cut'>).returns.toEqualTypeOf<Written<'bad' | 'cut'>>();
});

it('the wrong data does not compile', () => {
  compiles((rows) => {
    // @ts-expect-error Lines are strings.
    void writeLines('', rows);
    // @ts-expect-error One string is not a sequence of lines.
    void writeLines('', 'text');
    // @ts-expect-error Rows are objects or arrays.
    void writeCsv('', ErrSeq.of(1));
    // @ts-expect-error Results are not data.
    void writeCsv('', [ok(1)]);
    // @ts-expect-error Results are not data.
    void writeCsv('', rows.results());
  });
});

it('saveRejects types its handler, and leaves only fatal errors', () => {
  compiles((rows) => {
    type Saved<F = never> = AsyncErrSeq<Row, never, 'cut' | WriteError | F>;
    expectTypeOf(rows.pipe(saveRejects(''))).toEqualTypeOf<Saved>();
    const shown = rows.pipe(
      saveRejects('', (error, at) => {
        expectTypeOf(error).toEqualTypeOf<'bad'>();
        expectTypeOf(at).toEqualTypeOf<Position | undefined>();
      }),
    );
    expectTypeOf(shown).toEqualTypeOf<Saved>();
    const stopped = rows.pipe(saveRejects('', () => errAsync('stop' as const)));
    expectTypeOf(stopped).toEqualTypeOf<Saved<'stop'>>();
  });
});
