import { AsyncErrSeq, ErrSeq, fatal } from '@seq/err';
import { ok } from 'neverthrow';
import { describe, expect, test } from 'vitest';
import { probe } from '../support.js';

describe('a catchFatal that falls back on itself', () => {
  test.each(['sync', 'async', 'awaited'] as const)('reconnects 100,000 times: %s', async (how) => {
    const input = probe([1, fatal('lost')]);
    const source: any = how === 'sync' ? input.sync : input.async;
    const live = (): any => source.catchFatal(how === 'awaited' ? async () => live() : live);
    expect(await live().take(100_000).count()).toEqual(ok(100_000));
    expect(input.seen).toMatchObject({ opened: 100_000, closed: 100_000 });
  });

  test('can be aborted although its source fails at once', async () => {
    const live = (): any => AsyncErrSeq.fail('down').catchFatal(live);
    const result = await live().withSignal(AbortSignal.timeout(5)).count();
    expect(result.error.kind).toBe('aborted');
  });
});

describe.each<[string, any, object?]>([
  ['sync', ErrSeq],
  ['async', AsyncErrSeq],
  ['concurrent', AsyncErrSeq, { concurrency: 2 }],
])('paging by a recursive flatMap: %s', (name, Type, options) => {
  /** Only the last page has an item, since each item passes through every level. */
  const paging = (depth: number) => {
    const seen = { opened: 0, closed: 0 };
    const answer = (value: unknown) => (name === 'sync' ? value : Promise.resolve(value));
    const page = (n: number): any =>
      Type.using(
        () => seen.opened++,
        () => [n],
        () => answer(seen.closed++),
      ).flatMap(() => answer(n < depth ? page(n + 1) : ['last', 'unread']), options);
    return { seen, first: async () => page(1).first() };
  };

  test('runs a thousand deep, and closes from there', async () => {
    const { seen, first } = paging(1000);
    expect([await first(), seen]).toEqual([ok('last'), { opened: 1000, closed: 1000 }]);
  });

  test('without end fails with all closed', async () => {
    const { seen, first } = paging(Infinity);
    await expect(first()).rejects.toThrow('nested too deeply');
    expect(seen.closed).toBe(seen.opened);
  });
});

test('a catchFatal that nests with each failure ends likewise', async () => {
  const { async, seen } = probe([fatal('lost')]);
  const live = (): any => async.catchFatal(() => live().map(String));
  await expect(live().count()).rejects.toThrow('nested too deeply');
  expect(seen.closed).toBe(seen.opened);
});
