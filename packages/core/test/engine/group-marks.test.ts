import { Seq } from '@seq/core';
import { create, derive, sourceOf } from '@seq/core/engine';
import { expect, test, vi } from 'vitest';

test.each<[string, (numbers: Seq<number>) => Seq<unknown>]>([
  ['chunk', (numbers) => numbers.chunk(2).flatten()],
  ['chunkBy', (numbers) => numbers.chunkBy((n) => n > 1)],
  ['window', (numbers) => numbers.window(2)],
  ['sorted', (numbers) => numbers.sorted()],
  ['reversed', (numbers) => numbers.reversed()],
  ['zip', (numbers) => numbers.zip('abc')],
])('%s keeps marks only for a consumer that reports rejects', (_, step) => {
  const mark = vi.fn(() => ({ position: () => undefined }));
  const marked = create<Seq<number>>(Seq, (scope) => {
    const { next } = sourceOf(Seq.of(1, 2, 3))(scope);
    return { next, mark };
  });
  const chain = step(marked);
  const plain = chain.collect();
  expect(mark).not.toHaveBeenCalled();

  const reporting = derive<Seq<unknown>>(
    (scope) => sourceOf(chain)(scope.fork({ reportsRejects: true })),
    chain,
  );
  expect(reporting.collect()).toEqual(plain);
  expect(mark).toHaveBeenCalledTimes(3);
});
