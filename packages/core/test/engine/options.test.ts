import { AsyncSeq, Seq } from '@seq/core';
import { AsyncErrSeq, ErrSeq } from '@seq/err';
import { ok } from 'neverthrow';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

let warnings: string[];
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((text: string) => void warnings.push(text));
});
afterEach(() => vi.restoreAllMocks());

const loose = (value: unknown): any => value;
const numbers = loose(AsyncErrSeq.of(1));
const page = () => ok({ items: [1] });
const typo = loose({ onCloseErorr: () => {} });

test.each<[string, string, string, () => unknown]>([
  ['map', 'concurency', 'concurrency', () => numbers.map(String, { concurency: 4 })],
  ['filter', 'order', 'ordered', () => numbers.filter(String, { order: false })],
  ['flatMap', 'Concurrency', 'concurrency', () => numbers.flatMap(String, { Concurrency: 2 })],
  ['forEach', 'concurrent', 'concurrency', () => numbers.forEach(String, { concurrent: 2 })],
  ['andThen', 'retries', 'retry', () => numbers.andThen(ok, { retries: 3 })],
  ['tryMap', 'retries', 'retry', () => numbers.tryMap(String, String, { retries: 3 })],
  ['retry', 'delay', 'delayMs', () => numbers.andThen(ok, { retry: { attempts: 2, delay: 1 } })],
  ['chunk', 'maxWait', 'maxWaitMs', () => numbers.chunk(2, { maxWait: 5 })],
  ['paginate', 'resume', 'resumeFrom', () => AsyncErrSeq.paginate(0, page, loose({ resume: {} }))],
  ['finally', 'onCloseErorr', 'onCloseError', () => numbers.finally(String, typo)],
  ['from', 'onCloseErorr', 'onCloseError', () => Seq.from([], typo)],
  ['fromValues', 'onCloseErorr', 'onCloseError', () => ErrSeq.fromValues([], String, typo)],
  ['fromBatches', 'onCloseErorr', 'onCloseError', () => AsyncSeq.fromBatches([], typo)],
  ['fromPush', 'onCloseErorr', 'onCloseError', () => AsyncSeq.fromPush(String, typo)],
  ['using', 'onCloseErorr', 'onCloseError', () => Seq.using(String, String, String, typo)],
  [
    'fromObservable',
    'buffer',
    'bufferSize',
    () => AsyncSeq.fromObservable(numbers.toObservable(), loose({ buffer: 1 })),
  ],
])('%s warns once of %s, and names %s', (name, key, nearest, build) => {
  build();
  build();
  expect(warnings).toEqual([
    `seq: ${name}: the unknown option "${key}" is ignored; the nearest is "${nearest}"`,
  ]);
});

test('a sync step warns of an option that only its async twin has', () => {
  expect(loose(ErrSeq.of(1)).andThen(ok, { retry: 3 }).collect()).toEqual(ok([1]));
  ErrSeq.paginate(0, page, loose({ retry: 3 }));
  expect(warnings).toEqual([
    'seq: andThen: the unknown option "retry" is ignored; it takes none here',
    'seq: paginate: the unknown option "retry" is ignored; the steps that take it are andThen, andThenBatch, tryMap and paginate, on an AsyncErrSeq',
  ]);
});

test.each(['tap', 'filterMap', 'andThrough', 'validate'])(
  '%s has no options, and says so',
  (name) => {
    numbers[name](
      Object.assign(() => ok(), { '~standard': { validate: ok } }),
      { retry: 3 },
    );
    expect(warnings).toEqual([
      `seq: ${name}: the unknown option "retry" is ignored; it takes none here`,
    ]);
  },
);

test('known options, unset ones and stray arguments give no warning', () => {
  numbers.andThen(ok, { concurrency: 2, ordered: false, retry: { attempts: 2 }, other: undefined });
  AsyncErrSeq.paginate(0, page, { retry: 2, resumeFrom: null });
  expect([[1], [2]].map(loose(Seq.from))).toHaveLength(2);
  expect(warnings).toEqual([]);
});

test('null stands for no options', async () => {
  const rows = loose(AsyncErrSeq).paginate(0, page, null).map(Number, null).chunk(1, null);
  expect(await rows.flatMap((batch: unknown) => batch, null).forEach(Number, null)).toEqual(
    ok(undefined),
  );
});
